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
 *   <li>{@link org.queuewright.model.qnet.Server#getShifts <em>Shifts</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getShiftLengths <em>Shift Lengths</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getAtShiftEnd <em>At Shift End</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getUptime <em>Uptime</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getRepair <em>Repair</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getFails <em>Fails</em>}</li>
 *   <li>{@link org.queuewright.model.qnet.Server#getAtFailure <em>At Failure</em>}</li>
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
	 * Returns the value of the '<em><b>Shifts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shifts</em>' attribute.
	 * @see #setShifts(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_Shifts()
	 * @model dataType="org.queuewright.model.qnet.ExpressionList"
	 * @generated
	 */
	String getShifts();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getShifts <em>Shifts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shifts</em>' attribute.
	 * @see #getShifts()
	 * @generated
	 */
	void setShifts(String value);

	/**
	 * Returns the value of the '<em><b>Shift Lengths</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shift Lengths</em>' attribute.
	 * @see #setShiftLengths(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_ShiftLengths()
	 * @model dataType="org.queuewright.model.qnet.ExpressionList"
	 * @generated
	 */
	String getShiftLengths();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getShiftLengths <em>Shift Lengths</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shift Lengths</em>' attribute.
	 * @see #getShiftLengths()
	 * @generated
	 */
	void setShiftLengths(String value);

	/**
	 * Returns the value of the '<em><b>At Shift End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>At Shift End</em>' attribute.
	 * @see #setAtShiftEnd(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_AtShiftEnd()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getAtShiftEnd();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getAtShiftEnd <em>At Shift End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Shift End</em>' attribute.
	 * @see #getAtShiftEnd()
	 * @generated
	 */
	void setAtShiftEnd(String value);

	/**
	 * Returns the value of the '<em><b>Uptime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Uptime</em>' attribute.
	 * @see #setUptime(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_Uptime()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getUptime();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getUptime <em>Uptime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Uptime</em>' attribute.
	 * @see #getUptime()
	 * @generated
	 */
	void setUptime(String value);

	/**
	 * Returns the value of the '<em><b>Repair</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Repair</em>' attribute.
	 * @see #setRepair(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_Repair()
	 * @model dataType="org.queuewright.model.qnet.Distribution"
	 * @generated
	 */
	String getRepair();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getRepair <em>Repair</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repair</em>' attribute.
	 * @see #getRepair()
	 * @generated
	 */
	void setRepair(String value);

	/**
	 * Returns the value of the '<em><b>Fails</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fails</em>' attribute.
	 * @see #setFails(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_Fails()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getFails();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getFails <em>Fails</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fails</em>' attribute.
	 * @see #getFails()
	 * @generated
	 */
	void setFails(String value);

	/**
	 * Returns the value of the '<em><b>At Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>At Failure</em>' attribute.
	 * @see #setAtFailure(String)
	 * @see org.queuewright.model.qnet.QnetPackage#getServer_AtFailure()
	 * @model dataType="org.queuewright.model.qnet.Keyword"
	 * @generated
	 */
	String getAtFailure();

	/**
	 * Sets the value of the '{@link org.queuewright.model.qnet.Server#getAtFailure <em>At Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Failure</em>' attribute.
	 * @see #getAtFailure()
	 * @generated
	 */
	void setAtFailure(String value);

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
