/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.SqnNode;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sqn Node</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.impl.SqnNodeImpl#getService <em>Service</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.SqnNodeImpl#getBinCapacity <em>Bin Capacity</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.impl.SqnNodeImpl#getWhenFull <em>When Full</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SqnNodeImpl extends RoutingNodeImpl implements SqnNode {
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
	 * The default value of the '{@link #getBinCapacity() <em>Bin Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBinCapacity()
	 * @generated
	 * @ordered
	 */
	protected static final String BIN_CAPACITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBinCapacity() <em>Bin Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBinCapacity()
	 * @generated
	 * @ordered
	 */
	protected String binCapacity = BIN_CAPACITY_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SqnNodeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.SQN_NODE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SQN_NODE__SERVICE, oldService, service));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBinCapacity() {
		return binCapacity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBinCapacity(String newBinCapacity) {
		String oldBinCapacity = binCapacity;
		binCapacity = newBinCapacity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SQN_NODE__BIN_CAPACITY, oldBinCapacity, binCapacity));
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
			eNotify(new ENotificationImpl(this, Notification.SET, QnetPackage.SQN_NODE__WHEN_FULL, oldWhenFull, whenFull));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case QnetPackage.SQN_NODE__SERVICE:
				return getService();
			case QnetPackage.SQN_NODE__BIN_CAPACITY:
				return getBinCapacity();
			case QnetPackage.SQN_NODE__WHEN_FULL:
				return getWhenFull();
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
			case QnetPackage.SQN_NODE__SERVICE:
				setService((String)newValue);
				return;
			case QnetPackage.SQN_NODE__BIN_CAPACITY:
				setBinCapacity((String)newValue);
				return;
			case QnetPackage.SQN_NODE__WHEN_FULL:
				setWhenFull((String)newValue);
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
			case QnetPackage.SQN_NODE__SERVICE:
				setService(SERVICE_EDEFAULT);
				return;
			case QnetPackage.SQN_NODE__BIN_CAPACITY:
				setBinCapacity(BIN_CAPACITY_EDEFAULT);
				return;
			case QnetPackage.SQN_NODE__WHEN_FULL:
				setWhenFull(WHEN_FULL_EDEFAULT);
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
			case QnetPackage.SQN_NODE__SERVICE:
				return SERVICE_EDEFAULT == null ? service != null : !SERVICE_EDEFAULT.equals(service);
			case QnetPackage.SQN_NODE__BIN_CAPACITY:
				return BIN_CAPACITY_EDEFAULT == null ? binCapacity != null : !BIN_CAPACITY_EDEFAULT.equals(binCapacity);
			case QnetPackage.SQN_NODE__WHEN_FULL:
				return WHEN_FULL_EDEFAULT == null ? whenFull != null : !WHEN_FULL_EDEFAULT.equals(whenFull);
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
		result.append(" (service: ");
		result.append(service);
		result.append(", binCapacity: ");
		result.append(binCapacity);
		result.append(", whenFull: ");
		result.append(whenFull);
		result.append(')');
		return result.toString();
	}

} //SqnNodeImpl
