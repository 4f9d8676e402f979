/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sqn Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A synchronizing node with one bin for each incoming link.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.SqnNode#getService <em>Service</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.SqnNode#getBinCapacity <em>Bin Capacity</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.SqnNode#getWhenFull <em>When Full</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getSqnNode()
 * @model
 * @generated
 */
public interface SqnNode extends RoutingNode {
	/**
	 * Returns the value of the '<em><b>Service</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Service</em>' attribute.
	 * @see #setService(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSqnNode_Service()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getService();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.SqnNode#getService <em>Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Service</em>' attribute.
	 * @see #getService()
	 * @generated
	 */
	void setService(String value);

	/**
	 * Returns the value of the '<em><b>Bin Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bin Capacity</em>' attribute.
	 * @see #setBinCapacity(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSqnNode_BinCapacity()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getBinCapacity();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.SqnNode#getBinCapacity <em>Bin Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bin Capacity</em>' attribute.
	 * @see #getBinCapacity()
	 * @generated
	 */
	void setBinCapacity(String value);

	/**
	 * Returns the value of the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When Full</em>' attribute.
	 * @see #setWhenFull(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSqnNode_WhenFull()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getWhenFull();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.SqnNode#getWhenFull <em>When Full</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When Full</em>' attribute.
	 * @see #getWhenFull()
	 * @generated
	 */
	void setWhenFull(String value);

} // SqnNode
