/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Queue</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The waiting room of a station.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Queue#getCapacity <em>Capacity</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Queue#getWhenFull <em>When Full</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Queue#getDiscipline <em>Discipline</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Queue#getWithin <em>Within</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Queue#getPreemption <em>Preemption</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Queue#getPatience <em>Patience</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getQueue()
 * @model
 * @generated
 */
public interface Queue extends StationPart {
	/**
	 * Returns the value of the '<em><b>Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacity</em>' attribute.
	 * @see #setCapacity(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getQueue_Capacity()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getCapacity();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Queue#getCapacity <em>Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacity</em>' attribute.
	 * @see #getCapacity()
	 * @generated
	 */
	void setCapacity(String value);

	/**
	 * Returns the value of the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When Full</em>' attribute.
	 * @see #setWhenFull(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getQueue_WhenFull()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getWhenFull();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Queue#getWhenFull <em>When Full</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When Full</em>' attribute.
	 * @see #getWhenFull()
	 * @generated
	 */
	void setWhenFull(String value);

	/**
	 * Returns the value of the '<em><b>Discipline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Discipline</em>' attribute.
	 * @see #setDiscipline(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getQueue_Discipline()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getDiscipline();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Queue#getDiscipline <em>Discipline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Discipline</em>' attribute.
	 * @see #getDiscipline()
	 * @generated
	 */
	void setDiscipline(String value);

	/**
	 * Returns the value of the '<em><b>Within</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Within</em>' attribute.
	 * @see #setWithin(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getQueue_Within()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getWithin();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Queue#getWithin <em>Within</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Within</em>' attribute.
	 * @see #getWithin()
	 * @generated
	 */
	void setWithin(String value);

	/**
	 * Returns the value of the '<em><b>Preemption</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Preemption</em>' attribute.
	 * @see #setPreemption(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getQueue_Preemption()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getPreemption();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Queue#getPreemption <em>Preemption</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Preemption</em>' attribute.
	 * @see #getPreemption()
	 * @generated
	 */
	void setPreemption(String value);

	/**
	 * Returns the value of the '<em><b>Patience</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Patience</em>' attribute.
	 * @see #setPatience(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getQueue_Patience()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getPatience();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Queue#getPatience <em>Patience</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Patience</em>' attribute.
	 * @see #getPatience()
	 * @generated
	 */
	void setPatience(String value);

} // Queue
