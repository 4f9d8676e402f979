/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Station</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A queue and one or more groups of servers.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Station#getCopies <em>Copies</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Station#getSpeeds <em>Speeds</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Station#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getStation()
 * @model
 * @generated
 */
public interface Station extends RoutingNode {
	/**
	 * Returns the value of the '<em><b>Copies</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Copies</em>' attribute.
	 * @see #setCopies(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getStation_Copies()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getCopies();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Station#getCopies <em>Copies</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Copies</em>' attribute.
	 * @see #getCopies()
	 * @generated
	 */
	void setCopies(String value);

	/**
	 * Returns the value of the '<em><b>Speeds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Speeds</em>' attribute.
	 * @see #setSpeeds(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getStation_Speeds()
	 * @model dataType="org.queuewright.model.qnet.ExpressionList"
	 * @generated
	 */
	String getSpeeds();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Station#getSpeeds <em>Speeds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speeds</em>' attribute.
	 * @see #getSpeeds()
	 * @generated
	 */
	void setSpeeds(String value);

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.queuewright.model.qnet.StationPart}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.queuewright.model.qnet.QnetPackage#getStation_Parts()
	 * @model containment="true"
	 * @generated
	 */
	EList<StationPart> getParts();

} // Station
