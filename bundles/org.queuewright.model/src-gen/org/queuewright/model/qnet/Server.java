/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Server</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A group of like servers.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.queuewright.model.qnet.Server#getCount <em>Count</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getService <em>Service</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getServices <em>Services</em>}</li>
 * </ul>
 *
 * @see org.queuewright.model.qnet.QnetPackage#getServer()
 * @model
 * @generated
 */
public interface Server extends StationPart {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_Count()
	 * @model dataType="org.queuewright.model.qnet.Expression"
	 * @generated
	 */
	String getCount();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(String value);

	/**
	 * Returns the value of the '<em><b>Service</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Service</em>' attribute.
	 * @see #setService(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_Service()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getService();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getService <em>Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Service</em>' attribute.
	 * @see #getService()
	 * @generated
	 */
	void setService(String value);

	/**
	 * Returns the value of the '<em><b>Services</b></em>' containment reference list.
	 * The list contents are of type {@link org.queuewright.model.qnet.Service}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Services</em>' containment reference list.
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_Services()
	 * @model containment="true"
	 * @generated
	 */
	EList<Service> getServices();

} // Server
