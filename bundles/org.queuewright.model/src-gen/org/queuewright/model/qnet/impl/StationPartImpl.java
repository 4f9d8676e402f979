/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.ecore.EClass;

import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.StationPart;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Station Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class StationPartImpl extends ElementImpl implements StationPart {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StationPartImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.STATION_PART;
	}

} //StationPartImpl
