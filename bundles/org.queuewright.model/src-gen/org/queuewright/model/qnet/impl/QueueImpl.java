/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.Queue;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Queue</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.impl.QueueImpl#getCapacity <em>Capacity</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.QueueImpl#getWhenFull <em>When Full</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.QueueImpl#getDiscipline <em>Discipline</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.QueueImpl#getWithin <em>Within</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.QueueImpl#getPreemption <em>Preemption</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.QueueImpl#getPatience <em>Patience</em>}</li>
 * </ul>
 *
 * @generated
 */
public class QueueImpl extends StationPartImpl implements Queue {
	/**
	 * The default value of the '{@link #getCapacity() <em>Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacity()
	 * @generated
	 * @ordered
	 */
	protected static final String CAPACITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCapacity() <em>Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapacity()
	 * @generated
	 * @ordered
	 */
	protected String capacity = CAPACITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getWhenFull() <em>When Full</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhenFull()
	 * @generated
	 * @ordered
	 */
	protected static final String WHEN_FULL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWhenFull() <em>When Full</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhenFull()
	 * @generated
	 * @ordered
	 */
	protected String whenFull = WHEN_FULL_EDEFAULT;

	/**
	 * The default value of the '{@link #getDiscipline() <em>Discipline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscipline()
	 * @generated
	 * @ordered
	 */
	protected static final String DISCIPLINE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDiscipline() <em>Discipline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscipline()
	 * @generated
	 * @ordered
	 */
	protected String discipline = DISCIPLINE_EDEFAULT;

	/**
	 * The default value of the '{@link #getWithin() <em>Within</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWithin()
	 * @generated
	 * @ordered
	 */
	protected static final String WITHIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWithin() <em>Within</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWithin()
	 * @generated
	 * @ordered
	 */
	protected String within = WITHIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getPreemption() <em>Preemption</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreemption()
	 * @generated
	 * @ordered
	 */
	protected static final String PREEMPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPreemption() <em>Preemption</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreemption()
	 * @generated
	 * @ordered
	 */
	protected String preemption = PREEMPTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getPatience() <em>Patience</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPatience()
	 * @generated
	 * @ordered
	 */
	protected static final String PATIENCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPatience() <em>Patience</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPatience()
	 * @generated
	 * @ordered
	 */
	protected String patience = PATIENCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected QueueImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.QUEUE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCapacity() {
		return capacity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapacity(String newCapacity) {
		String oldCapacity = capacity;
		capacity = newCapacity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.QUEUE__CAPACITY, oldCapacity, capacity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWhenFull() {
		return whenFull;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWhenFull(String newWhenFull) {
		String oldWhenFull = whenFull;
		whenFull = newWhenFull;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.QUEUE__WHEN_FULL, oldWhenFull, whenFull));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDiscipline() {
		return discipline;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDiscipline(String newDiscipline) {
		String oldDiscipline = discipline;
		discipline = newDiscipline;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.QUEUE__DISCIPLINE, oldDiscipline, discipline));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWithin() {
		return within;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWithin(String newWithin) {
		String oldWithin = within;
		within = newWithin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.QUEUE__WITHIN, oldWithin, within));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPreemption() {
		return preemption;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPreemption(String newPreemption) {
		String oldPreemption = preemption;
		preemption = newPreemption;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.QUEUE__PREEMPTION, oldPreemption, preemption));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPatience() {
		return patience;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPatience(String newPatience) {
		String oldPatience = patience;
		patience = newPatience;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.QUEUE__PATIENCE, oldPatience, patience));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case QnetPackage.QUEUE__CAPACITY:
				return getCapacity();
			case QnetPackage.QUEUE__WHEN_FULL:
				return getWhenFull();
			case QnetPackage.QUEUE__DISCIPLINE:
				return getDiscipline();
			case QnetPackage.QUEUE__WITHIN:
				return getWithin();
			case QnetPackage.QUEUE__PREEMPTION:
				return getPreemption();
			case QnetPackage.QUEUE__PATIENCE:
				return getPatience();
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
			case QnetPackage.QUEUE__CAPACITY:
				setCapacity((String)newValue);
				return;
			case QnetPackage.QUEUE__WHEN_FULL:
				setWhenFull((String)newValue);
				return;
			case QnetPackage.QUEUE__DISCIPLINE:
				setDiscipline((String)newValue);
				return;
			case QnetPackage.QUEUE__WITHIN:
				setWithin((String)newValue);
				return;
			case QnetPackage.QUEUE__PREEMPTION:
				setPreemption((String)newValue);
				return;
			case QnetPackage.QUEUE__PATIENCE:
				setPatience((String)newValue);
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
			case QnetPackage.QUEUE__CAPACITY:
				setCapacity(CAPACITY_EDEFAULT);
				return;
			case QnetPackage.QUEUE__WHEN_FULL:
				setWhenFull(WHEN_FULL_EDEFAULT);
				return;
			case QnetPackage.QUEUE__DISCIPLINE:
				setDiscipline(DISCIPLINE_EDEFAULT);
				return;
			case QnetPackage.QUEUE__WITHIN:
				setWithin(WITHIN_EDEFAULT);
				return;
			case QnetPackage.QUEUE__PREEMPTION:
				setPreemption(PREEMPTION_EDEFAULT);
				return;
			case QnetPackage.QUEUE__PATIENCE:
				setPatience(PATIENCE_EDEFAULT);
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
			case QnetPackage.QUEUE__CAPACITY:
				return CAPACITY_EDEFAULT == null ? capacity != null : !CAPACITY_EDEFAULT.equals(capacity);
			case QnetPackage.QUEUE__WHEN_FULL:
				return WHEN_FULL_EDEFAULT == null ? whenFull != null : !WHEN_FULL_EDEFAULT.equals(whenFull);
			case QnetPackage.QUEUE__DISCIPLINE:
				return DISCIPLINE_EDEFAULT == null ? discipline != null : !DISCIPLINE_EDEFAULT.equals(discipline);
			case QnetPackage.QUEUE__WITHIN:
				return WITHIN_EDEFAULT == null ? within != null : !WITHIN_EDEFAULT.equals(within);
			case QnetPackage.QUEUE__PREEMPTION:
				return PREEMPTION_EDEFAULT == null ? preemption != null : !PREEMPTION_EDEFAULT.equals(preemption);
			case QnetPackage.QUEUE__PATIENCE:
				return PATIENCE_EDEFAULT == null ? patience != null : !PATIENCE_EDEFAULT.equals(patience);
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
		result.append(" (capacity: ");
		result.append(capacity);
		result.append(", whenFull: ");
		result.append(whenFull);
		result.append(", discipline: ");
		result.append(discipline);
		result.append(", within: ");
		result.append(within);
		result.append(", preemption: ");
		result.append(preemption);
		result.append(", patience: ");
		result.append(patience);
		result.append(')');
		return result.toString();
	}

} //QueueImpl
