/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.queuewright.model.qnet.Expect;
import org.queuewright.model.qnet.QnetPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Expect</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getNode <em>Node</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getJobClass <em>Job Class</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getMeasure <em>Measure</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getAt <em>At</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getAtMost <em>At Most</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getValue <em>Value</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getTolerance <em>Tolerance</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getHalfWidth <em>Half Width</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ExpectImpl#getWhere <em>Where</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ExpectImpl extends ExperimentPartImpl implements Expect {
	/**
	 * The default value of the '{@link #getNode() <em>Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNode()
	 * @generated
	 * @ordered
	 */
	protected static final String NODE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNode() <em>Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNode()
	 * @generated
	 * @ordered
	 */
	protected String node = NODE_EDEFAULT;

	/**
	 * The default value of the '{@link #getJobClass() <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJobClass()
	 * @generated
	 * @ordered
	 */
	protected static final String JOB_CLASS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getJobClass() <em>Job Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJobClass()
	 * @generated
	 * @ordered
	 */
	protected String jobClass = JOB_CLASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeasure() <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasure()
	 * @generated
	 * @ordered
	 */
	protected static final String MEASURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeasure() <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasure()
	 * @generated
	 * @ordered
	 */
	protected String measure = MEASURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAt() <em>At</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAt()
	 * @generated
	 * @ordered
	 */
	protected static final String AT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAt() <em>At</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAt()
	 * @generated
	 * @ordered
	 */
	protected String at = AT_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected static final String AT_LEAST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected String atLeast = AT_LEAST_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected static final String AT_MOST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected String atMost = AT_MOST_EDEFAULT;

	/**
	 * The default value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected static final String VALUE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getValue() <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected String value = VALUE_EDEFAULT;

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
	 * The default value of the '{@link #getHalfWidth() <em>Half Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHalfWidth()
	 * @generated
	 * @ordered
	 */
	protected static final String HALF_WIDTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHalfWidth() <em>Half Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHalfWidth()
	 * @generated
	 * @ordered
	 */
	protected String halfWidth = HALF_WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getWhere() <em>Where</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhere()
	 * @generated
	 * @ordered
	 */
	protected static final String WHERE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWhere() <em>Where</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhere()
	 * @generated
	 * @ordered
	 */
	protected String where = WHERE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ExpectImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.EXPECT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNode() {
		return node;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNode(String newNode) {
		String oldNode = node;
		node = newNode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__NODE, oldNode, node));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getJobClass() {
		return jobClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setJobClass(String newJobClass) {
		String oldJobClass = jobClass;
		jobClass = newJobClass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__JOB_CLASS, oldJobClass, jobClass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMeasure() {
		return measure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeasure(String newMeasure) {
		String oldMeasure = measure;
		measure = newMeasure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__MEASURE, oldMeasure, measure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAt() {
		return at;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAt(String newAt) {
		String oldAt = at;
		at = newAt;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__AT, oldAt, at));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAtLeast() {
		return atLeast;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtLeast(String newAtLeast) {
		String oldAtLeast = atLeast;
		atLeast = newAtLeast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__AT_LEAST, oldAtLeast, atLeast));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAtMost() {
		return atMost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtMost(String newAtMost) {
		String oldAtMost = atMost;
		atMost = newAtMost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__AT_MOST, oldAtMost, atMost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getValue() {
		return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setValue(String newValue) {
		String oldValue = value;
		value = newValue;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__VALUE, oldValue, value));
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
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__TOLERANCE, oldTolerance, tolerance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getHalfWidth() {
		return halfWidth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHalfWidth(String newHalfWidth) {
		String oldHalfWidth = halfWidth;
		halfWidth = newHalfWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__HALF_WIDTH, oldHalfWidth, halfWidth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWhere() {
		return where;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWhere(String newWhere) {
		String oldWhere = where;
		where = newWhere;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.EXPECT__WHERE, oldWhere, where));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case QnetPackage.EXPECT__NODE:
				return getNode();
			case QnetPackage.EXPECT__JOB_CLASS:
				return getJobClass();
			case QnetPackage.EXPECT__MEASURE:
				return getMeasure();
			case QnetPackage.EXPECT__AT:
				return getAt();
			case QnetPackage.EXPECT__AT_LEAST:
				return getAtLeast();
			case QnetPackage.EXPECT__AT_MOST:
				return getAtMost();
			case QnetPackage.EXPECT__VALUE:
				return getValue();
			case QnetPackage.EXPECT__TOLERANCE:
				return getTolerance();
			case QnetPackage.EXPECT__HALF_WIDTH:
				return getHalfWidth();
			case QnetPackage.EXPECT__WHERE:
				return getWhere();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case QnetPackage.EXPECT__NODE:
				setNode((String)newValue);
				return;
			case QnetPackage.EXPECT__JOB_CLASS:
				setJobClass((String)newValue);
				return;
			case QnetPackage.EXPECT__MEASURE:
				setMeasure((String)newValue);
				return;
			case QnetPackage.EXPECT__AT:
				setAt((String)newValue);
				return;
			case QnetPackage.EXPECT__AT_LEAST:
				setAtLeast((String)newValue);
				return;
			case QnetPackage.EXPECT__AT_MOST:
				setAtMost((String)newValue);
				return;
			case QnetPackage.EXPECT__VALUE:
				setValue((String)newValue);
				return;
			case QnetPackage.EXPECT__TOLERANCE:
				setTolerance((String)newValue);
				return;
			case QnetPackage.EXPECT__HALF_WIDTH:
				setHalfWidth((String)newValue);
				return;
			case QnetPackage.EXPECT__WHERE:
				setWhere((String)newValue);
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
			case QnetPackage.EXPECT__NODE:
				setNode(NODE_EDEFAULT);
				return;
			case QnetPackage.EXPECT__JOB_CLASS:
				setJobClass(JOB_CLASS_EDEFAULT);
				return;
			case QnetPackage.EXPECT__MEASURE:
				setMeasure(MEASURE_EDEFAULT);
				return;
			case QnetPackage.EXPECT__AT:
				setAt(AT_EDEFAULT);
				return;
			case QnetPackage.EXPECT__AT_LEAST:
				setAtLeast(AT_LEAST_EDEFAULT);
				return;
			case QnetPackage.EXPECT__AT_MOST:
				setAtMost(AT_MOST_EDEFAULT);
				return;
			case QnetPackage.EXPECT__VALUE:
				setValue(VALUE_EDEFAULT);
				return;
			case QnetPackage.EXPECT__TOLERANCE:
				setTolerance(TOLERANCE_EDEFAULT);
				return;
			case QnetPackage.EXPECT__HALF_WIDTH:
				setHalfWidth(HALF_WIDTH_EDEFAULT);
				return;
			case QnetPackage.EXPECT__WHERE:
				setWhere(WHERE_EDEFAULT);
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
			case QnetPackage.EXPECT__NODE:
				return NODE_EDEFAULT == null ? node != null : !NODE_EDEFAULT.equals(node);
			case QnetPackage.EXPECT__JOB_CLASS:
				return JOB_CLASS_EDEFAULT == null ? jobClass != null : !JOB_CLASS_EDEFAULT.equals(jobClass);
			case QnetPackage.EXPECT__MEASURE:
				return MEASURE_EDEFAULT == null ? measure != null : !MEASURE_EDEFAULT.equals(measure);
			case QnetPackage.EXPECT__AT:
				return AT_EDEFAULT == null ? at != null : !AT_EDEFAULT.equals(at);
			case QnetPackage.EXPECT__AT_LEAST:
				return AT_LEAST_EDEFAULT == null ? atLeast != null : !AT_LEAST_EDEFAULT.equals(atLeast);
			case QnetPackage.EXPECT__AT_MOST:
				return AT_MOST_EDEFAULT == null ? atMost != null : !AT_MOST_EDEFAULT.equals(atMost);
			case QnetPackage.EXPECT__VALUE:
				return VALUE_EDEFAULT == null ? value != null : !VALUE_EDEFAULT.equals(value);
			case QnetPackage.EXPECT__TOLERANCE:
				return TOLERANCE_EDEFAULT == null ? tolerance != null : !TOLERANCE_EDEFAULT.equals(tolerance);
			case QnetPackage.EXPECT__HALF_WIDTH:
				return HALF_WIDTH_EDEFAULT == null ? halfWidth != null : !HALF_WIDTH_EDEFAULT.equals(halfWidth);
			case QnetPackage.EXPECT__WHERE:
				return WHERE_EDEFAULT == null ? where != null : !WHERE_EDEFAULT.equals(where);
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
		result.append(" (node: ");
		result.append(node);
		result.append(", jobClass: ");
		result.append(jobClass);
		result.append(", measure: ");
		result.append(measure);
		result.append(", at: ");
		result.append(at);
		result.append(", atLeast: ");
		result.append(atLeast);
		result.append(", atMost: ");
		result.append(atMost);
		result.append(", value: ");
		result.append(value);
		result.append(", tolerance: ");
		result.append(tolerance);
		result.append(", halfWidth: ");
		result.append(halfWidth);
		result.append(", where: ");
		result.append(where);
		result.append(')');
		return result.toString();
	}

} //ExpectImpl
