/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Any element of a model file. Attributes hold the text as typed, or null when absent, so that an unfinished model can be kept.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Element#getDescription <em>Description</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getElement()
 * @model abstract="true"
 * @generated
 */
public interface Element extends EObject {
	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getElement_Description()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Element#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

} // Element
