/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A way from one node to another.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Link#getFrom <em>From</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getTo <em>To</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getProbability <em>Probability</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getTasks <em>Tasks</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getBecomes <em>Becomes</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getOn <em>On</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Link#getBendpoints <em>Bendpoints</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getLink()
 * @model
 * @generated
 */
public interface Link extends NetworkElement {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_From()
	 * @model dataType="org.queuewright.model.qnet.NodeName"
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(String value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_To()
	 * @model dataType="org.queuewright.model.qnet.NodeName"
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Probability</em>' attribute.
	 * @see #setProbability(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_Probability()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getProbability();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getProbability <em>Probability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Probability</em>' attribute.
	 * @see #getProbability()
	 * @generated
	 */
	void setProbability(String value);

	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_Weight()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getWeight();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(String value);

	/**
	 * Returns the value of the '<em><b>Tasks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tasks</em>' attribute.
	 * @see #setTasks(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_Tasks()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getTasks();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getTasks <em>Tasks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tasks</em>' attribute.
	 * @see #getTasks()
	 * @generated
	 */
	void setTasks(String value);

	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>Becomes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Becomes</em>' attribute.
	 * @see #setBecomes(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_Becomes()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getBecomes();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getBecomes <em>Becomes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Becomes</em>' attribute.
	 * @see #getBecomes()
	 * @generated
	 */
	void setBecomes(String value);

	/**
	 * Returns the value of the '<em><b>On</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>On</em>' attribute.
	 * @see #setOn(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_On()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getOn();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getOn <em>On</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>On</em>' attribute.
	 * @see #getOn()
	 * @generated
	 */
	void setOn(String value);

	/**
	 * Returns the value of the '<em><b>Bendpoints</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bendpoints</em>' attribute.
	 * @see #setBendpoints(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLink_Bendpoints()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getBendpoints();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Link#getBendpoints <em>Bendpoints</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bendpoints</em>' attribute.
	 * @see #getBendpoints()
	 * @generated
	 */
	void setBendpoints(String value);

} // Link
