/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A direct child of the network. All kinds share one list, which keeps the order of the file.
 * <!-- end-model-doc -->
 *
 *
 * @see org.queuewright.model.qnet.QnetPackage#getNetworkElement()
 * @model abstract="true"
 * @generated
 */
public interface NetworkElement extends Element {
} // NetworkElement
