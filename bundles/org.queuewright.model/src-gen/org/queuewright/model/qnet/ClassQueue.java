/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Class Queue</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What differs from the station's queue for one class.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.ClassQueue#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.ClassQueue#getWhenFull <em>When Full</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.ClassQueue#getPatience <em>Patience</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.ClassQueue#getWeight <em>Weight</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getClassQueue()
 * @model
 * @generated
 */
public interface ClassQueue extends StationPart {
	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getClassQueue_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.ClassQueue#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When Full</em>' attribute.
	 * @see #setWhenFull(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getClassQueue_WhenFull()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getWhenFull();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.ClassQueue#getWhenFull <em>When Full</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When Full</em>' attribute.
	 * @see #getWhenFull()
	 * @generated
	 */
	void setWhenFull(String value);

	/**
	 * Returns the value of the '<em><b>Patience</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Patience</em>' attribute.
	 * @see #setPatience(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getClassQueue_Patience()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getPatience();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.ClassQueue#getPatience <em>Patience</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Patience</em>' attribute.
	 * @see #getPatience()
	 * @generated
	 */
	void setPatience(String value);

	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getClassQueue_Weight()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getWeight();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.ClassQueue#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(String value);

} // ClassQueue
