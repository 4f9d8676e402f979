/**
 */
package org.queuewright.model.qnet;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fork</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Sends tasks down its outgoing links.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Fork#getTasks <em>Tasks</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getFork()
 * @model
 * @generated
 */
public interface Fork extends Node {
	/**
	 * Returns the value of the '<em><b>Tasks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tasks</em>' attribute.
	 * @see #setTasks(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getFork_Tasks()
	 * @model dataType="org.queuewright.model.qnet.Text"
	 * @generated
	 */
	String getTasks();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Fork#getTasks <em>Tasks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tasks</em>' attribute.
	 * @see #getTasks()
	 * @generated
	 */
	void setTasks(String value);

} // Fork
