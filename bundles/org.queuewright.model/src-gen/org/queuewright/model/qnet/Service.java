/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Service</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The service time at a group of servers for one class, or from some load on.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Service#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Service#getFrom <em>From</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Service#getTime <em>Time</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getService()
 * @model
 * @generated
 */
public interface Service extends Element {
	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getService_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Service#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getService_From()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Service#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(String value);

	/**
	 * Returns the value of the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Time</em>' attribute.
	 * @see #setTime(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getService_Time()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getTime();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Service#getTime <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time</em>' attribute.
	 * @see #getTime()
	 * @generated
	 */
	void setTime(String value);

} // Service
