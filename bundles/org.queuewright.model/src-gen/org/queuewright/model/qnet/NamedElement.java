/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Named Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An element that others refer to by name.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.NamedElement#getName <em>Name</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getNamedElement()
 * @model abstract="true"
 * @generated
 */
public interface NamedElement extends NetworkElement {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getNamedElement_Name()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.NamedElement#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

} // NamedElement
