/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.ecore.EClass;

import org.queuewright.model.qnet.Join;
import org.queuewright.model.qnet.QnetPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Join</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class JoinImpl extends RoutingNodeImpl implements Join {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected JoinImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.JOIN;
	}

} //JoinImpl
