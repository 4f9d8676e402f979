/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Region</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Limits the jobs in a set of stations and routers.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Region#getCapacity <em>Capacity</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Region#getWhenFull <em>When Full</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Region#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getRegion()
 * @model
 * @generated
 */
public interface Region extends NamedElement {
	/**
	 * Returns the value of the '<em><b>Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacity</em>' attribute.
	 * @see #setCapacity(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRegion_Capacity()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getCapacity();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Region#getCapacity <em>Capacity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacity</em>' attribute.
	 * @see #getCapacity()
	 * @generated
	 */
	void setCapacity(String value);

	/**
	 * Returns the value of the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>When Full</em>' attribute.
	 * @see #setWhenFull(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getRegion_WhenFull()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getWhenFull();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Region#getWhenFull <em>When Full</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>When Full</em>' attribute.
	 * @see #getWhenFull()
	 * @generated
	 */
	void setWhenFull(String value);

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.queuewright.model.qnet.RegionPart}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.queuewright.model.qnet.QnetPackage#getRegion_Parts()
	 * @model containment="true"
	 * @generated
	 */
	EList<RegionPart> getParts();

} // Region
