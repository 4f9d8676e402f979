/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fork</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Sends one task down each outgoing link.
 * <!-- end-model-doc -->
 *
 *
 * @see org.queuewright.model.qnet.QnetPackage#getFork()
 * @model
 * @generated
 */
public interface Fork extends Node {
} // Fork
