/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Join</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Releases a job when its tasks, or a quorum of them, have arrived.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Join#getQuorum <em>Quorum</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Join#getRoutes <em>Routes</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getJoin()
 * @model
 * @generated
 */
public interface Join extends RoutingNode {
	/**
	 * Returns the value of the '<em><b>Quorum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Quorum</em>' attribute.
	 * @see #setQuorum(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getJoin_Quorum()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getQuorum();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Join#getQuorum <em>Quorum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quorum</em>' attribute.
	 * @see #getQuorum()
	 * @generated
	 */
	void setQuorum(String value);

	/**
	 * Returns the value of the '<em><b>Routes</b></em>' containment reference list.
	 * The list contents are of type {@link org.queuewright.model.qnet.Route}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Routes</em>' containment reference list.
	 * @see org.queuewright.model.qnet.QnetPackage#getJoin_Routes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Route> getRoutes();

} // Join
