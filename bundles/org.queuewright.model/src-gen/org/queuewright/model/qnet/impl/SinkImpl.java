/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.ecore.EClass;

import org.queuewright.model.qnet.QnetPackage;
import org.queuewright.model.qnet.Sink;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sink</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SinkImpl extends NodeImpl implements Sink {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SinkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.SINK;
	}

} //SinkImpl
