/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Member</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A node of a region.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Member#getNode <em>Node</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getMember()
 * @model
 * @generated
 */
public interface Member extends RegionPart {
	/**
	 * Returns the value of the '<em><b>Node</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Node</em>' attribute.
	 * @see #setNode(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getMember_Node()
	 * @model dataType="org.queuewright.model.qnet.NodeName"
	 * @generated
	 */
	String getNode();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Member#getNode <em>Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Node</em>' attribute.
	 * @see #getNode()
	 * @generated
	 */
	void setNode(String value);

} // Member
