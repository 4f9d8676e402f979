/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Station Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A child of a station.
 * <!-- end-model-doc -->
 *
 *
 * @see org.queuewright.model.qnet.QnetPackage#getStationPart()
 * @model abstract="true"
 * @generated
 */
public interface StationPart extends Element {
} // StationPart
