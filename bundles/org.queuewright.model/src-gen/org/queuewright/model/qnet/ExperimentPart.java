/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Experiment Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A child of an experiment.
 * <!-- end-model-doc -->
 *
 *
 * @see org.queuewright.model.qnet.QnetPackage#getExperimentPart()
 * @model abstract="true"
 * @generated
 */
public interface ExperimentPart extends Element {
} // ExperimentPart
