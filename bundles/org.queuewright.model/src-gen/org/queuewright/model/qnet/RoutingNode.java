/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Routing Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A node that chooses among its outgoing links.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.RoutingNode#getRouting <em>Routing</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.RoutingNode#getTies <em>Ties</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.RoutingNode#getChoices <em>Choices</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getRoutingNode()
 * @model abstract="true"
 * @generated
 */
public interface RoutingNode extends Node {
	/**
	 * Returns the value of the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Routing</em>' attribute.
	 * @see #setRouting(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRoutingNode_Routing()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getRouting();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.RoutingNode#getRouting <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Routing</em>' attribute.
	 * @see #getRouting()
	 * @generated
	 */
	void setRouting(String value);

	/**
	 * Returns the value of the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ties</em>' attribute.
	 * @see #setTies(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRoutingNode_Ties()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getTies();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.RoutingNode#getTies <em>Ties</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ties</em>' attribute.
	 * @see #getTies()
	 * @generated
	 */
	void setTies(String value);

	/**
	 * Returns the value of the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Choices</em>' attribute.
	 * @see #setChoices(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRoutingNode_Choices()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getChoices();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.RoutingNode#getChoices <em>Choices</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Choices</em>' attribute.
	 * @see #getChoices()
	 * @generated
	 */
	void setChoices(String value);

} // RoutingNode
