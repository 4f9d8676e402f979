/**
 */
package org.queuewright.model.qnet.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.queuewright.model.qnet.Experiment;
import org.queuewright.model.qnet.ExperimentPart;
import org.queuewright.model.qnet.QnetPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Experiment</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getHorizon <em>Horizon</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getWarmup <em>Warmup</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getReplications <em>Replications</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getPrecision <em>Precision</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getAbsolute <em>Absolute</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getConfidence <em>Confidence</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getTolerance <em>Tolerance</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExperimentImpl#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ExperimentImpl extends NamedElementImpl implements Experiment {
	/**
	 * The default value of the '{@link #getHorizon() <em>Horizon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHorizon()
	 * @generated
	 * @ordered
	 */
	protected static final String HORIZON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHorizon() <em>Horizon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHorizon()
	 * @generated
	 * @ordered
	 */
	protected String horizon = HORIZON_EDEFAULT;

	/**
	 * The default value of the '{@link #getWarmup() <em>Warmup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWarmup()
	 * @generated
	 * @ordered
	 */
	protected static final String WARMUP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWarmup() <em>Warmup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWarmup()
	 * @generated
	 * @ordered
	 */
	protected String warmup = WARMUP_EDEFAULT;

	/**
	 * The default value of the '{@link #getReplications() <em>Replications</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReplications()
	 * @generated
	 * @ordered
	 */
	protected static final String REPLICATIONS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReplications() <em>Replications</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReplications()
	 * @generated
	 * @ordered
	 */
	protected String replications = REPLICATIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPrecision() <em>Precision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrecision()
	 * @generated
	 * @ordered
	 */
	protected static final String PRECISION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPrecision() <em>Precision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrecision()
	 * @generated
	 * @ordered
	 */
	protected String precision = PRECISION_EDEFAULT;

	/**
	 * The default value of the '{@link #getAbsolute() <em>Absolute</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAbsolute()
	 * @generated
	 * @ordered
	 */
	protected static final String ABSOLUTE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAbsolute() <em>Absolute</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAbsolute()
	 * @generated
	 * @ordered
	 */
	protected String absolute = ABSOLUTE_EDEFAULT;

	/**
	 * The default value of the '{@link #getConfidence() <em>Confidence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConfidence()
	 * @generated
	 * @ordered
	 */
	protected static final String CONFIDENCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConfidence() <em>Confidence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConfidence()
	 * @generated
	 * @ordered
	 */
	protected String confidence = CONFIDENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTolerance() <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerance()
	 * @generated
	 * @ordered
	 */
	protected static final String TOLERANCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTolerance() <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerance()
	 * @generated
	 * @ordered
	 */
	protected String tolerance = TOLERANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final String SEED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected String seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeasures() <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected static final String MEASURES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeasures() <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected String measures = MEASURES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParts() <em>Parts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParts()
	 * @generated
	 * @ordered
	 */
	protected EList<ExperimentPart> parts;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ExperimentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.EXPERIMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHorizon() {
		return horizon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHorizon(String newHorizon) {
		String oldHorizon = horizon;
		horizon = newHorizon;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__HORIZON, oldHorizon, horizon));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWarmup() {
		return warmup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWarmup(String newWarmup) {
		String oldWarmup = warmup;
		warmup = newWarmup;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__WARMUP, oldWarmup, warmup));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getReplications() {
		return replications;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReplications(String newReplications) {
		String oldReplications = replications;
		replications = newReplications;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__REPLICATIONS, oldReplications, replications));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPrecision() {
		return precision;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrecision(String newPrecision) {
		String oldPrecision = precision;
		precision = newPrecision;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__PRECISION, oldPrecision, precision));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAbsolute() {
		return absolute;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAbsolute(String newAbsolute) {
		String oldAbsolute = absolute;
		absolute = newAbsolute;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__ABSOLUTE, oldAbsolute, absolute));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getConfidence() {
		return confidence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConfidence(String newConfidence) {
		String oldConfidence = confidence;
		confidence = newConfidence;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__CONFIDENCE, oldConfidence, confidence));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTolerance() {
		return tolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTolerance(String newTolerance) {
		String oldTolerance = tolerance;
		tolerance = newTolerance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__TOLERANCE, oldTolerance, tolerance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSeed() {
		return seed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeed(String newSeed) {
		String oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__SEED, oldSeed, seed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMeasures() {
		return measures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeasures(String newMeasures) {
		String oldMeasures = measures;
		measures = newMeasures;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPERIMENT__MEASURES, oldMeasures, measures));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ExperimentPart> getParts() {
		if (parts == null) {
			parts = new EObjectContainmentEList<ExperimentPart>(ExperimentPart.class, this, QnetPackage.EXPERIMENT__PARTS);
		}
		return parts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case QnetPackage.EXPERIMENT__PARTS:
				return ((InternalEList<?>)getParts()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case QnetPackage.EXPERIMENT__HORIZON:
				return getHorizon();
			case QnetPackage.EXPERIMENT__WARMUP:
				return getWarmup();
			case QnetPackage.EXPERIMENT__REPLICATIONS:
				return getReplications();
			case QnetPackage.EXPERIMENT__PRECISION:
				return getPrecision();
			case QnetPackage.EXPERIMENT__ABSOLUTE:
				return getAbsolute();
			case QnetPackage.EXPERIMENT__CONFIDENCE:
				return getConfidence();
			case QnetPackage.EXPERIMENT__TOLERANCE:
				return getTolerance();
			case QnetPackage.EXPERIMENT__SEED:
				return getSeed();
			case QnetPackage.EXPERIMENT__MEASURES:
				return getMeasures();
			case QnetPackage.EXPERIMENT__PARTS:
				return getParts();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case QnetPackage.EXPERIMENT__HORIZON:
				setHorizon((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__WARMUP:
				setWarmup((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__REPLICATIONS:
				setReplications((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__PRECISION:
				setPrecision((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__ABSOLUTE:
				setAbsolute((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__CONFIDENCE:
				setConfidence((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__TOLERANCE:
				setTolerance((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__SEED:
				setSeed((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__MEASURES:
				setMeasures((String)newValue);
				return;
			case QnetPackage.EXPERIMENT__PARTS:
				getParts().clear();
				getParts().addAll((Collection<? extends ExperimentPart>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case QnetPackage.EXPERIMENT__HORIZON:
				setHorizon(HORIZON_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__WARMUP:
				setWarmup(WARMUP_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__REPLICATIONS:
				setReplications(REPLICATIONS_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__PRECISION:
				setPrecision(PRECISION_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__ABSOLUTE:
				setAbsolute(ABSOLUTE_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__CONFIDENCE:
				setConfidence(CONFIDENCE_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__TOLERANCE:
				setTolerance(TOLERANCE_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__MEASURES:
				setMeasures(MEASURES_EDEFAULT);
				return;
			case QnetPackage.EXPERIMENT__PARTS:
				getParts().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case QnetPackage.EXPERIMENT__HORIZON:
				return HORIZON_EDEFAULT == null ? horizon != null : !HORIZON_EDEFAULT.equals(horizon);
			case QnetPackage.EXPERIMENT__WARMUP:
				return WARMUP_EDEFAULT == null ? warmup != null : !WARMUP_EDEFAULT.equals(warmup);
			case QnetPackage.EXPERIMENT__REPLICATIONS:
				return REPLICATIONS_EDEFAULT == null ? replications != null : !REPLICATIONS_EDEFAULT.equals(replications);
			case QnetPackage.EXPERIMENT__PRECISION:
				return PRECISION_EDEFAULT == null ? precision != null : !PRECISION_EDEFAULT.equals(precision);
			case QnetPackage.EXPERIMENT__ABSOLUTE:
				return ABSOLUTE_EDEFAULT == null ? absolute != null : !ABSOLUTE_EDEFAULT.equals(absolute);
			case QnetPackage.EXPERIMENT__CONFIDENCE:
				return CONFIDENCE_EDEFAULT == null ? confidence != null : !CONFIDENCE_EDEFAULT.equals(confidence);
			case QnetPackage.EXPERIMENT__TOLERANCE:
				return TOLERANCE_EDEFAULT == null ? tolerance != null : !TOLERANCE_EDEFAULT.equals(tolerance);
			case QnetPackage.EXPERIMENT__SEED:
				return SEED_EDEFAULT == null ? seed != null : !SEED_EDEFAULT.equals(seed);
			case QnetPackage.EXPERIMENT__MEASURES:
				return MEASURES_EDEFAULT == null ? measures != null : !MEASURES_EDEFAULT.equals(measures);
			case QnetPackage.EXPERIMENT__PARTS:
				return parts != null && !parts.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (horizon: ");
		result.append(horizon);
		result.append(", warmup: ");
		result.append(warmup);
		result.append(", replications: ");
		result.append(replications);
		result.append(", precision: ");
		result.append(precision);
		result.append(", absolute: ");
		result.append(absolute);
		result.append(", confidence: ");
		result.append(confidence);
		result.append(", tolerance: ");
		result.append(tolerance);
		result.append(", seed: ");
		result.append(seed);
		result.append(", measures: ");
		result.append(measures);
		result.append(')');
		return result.toString();
	}

} //ExperimentImpl
