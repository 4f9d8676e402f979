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

import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Service;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Server</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getCount <em>Count</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getService <em>Service</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getShifts <em>Shifts</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getShiftLengths <em>Shift Lengths</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getAtShiftEnd <em>At Shift End</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getUptime <em>Uptime</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getRepair <em>Repair</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getFails <em>Fails</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getAtFailure <em>At Failure</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.ServerImpl#getServices <em>Services</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ServerImpl extends StationPartImpl implements Server {
	/**
	 * The default value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected static final String COUNT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected String count = COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getService() <em>Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getService()
	 * @generated
	 * @ordered
	 */
	protected static final String SERVICE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getService() <em>Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getService()
	 * @generated
	 * @ordered
	 */
	protected String service = SERVICE_EDEFAULT;

	/**
	 * The default value of the '{@link #getShifts() <em>Shifts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShifts()
	 * @generated
	 * @ordered
	 */
	protected static final String SHIFTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShifts() <em>Shifts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShifts()
	 * @generated
	 * @ordered
	 */
	protected String shifts = SHIFTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getShiftLengths() <em>Shift Lengths</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShiftLengths()
	 * @generated
	 * @ordered
	 */
	protected static final String SHIFT_LENGTHS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShiftLengths() <em>Shift Lengths</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShiftLengths()
	 * @generated
	 * @ordered
	 */
	protected String shiftLengths = SHIFT_LENGTHS_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtShiftEnd() <em>At Shift End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtShiftEnd()
	 * @generated
	 * @ordered
	 */
	protected static final String AT_SHIFT_END_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAtShiftEnd() <em>At Shift End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtShiftEnd()
	 * @generated
	 * @ordered
	 */
	protected String atShiftEnd = AT_SHIFT_END_EDEFAULT;

	/**
	 * The default value of the '{@link #getUptime() <em>Uptime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUptime()
	 * @generated
	 * @ordered
	 */
	protected static final String UPTIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getUptime() <em>Uptime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUptime()
	 * @generated
	 * @ordered
	 */
	protected String uptime = UPTIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getRepair() <em>Repair</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepair()
	 * @generated
	 * @ordered
	 */
	protected static final String REPAIR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRepair() <em>Repair</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepair()
	 * @generated
	 * @ordered
	 */
	protected String repair = REPAIR_EDEFAULT;

	/**
	 * The default value of the '{@link #getFails() <em>Fails</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFails()
	 * @generated
	 * @ordered
	 */
	protected static final String FAILS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFails() <em>Fails</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFails()
	 * @generated
	 * @ordered
	 */
	protected String fails = FAILS_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtFailure() <em>At Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtFailure()
	 * @generated
	 * @ordered
	 */
	protected static final String AT_FAILURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAtFailure() <em>At Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtFailure()
	 * @generated
	 * @ordered
	 */
	protected String atFailure = AT_FAILURE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getServices() <em>Services</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getServices()
	 * @generated
	 * @ordered
	 */
	protected EList<Service> services;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ServerImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.SERVER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCount() {
		return count;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCount(String newCount) {
		String oldCount = count;
		count = newCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__COUNT, oldCount, count));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getService() {
		return service;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setService(String newService) {
		String oldService = service;
		service = newService;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__SERVICE, oldService, service));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getShifts() {
		return shifts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShifts(String newShifts) {
		String oldShifts = shifts;
		shifts = newShifts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__SHIFTS, oldShifts, shifts));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getShiftLengths() {
		return shiftLengths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShiftLengths(String newShiftLengths) {
		String oldShiftLengths = shiftLengths;
		shiftLengths = newShiftLengths;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__SHIFT_LENGTHS, oldShiftLengths, shiftLengths));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAtShiftEnd() {
		return atShiftEnd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtShiftEnd(String newAtShiftEnd) {
		String oldAtShiftEnd = atShiftEnd;
		atShiftEnd = newAtShiftEnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__AT_SHIFT_END, oldAtShiftEnd, atShiftEnd));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUptime() {
		return uptime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUptime(String newUptime) {
		String oldUptime = uptime;
		uptime = newUptime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__UPTIME, oldUptime, uptime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRepair() {
		return repair;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRepair(String newRepair) {
		String oldRepair = repair;
		repair = newRepair;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__REPAIR, oldRepair, repair));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFails() {
		return fails;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFails(String newFails) {
		String oldFails = fails;
		fails = newFails;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__FAILS, oldFails, fails));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAtFailure() {
		return atFailure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtFailure(String newAtFailure) {
		String oldAtFailure = atFailure;
		atFailure = newAtFailure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SERVER__AT_FAILURE, oldAtFailure, atFailure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Service> getServices() {
		if (services == null) {
			services = new EObjectContainmentEList<Service>(Service.class, this, QnetPackage.SERVER__SERVICES);
		}
		return services;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case QnetPackage.SERVER__SERVICES:
				return ((InternalEList<?>)getServices()).basicRemove(otherEnd, msgs);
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
			case QnetPackage.SERVER__COUNT:
				return getCount();
			case QnetPackage.SERVER__SERVICE:
				return getService();
			case QnetPackage.SERVER__SHIFTS:
				return getShifts();
			case QnetPackage.SERVER__SHIFT_LENGTHS:
				return getShiftLengths();
			case QnetPackage.SERVER__AT_SHIFT_END:
				return getAtShiftEnd();
			case QnetPackage.SERVER__UPTIME:
				return getUptime();
			case QnetPackage.SERVER__REPAIR:
				return getRepair();
			case QnetPackage.SERVER__FAILS:
				return getFails();
			case QnetPackage.SERVER__AT_FAILURE:
				return getAtFailure();
			case QnetPackage.SERVER__SERVICES:
				return getServices();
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
			case QnetPackage.SERVER__COUNT:
				setCount((String)newValue);
				return;
			case QnetPackage.SERVER__SERVICE:
				setService((String)newValue);
				return;
			case QnetPackage.SERVER__SHIFTS:
				setShifts((String)newValue);
				return;
			case QnetPackage.SERVER__SHIFT_LENGTHS:
				setShiftLengths((String)newValue);
				return;
			case QnetPackage.SERVER__AT_SHIFT_END:
				setAtShiftEnd((String)newValue);
				return;
			case QnetPackage.SERVER__UPTIME:
				setUptime((String)newValue);
				return;
			case QnetPackage.SERVER__REPAIR:
				setRepair((String)newValue);
				return;
			case QnetPackage.SERVER__FAILS:
				setFails((String)newValue);
				return;
			case QnetPackage.SERVER__AT_FAILURE:
				setAtFailure((String)newValue);
				return;
			case QnetPackage.SERVER__SERVICES:
				getServices().clear();
				getServices().addAll((Collection<? extends Service>)newValue);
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
			case QnetPackage.SERVER__COUNT:
				setCount(COUNT_EDEFAULT);
				return;
			case QnetPackage.SERVER__SERVICE:
				setService(SERVICE_EDEFAULT);
				return;
			case QnetPackage.SERVER__SHIFTS:
				setShifts(SHIFTS_EDEFAULT);
				return;
			case QnetPackage.SERVER__SHIFT_LENGTHS:
				setShiftLengths(SHIFT_LENGTHS_EDEFAULT);
				return;
			case QnetPackage.SERVER__AT_SHIFT_END:
				setAtShiftEnd(AT_SHIFT_END_EDEFAULT);
				return;
			case QnetPackage.SERVER__UPTIME:
				setUptime(UPTIME_EDEFAULT);
				return;
			case QnetPackage.SERVER__REPAIR:
				setRepair(REPAIR_EDEFAULT);
				return;
			case QnetPackage.SERVER__FAILS:
				setFails(FAILS_EDEFAULT);
				return;
			case QnetPackage.SERVER__AT_FAILURE:
				setAtFailure(AT_FAILURE_EDEFAULT);
				return;
			case QnetPackage.SERVER__SERVICES:
				getServices().clear();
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
			case QnetPackage.SERVER__COUNT:
				return COUNT_EDEFAULT == null ? count != null : !COUNT_EDEFAULT.equals(count);
			case QnetPackage.SERVER__SERVICE:
				return SERVICE_EDEFAULT == null ? service != null : !SERVICE_EDEFAULT.equals(service);
			case QnetPackage.SERVER__SHIFTS:
				return SHIFTS_EDEFAULT == null ? shifts != null : !SHIFTS_EDEFAULT.equals(shifts);
			case QnetPackage.SERVER__SHIFT_LENGTHS:
				return SHIFT_LENGTHS_EDEFAULT == null ? shiftLengths != null : !SHIFT_LENGTHS_EDEFAULT.equals(shiftLengths);
			case QnetPackage.SERVER__AT_SHIFT_END:
				return AT_SHIFT_END_EDEFAULT == null ? atShiftEnd != null : !AT_SHIFT_END_EDEFAULT.equals(atShiftEnd);
			case QnetPackage.SERVER__UPTIME:
				return UPTIME_EDEFAULT == null ? uptime != null : !UPTIME_EDEFAULT.equals(uptime);
			case QnetPackage.SERVER__REPAIR:
				return REPAIR_EDEFAULT == null ? repair != null : !REPAIR_EDEFAULT.equals(repair);
			case QnetPackage.SERVER__FAILS:
				return FAILS_EDEFAULT == null ? fails != null : !FAILS_EDEFAULT.equals(fails);
			case QnetPackage.SERVER__AT_FAILURE:
				return AT_FAILURE_EDEFAULT == null ? atFailure != null : !AT_FAILURE_EDEFAULT.equals(atFailure);
			case QnetPackage.SERVER__SERVICES:
				return services != null && !services.isEmpty();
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
		result.append(" (count: ");
		result.append(count);
		result.append(", service: ");
		result.append(service);
		result.append(", shifts: ");
		result.append(shifts);
		result.append(", shiftLengths: ");
		result.append(shiftLengths);
		result.append(", atShiftEnd: ");
		result.append(atShiftEnd);
		result.append(", uptime: ");
		result.append(uptime);
		result.append(", repair: ");
		result.append(repair);
		result.append(", fails: ");
		result.append(fails);
		result.append(", atFailure: ");
		result.append(atFailure);
		result.append(')');
		return result.toString();
	}

} //ServerImpl
