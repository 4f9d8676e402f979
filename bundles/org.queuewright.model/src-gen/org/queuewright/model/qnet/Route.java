/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Route</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The routing of one class at a station, a router or a join.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Route#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Route#getRouting <em>Routing</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Route#getTies <em>Ties</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Route#getChoices <em>Choices</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getRoute()
 * @model
 * @generated
 */
public interface Route extends StationPart {
	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRoute_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Route#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Routing</em>' attribute.
	 * @see #setRouting(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRoute_Routing()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getRouting();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Route#getRouting <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Routing</em>' attribute.
	 * @see #getRouting()
	 * @generated
	 */
	void setRouting(String value);

	/**
	 * Returns the value of the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ties</em>' attribute.
	 * @see #setTies(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRoute_Ties()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getTies();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Route#getTies <em>Ties</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ties</em>' attribute.
	 * @see #getTies()
	 * @generated
	 */
	void setTies(String value);

	/**
	 * Returns the value of the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Choices</em>' attribute.
	 * @see #setChoices(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRoute_Choices()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getChoices();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Route#getChoices <em>Choices</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Choices</em>' attribute.
	 * @see #getChoices()
	 * @generated
	 */
	void setChoices(String value);

} // Route
