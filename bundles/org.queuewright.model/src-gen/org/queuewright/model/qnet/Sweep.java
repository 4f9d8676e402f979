/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sweep</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The values that one parameter takes.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Sweep#getParameter <em>Parameter</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Sweep#getValues <em>Values</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getSweep()
 * @model
 * @generated
 */
public interface Sweep extends ExperimentPart {
	/**
	 * Returns the value of the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameter</em>' attribute.
	 * @see #setParameter(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSweep_Parameter()
	 * @model dataType="org.queuewright.model.qnet.ParameterName"
	 * @generated
	 */
	String getParameter();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Sweep#getParameter <em>Parameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parameter</em>' attribute.
	 * @see #getParameter()
	 * @generated
	 */
	void setParameter(String value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Values</em>' attribute.
	 * @see #setValues(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSweep_Values()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getValues();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Sweep#getValues <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Values</em>' attribute.
	 * @see #getValues()
	 * @generated
	 */
	void setValues(String value);

} // Sweep
