/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.ecore.EClass;

import org.queuewright.model.qnet.NetworkElement;
import org.queuewright.model.qnet.QnetPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Network Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class NetworkElementImpl extends ElementImpl implements NetworkElement {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NetworkElementImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.NETWORK_ELEMENT;
	}

} //NetworkElementImpl
