/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Initial</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Jobs that are at a station at time zero.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Initial#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Initial#getJobs <em>Jobs</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getInitial()
 * @model
 * @generated
 */
public interface Initial extends StationPart {
	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getInitial_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Initial#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>Jobs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Jobs</em>' attribute.
	 * @see #setJobs(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getInitial_Jobs()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getJobs();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Initial#getJobs <em>Jobs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Jobs</em>' attribute.
	 * @see #getJobs()
	 * @generated
	 */
	void setJobs(String value);

} // Initial
