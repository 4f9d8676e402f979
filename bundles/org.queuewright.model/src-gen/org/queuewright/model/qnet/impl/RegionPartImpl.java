/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.ecore.EClass;

import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.RegionPart;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Region Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class RegionPartImpl extends ElementImpl implements RegionPart {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RegionPartImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.REGION_PART;
	}

} //RegionPartImpl
