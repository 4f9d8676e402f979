/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a model file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Network#getName <em>Name</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Network#getTimeUnit <em>Time Unit</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Network#getSlot <em>Slot</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Network#getElements <em>Elements</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getNetwork()
 * @model
 * @generated
 */
public interface Network extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getNetwork_Name()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Network#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Time Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Time Unit</em>' attribute.
	 * @see #setTimeUnit(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getNetwork_TimeUnit()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getTimeUnit();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Network#getTimeUnit <em>Time Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time Unit</em>' attribute.
	 * @see #getTimeUnit()
	 * @generated
	 */
	void setTimeUnit(String value);

	/**
	 * Returns the value of the '<em><b>Slot</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Slot</em>' attribute.
	 * @see #setSlot(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getNetwork_Slot()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getSlot();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Network#getSlot <em>Slot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Slot</em>' attribute.
	 * @see #getSlot()
	 * @generated
	 */
	void setSlot(String value);

	/**
	 * Returns the value of the '<em><b>Elements</b></em>' containment reference list.
	 * The list contents are of type {@link org.queuewright.model.qnet.NetworkElement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Elements</em>' containment reference list.
	 * @see org.queuewright.model.qnet.QnetPackage#getNetwork_Elements()
	 * @model containment="true"
	 * @generated
	 */
	EList<NetworkElement> getElements();

} // Network
