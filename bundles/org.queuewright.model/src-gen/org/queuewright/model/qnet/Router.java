/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Router</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Routes jobs and takes no time.
 * <!-- end-model-doc -->
 *
 *
 * @see org.queuewright.model.qnet.QnetPackage#getRouter()
 * @model
 * @generated
 */
public interface Router extends RoutingNode {
} // Router
