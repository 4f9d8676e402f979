/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Experiment</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Settings of a run, with its sweeps and expectations.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getHorizon <em>Horizon</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getWarmup <em>Warmup</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getReplications <em>Replications</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getPrecision <em>Precision</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getAbsolute <em>Absolute</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getConfidence <em>Confidence</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getTolerance <em>Tolerance</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Experiment#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getExperiment()
 * @model
 * @generated
 */
public interface Experiment extends NamedElement {
	/**
	 * Returns the value of the '<em><b>Horizon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Horizon</em>' attribute.
	 * @see #setHorizon(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Horizon()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getHorizon();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getHorizon <em>Horizon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Horizon</em>' attribute.
	 * @see #getHorizon()
	 * @generated
	 */
	void setHorizon(String value);

	/**
	 * Returns the value of the '<em><b>Warmup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Warmup</em>' attribute.
	 * @see #setWarmup(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Warmup()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getWarmup();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getWarmup <em>Warmup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Warmup</em>' attribute.
	 * @see #getWarmup()
	 * @generated
	 */
	void setWarmup(String value);

	/**
	 * Returns the value of the '<em><b>Replications</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Replications</em>' attribute.
	 * @see #setReplications(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Replications()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getReplications();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getReplications <em>Replications</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Replications</em>' attribute.
	 * @see #getReplications()
	 * @generated
	 */
	void setReplications(String value);

	/**
	 * Returns the value of the '<em><b>Precision</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Precision</em>' attribute.
	 * @see #setPrecision(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Precision()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getPrecision();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getPrecision <em>Precision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Precision</em>' attribute.
	 * @see #getPrecision()
	 * @generated
	 */
	void setPrecision(String value);

	/**
	 * Returns the value of the '<em><b>Absolute</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Absolute</em>' attribute.
	 * @see #setAbsolute(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Absolute()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getAbsolute();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getAbsolute <em>Absolute</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Absolute</em>' attribute.
	 * @see #getAbsolute()
	 * @generated
	 */
	void setAbsolute(String value);

	/**
	 * Returns the value of the '<em><b>Confidence</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Confidence</em>' attribute.
	 * @see #setConfidence(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Confidence()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getConfidence();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getConfidence <em>Confidence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Confidence</em>' attribute.
	 * @see #getConfidence()
	 * @generated
	 */
	void setConfidence(String value);

	/**
	 * Returns the value of the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tolerance</em>' attribute.
	 * @see #setTolerance(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Tolerance()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getTolerance();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getTolerance <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tolerance</em>' attribute.
	 * @see #getTolerance()
	 * @generated
	 */
	void setTolerance(String value);

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Seed()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getSeed();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(String value);

	/**
	 * Returns the value of the '<em><b>Measures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measures</em>' attribute.
	 * @see #setMeasures(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Measures()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getMeasures();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Experiment#getMeasures <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measures</em>' attribute.
	 * @see #getMeasures()
	 * @generated
	 */
	void setMeasures(String value);

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.queuewright.model.qnet.ExperimentPart}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.queuewright.model.qnet.QnetPackage#getExperiment_Parts()
	 * @model containment="true"
	 * @generated
	 */
	EList<ExperimentPart> getParts();

} // Experiment
