/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Expect</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A bound or a value that a measure must meet.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Expect#getNode <em>Node</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getMeasure <em>Measure</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getAt <em>At</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getAtMost <em>At Most</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getValue <em>Value</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getTolerance <em>Tolerance</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getHalfWidth <em>Half Width</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Expect#getWhere <em>Where</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getExpect()
 * @model
 * @generated
 */
public interface Expect extends ExperimentPart {
	/**
	 * Returns the value of the '<em><b>Node</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Node</em>' attribute.
	 * @see #setNode(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_Node()
	 * @model dataType="org.queuewright.model.qnet.NodeName"
	 * @generated
	 */
	String getNode();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getNode <em>Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Node</em>' attribute.
	 * @see #getNode()
	 * @generated
	 */
	void setNode(String value);

	/**
	 * Returns the value of the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Job Class</em>' attribute.
	 * @see #setJobClass(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_JobClass()
	 * @model dataType="org.queuewright.model.qnet.ClassName"
	 * @generated
	 */
	String getJobClass();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getJobClass <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Job Class</em>' attribute.
	 * @see #getJobClass()
	 * @generated
	 */
	void setJobClass(String value);

	/**
	 * Returns the value of the '<em><b>Measure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measure</em>' attribute.
	 * @see #setMeasure(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_Measure()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getMeasure();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getMeasure <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measure</em>' attribute.
	 * @see #getMeasure()
	 * @generated
	 */
	void setMeasure(String value);

	/**
	 * Returns the value of the '<em><b>At</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>At</em>' attribute.
	 * @see #setAt(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_At()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getAt();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getAt <em>At</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At</em>' attribute.
	 * @see #getAt()
	 * @generated
	 */
	void setAt(String value);

	/**
	 * Returns the value of the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>At Least</em>' attribute.
	 * @see #setAtLeast(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_AtLeast()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getAtLeast();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getAtLeast <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Least</em>' attribute.
	 * @see #getAtLeast()
	 * @generated
	 */
	void setAtLeast(String value);

	/**
	 * Returns the value of the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>At Most</em>' attribute.
	 * @see #setAtMost(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_AtMost()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getAtMost();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getAtMost <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Most</em>' attribute.
	 * @see #getAtMost()
	 * @generated
	 */
	void setAtMost(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_Value()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getValue();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(String value);

	/**
	 * Returns the value of the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tolerance</em>' attribute.
	 * @see #setTolerance(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_Tolerance()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getTolerance();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getTolerance <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tolerance</em>' attribute.
	 * @see #getTolerance()
	 * @generated
	 */
	void setTolerance(String value);

	/**
	 * Returns the value of the '<em><b>Half Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Half Width</em>' attribute.
	 * @see #setHalfWidth(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_HalfWidth()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getHalfWidth();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getHalfWidth <em>Half Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Half Width</em>' attribute.
	 * @see #getHalfWidth()
	 * @generated
	 */
	void setHalfWidth(String value);

	/**
	 * Returns the value of the '<em><b>Where</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Where</em>' attribute.
	 * @see #setWhere(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExpect_Where()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getWhere();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Expect#getWhere <em>Where</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Where</em>' attribute.
	 * @see #getWhere()
	 * @generated
	 */
	void setWhere(String value);

} // Expect
