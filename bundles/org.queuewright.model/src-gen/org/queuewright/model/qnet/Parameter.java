/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Parameter</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A named number for use in expressions.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Parameter#getValue <em>Value</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getParameter()
 * @model
 * @generated
 */
public interface Parameter extends NamedElement {
	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getParameter_Value()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getValue();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Parameter#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(String value);

} // Parameter
