/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Limit</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a region treats one class.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Limit#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Limit#getCapacity <em>Capacity</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Limit#getWhenFull <em>When Full</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Limit#getSize <em>Size</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getLimit()
 * @model
 * @generated
 */
public interface Limit extends RegionPart {
	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLimit_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Limit#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacity</em>' attribute.
	 * @see #setCapacity(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLimit_Capacity()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getCapacity();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Limit#getCapacity <em>Capacity</em>}' attribute.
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
	 * @see org.queuewright.model.qnet.QnetPackage#getLimit_WhenFull()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getWhenFull();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Limit#getWhenFull <em>When Full</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When Full</em>' attribute.
	 * @see #getWhenFull()
	 * @generated
	 */
	void setWhenFull(String value);

	/**
	 * Returns the value of the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Size</em>' attribute.
	 * @see #setSize(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getLimit_Size()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getSize();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Limit#getSize <em>Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Size</em>' attribute.
	 * @see #getSize()
	 * @generated
	 */
	void setSize(String value);

} // Limit
