/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Job Class</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A class of jobs, closed when it has a population.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.JobClass#getPriority <em>Priority</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.JobClass#getPopulation <em>Population</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.JobClass#getStart <em>Start</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getJobClass()
 * @model
 * @generated
 */
public interface JobClass extends NamedElement {
	/**
	 * Returns the value of the '<em><b>Priority</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Priority</em>' attribute.
	 * @see #setPriority(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getJobClass_Priority()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getPriority();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.JobClass#getPriority <em>Priority</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Priority</em>' attribute.
	 * @see #getPriority()
	 * @generated
	 */
	void setPriority(String value);

	/**
	 * Returns the value of the '<em><b>Population</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Population</em>' attribute.
	 * @see #setPopulation(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getJobClass_Population()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getPopulation();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.JobClass#getPopulation <em>Population</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Population</em>' attribute.
	 * @see #getPopulation()
	 * @generated
	 */
	void setPopulation(String value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getJobClass_Start()
	 * @model dataType="org.queuewright.model.qnet.NodeName"
	 * @generated
	 */
	String getStart();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.JobClass#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(String value);

} // JobClass
