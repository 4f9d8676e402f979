/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Creates the jobs of one open class.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Source#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Source#getInterarrival <em>Interarrival</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Source#getBatch <em>Batch</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getSource()
 * @model
 * @generated
 */
public interface Source extends RoutingNode {
	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSource_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Source#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>Interarrival</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Interarrival</em>' attribute.
	 * @see #setInterarrival(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSource_Interarrival()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getInterarrival();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Source#getInterarrival <em>Interarrival</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interarrival</em>' attribute.
	 * @see #getInterarrival()
	 * @generated
	 */
	void setInterarrival(String value);

	/**
	 * Returns the value of the '<em><b>Batch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Batch</em>' attribute.
	 * @see #setBatch(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getSource_Batch()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getBatch();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Source#getBatch <em>Batch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Batch</em>' attribute.
	 * @see #getBatch()
	 * @generated
	 */
	void setBatch(String value);

} // Source
