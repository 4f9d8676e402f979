/**
 */
package org.queuewright.model.qnet.impl;

import org.eclipse.emf.ecore.EClass;

import org.queuewright.model.qnet.ExperimentPart;
import org.queuewright.model.qnet.QnetPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Experiment Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public abstract class ExperimentPartImpl extends ElementImpl implements ExperimentPart {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ExperimentPartImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QnetPackage.Literals.EXPERIMENT_PART;
	}

} //ExperimentPartImpl
