/**
 */
package org.queuewright.model.qnet;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each operation of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.queuewright.model.qnet.QnetFactory
 * @model kind="package"
 * @generated
 */
public interface QnetPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "qnet";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:queuewright:model:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "qnet";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	QnetPackage eINSTANCE = org.queuewright.model.qnet.impl.QnetPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ElementImpl <em>Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ElementImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getElement()
	 * @generated
	 */
	int ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__DESCRIPTION = 0;

	/**
	 * The number of structural features of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_FEATURE_COUNT = 1;

	/**
	 * The number of operations of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.NetworkImpl <em>Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.NetworkImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNetwork()
	 * @generated
	 */
	int NETWORK = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Time Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__TIME_UNIT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Slot</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__SLOT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Elements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK__ELEMENTS = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.NetworkElementImpl <em>Network Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.NetworkElementImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNetworkElement()
	 * @generated
	 */
	int NETWORK_ELEMENT = 2;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_ELEMENT__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The number of structural features of the '<em>Network Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_ELEMENT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Network Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NETWORK_ELEMENT_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.NamedElementImpl <em>Named Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.NamedElementImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNamedElement()
	 * @generated
	 */
	int NAMED_ELEMENT = 3;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_ELEMENT__DESCRIPTION = NETWORK_ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_ELEMENT__NAME = NETWORK_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Named Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_ELEMENT_FEATURE_COUNT = NETWORK_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Named Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_ELEMENT_OPERATION_COUNT = NETWORK_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ParameterImpl <em>Parameter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ParameterImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getParameter()
	 * @generated
	 */
	int PARAMETER = 4;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__DESCRIPTION = NAMED_ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__VALUE = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.JobClassImpl <em>Job Class</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.JobClassImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getJobClass()
	 * @generated
	 */
	int JOB_CLASS = 5;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOB_CLASS__DESCRIPTION = NAMED_ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOB_CLASS__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Priority</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOB_CLASS__PRIORITY = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Population</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOB_CLASS__POPULATION = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOB_CLASS__START = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Job Class</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOB_CLASS_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Job Class</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOB_CLASS_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.NodeImpl <em>Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.NodeImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNode()
	 * @generated
	 */
	int NODE = 6;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__DESCRIPTION = NAMED_ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__X = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__Y = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.RoutingNodeImpl <em>Routing Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.RoutingNodeImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRoutingNode()
	 * @generated
	 */
	int ROUTING_NODE = 7;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE__NAME = NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE__ROUTING = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE__TIES = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE__CHOICES = NODE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Routing Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE_FEATURE_COUNT = NODE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Routing Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTING_NODE_OPERATION_COUNT = NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.SourceImpl <em>Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.SourceImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSource()
	 * @generated
	 */
	int SOURCE = 8;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__DESCRIPTION = ROUTING_NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__NAME = ROUTING_NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__X = ROUTING_NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__Y = ROUTING_NODE__Y;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__ROUTING = ROUTING_NODE__ROUTING;

	/**
	 * The feature id for the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__TIES = ROUTING_NODE__TIES;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__CHOICES = ROUTING_NODE__CHOICES;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__JOB_CLASS = ROUTING_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Interarrival</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__INTERARRIVAL = ROUTING_NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Batch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__BATCH = ROUTING_NODE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE_FEATURE_COUNT = ROUTING_NODE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE_OPERATION_COUNT = ROUTING_NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.StationImpl <em>Station</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.StationImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getStation()
	 * @generated
	 */
	int STATION = 9;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__DESCRIPTION = ROUTING_NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__NAME = ROUTING_NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__X = ROUTING_NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__Y = ROUTING_NODE__Y;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__ROUTING = ROUTING_NODE__ROUTING;

	/**
	 * The feature id for the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__TIES = ROUTING_NODE__TIES;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__CHOICES = ROUTING_NODE__CHOICES;

	/**
	 * The feature id for the '<em><b>Copies</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__COPIES = ROUTING_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Speeds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__SPEEDS = ROUTING_NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__PARTS = ROUTING_NODE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_FEATURE_COUNT = ROUTING_NODE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_OPERATION_COUNT = ROUTING_NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.StationPartImpl <em>Station Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.StationPartImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getStationPart()
	 * @generated
	 */
	int STATION_PART = 10;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_PART__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The number of structural features of the '<em>Station Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_PART_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Station Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_PART_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.QueueImpl <em>Queue</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.QueueImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getQueue()
	 * @generated
	 */
	int QUEUE = 11;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE__DESCRIPTION = STATION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE__CAPACITY = STATION_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE__WHEN_FULL = STATION_PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Discipline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE__DISCIPLINE = STATION_PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Within</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE__WITHIN = STATION_PART_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Preemption</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE__PREEMPTION = STATION_PART_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Patience</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE__PATIENCE = STATION_PART_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Queue</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE_FEATURE_COUNT = STATION_PART_FEATURE_COUNT + 6;

	/**
	 * The number of operations of the '<em>Queue</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUEUE_OPERATION_COUNT = STATION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ClassQueueImpl <em>Class Queue</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ClassQueueImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getClassQueue()
	 * @generated
	 */
	int CLASS_QUEUE = 12;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_QUEUE__DESCRIPTION = STATION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_QUEUE__JOB_CLASS = STATION_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_QUEUE__WHEN_FULL = STATION_PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Patience</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_QUEUE__PATIENCE = STATION_PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_QUEUE__WEIGHT = STATION_PART_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Class Queue</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_QUEUE_FEATURE_COUNT = STATION_PART_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Class Queue</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CLASS_QUEUE_OPERATION_COUNT = STATION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.BalkImpl <em>Balk</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.BalkImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getBalk()
	 * @generated
	 */
	int BALK = 13;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BALK__DESCRIPTION = STATION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BALK__JOB_CLASS = STATION_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BALK__FROM = STATION_PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BALK__PROBABILITY = STATION_PART_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Balk</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BALK_FEATURE_COUNT = STATION_PART_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Balk</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BALK_OPERATION_COUNT = STATION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.InitialImpl <em>Initial</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.InitialImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getInitial()
	 * @generated
	 */
	int INITIAL = 14;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL__DESCRIPTION = STATION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL__JOB_CLASS = STATION_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Jobs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL__JOBS = STATION_PART_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Initial</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_FEATURE_COUNT = STATION_PART_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Initial</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INITIAL_OPERATION_COUNT = STATION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.RouteImpl <em>Route</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.RouteImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRoute()
	 * @generated
	 */
	int ROUTE = 15;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__DESCRIPTION = STATION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__JOB_CLASS = STATION_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__ROUTING = STATION_PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__TIES = STATION_PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE__CHOICES = STATION_PART_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Route</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE_FEATURE_COUNT = STATION_PART_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Route</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTE_OPERATION_COUNT = STATION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ServerImpl <em>Server</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ServerImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getServer()
	 * @generated
	 */
	int SERVER = 16;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__DESCRIPTION = STATION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__COUNT = STATION_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Service</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__SERVICE = STATION_PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Shifts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__SHIFTS = STATION_PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Shift Lengths</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__SHIFT_LENGTHS = STATION_PART_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>At Shift End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__AT_SHIFT_END = STATION_PART_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Uptime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__UPTIME = STATION_PART_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Repair</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__REPAIR = STATION_PART_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Fails</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__FAILS = STATION_PART_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>At Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__AT_FAILURE = STATION_PART_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Services</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER__SERVICES = STATION_PART_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Server</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER_FEATURE_COUNT = STATION_PART_FEATURE_COUNT + 10;

	/**
	 * The number of operations of the '<em>Server</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVER_OPERATION_COUNT = STATION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ServiceImpl <em>Service</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ServiceImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getService()
	 * @generated
	 */
	int SERVICE = 17;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE__JOB_CLASS = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE__FROM = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE__TIME = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Service</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Service</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SERVICE_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.SqnNodeImpl <em>Sqn Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.SqnNodeImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSqnNode()
	 * @generated
	 */
	int SQN_NODE = 18;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__DESCRIPTION = ROUTING_NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__NAME = ROUTING_NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__X = ROUTING_NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__Y = ROUTING_NODE__Y;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__ROUTING = ROUTING_NODE__ROUTING;

	/**
	 * The feature id for the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__TIES = ROUTING_NODE__TIES;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__CHOICES = ROUTING_NODE__CHOICES;

	/**
	 * The feature id for the '<em><b>Service</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__SERVICE = ROUTING_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Bin Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__BIN_CAPACITY = ROUTING_NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE__WHEN_FULL = ROUTING_NODE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Sqn Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE_FEATURE_COUNT = ROUTING_NODE_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Sqn Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SQN_NODE_OPERATION_COUNT = ROUTING_NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.RouterImpl <em>Router</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.RouterImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRouter()
	 * @generated
	 */
	int ROUTER = 19;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__DESCRIPTION = ROUTING_NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__NAME = ROUTING_NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__X = ROUTING_NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__Y = ROUTING_NODE__Y;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__ROUTING = ROUTING_NODE__ROUTING;

	/**
	 * The feature id for the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__TIES = ROUTING_NODE__TIES;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__CHOICES = ROUTING_NODE__CHOICES;

	/**
	 * The feature id for the '<em><b>Routes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER__ROUTES = ROUTING_NODE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Router</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER_FEATURE_COUNT = ROUTING_NODE_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Router</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROUTER_OPERATION_COUNT = ROUTING_NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ForkImpl <em>Fork</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ForkImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getFork()
	 * @generated
	 */
	int FORK = 20;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORK__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORK__NAME = NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORK__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORK__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Tasks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORK__TASKS = NODE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Fork</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORK_FEATURE_COUNT = NODE_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Fork</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FORK_OPERATION_COUNT = NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.JoinImpl <em>Join</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.JoinImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getJoin()
	 * @generated
	 */
	int JOIN = 21;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__DESCRIPTION = ROUTING_NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__NAME = ROUTING_NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__X = ROUTING_NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__Y = ROUTING_NODE__Y;

	/**
	 * The feature id for the '<em><b>Routing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__ROUTING = ROUTING_NODE__ROUTING;

	/**
	 * The feature id for the '<em><b>Ties</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__TIES = ROUTING_NODE__TIES;

	/**
	 * The feature id for the '<em><b>Choices</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__CHOICES = ROUTING_NODE__CHOICES;

	/**
	 * The feature id for the '<em><b>Quorum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__QUORUM = ROUTING_NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Routes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN__ROUTES = ROUTING_NODE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Join</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN_FEATURE_COUNT = ROUTING_NODE_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Join</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JOIN_OPERATION_COUNT = ROUTING_NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.SinkImpl <em>Sink</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.SinkImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSink()
	 * @generated
	 */
	int SINK = 22;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINK__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINK__NAME = NODE__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINK__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINK__Y = NODE__Y;

	/**
	 * The number of structural features of the '<em>Sink</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINK_FEATURE_COUNT = NODE_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Sink</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SINK_OPERATION_COUNT = NODE_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.LinkImpl <em>Link</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.LinkImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getLink()
	 * @generated
	 */
	int LINK = 23;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__DESCRIPTION = NETWORK_ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__FROM = NETWORK_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__TO = NETWORK_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Probability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__PROBABILITY = NETWORK_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__WEIGHT = NETWORK_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Tasks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__TASKS = NETWORK_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__JOB_CLASS = NETWORK_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Becomes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__BECOMES = NETWORK_ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>On</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__ON = NETWORK_ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Bendpoints</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__BENDPOINTS = NETWORK_ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_FEATURE_COUNT = NETWORK_ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The number of operations of the '<em>Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_OPERATION_COUNT = NETWORK_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.RegionImpl <em>Region</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.RegionImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRegion()
	 * @generated
	 */
	int REGION = 24;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__DESCRIPTION = NAMED_ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__CAPACITY = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__WHEN_FULL = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION__PARTS = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Region</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of operations of the '<em>Region</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.RegionPartImpl <em>Region Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.RegionPartImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRegionPart()
	 * @generated
	 */
	int REGION_PART = 25;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION_PART__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The number of structural features of the '<em>Region Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION_PART_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Region Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REGION_PART_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.MemberImpl <em>Member</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.MemberImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getMember()
	 * @generated
	 */
	int MEMBER = 26;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER__DESCRIPTION = REGION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Node</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER__NODE = REGION_PART_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Member</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER_FEATURE_COUNT = REGION_PART_FEATURE_COUNT + 1;

	/**
	 * The number of operations of the '<em>Member</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEMBER_OPERATION_COUNT = REGION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.LimitImpl <em>Limit</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.LimitImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getLimit()
	 * @generated
	 */
	int LIMIT = 27;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__DESCRIPTION = REGION_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__JOB_CLASS = REGION_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Capacity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__CAPACITY = REGION_PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>When Full</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__WHEN_FULL = REGION_PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT__SIZE = REGION_PART_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Limit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_FEATURE_COUNT = REGION_PART_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Limit</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LIMIT_OPERATION_COUNT = REGION_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ExperimentImpl <em>Experiment</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ExperimentImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExperiment()
	 * @generated
	 */
	int EXPERIMENT = 28;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__DESCRIPTION = NAMED_ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__NAME = NAMED_ELEMENT__NAME;

	/**
	 * The feature id for the '<em><b>Horizon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__HORIZON = NAMED_ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Warmup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__WARMUP = NAMED_ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Replications</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__REPLICATIONS = NAMED_ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Precision</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__PRECISION = NAMED_ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Absolute</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__ABSOLUTE = NAMED_ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Confidence</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__CONFIDENCE = NAMED_ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__TOLERANCE = NAMED_ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__SEED = NAMED_ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Measures</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__MEASURES = NAMED_ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT__PARTS = NAMED_ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Experiment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT_FEATURE_COUNT = NAMED_ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The number of operations of the '<em>Experiment</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT_OPERATION_COUNT = NAMED_ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ExperimentPartImpl <em>Experiment Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ExperimentPartImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExperimentPart()
	 * @generated
	 */
	int EXPERIMENT_PART = 29;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT_PART__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The number of structural features of the '<em>Experiment Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT_PART_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of operations of the '<em>Experiment Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPERIMENT_PART_OPERATION_COUNT = ELEMENT_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.SweepImpl <em>Sweep</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.SweepImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSweep()
	 * @generated
	 */
	int SWEEP = 30;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP__DESCRIPTION = EXPERIMENT_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP__PARAMETER = EXPERIMENT_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP__VALUES = EXPERIMENT_PART_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Sweep</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_FEATURE_COUNT = EXPERIMENT_PART_FEATURE_COUNT + 2;

	/**
	 * The number of operations of the '<em>Sweep</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SWEEP_OPERATION_COUNT = EXPERIMENT_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.queuewright.model.qnet.impl.ExpectImpl <em>Expect</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.queuewright.model.qnet.impl.ExpectImpl
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExpect()
	 * @generated
	 */
	int EXPECT = 31;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__DESCRIPTION = EXPERIMENT_PART__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Node</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__NODE = EXPERIMENT_PART_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Job Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__JOB_CLASS = EXPERIMENT_PART_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Measure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__MEASURE = EXPERIMENT_PART_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>At</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__AT = EXPERIMENT_PART_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__AT_LEAST = EXPERIMENT_PART_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__AT_MOST = EXPERIMENT_PART_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__VALUE = EXPERIMENT_PART_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__TOLERANCE = EXPERIMENT_PART_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Half Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__HALF_WIDTH = EXPERIMENT_PART_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Where</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT__WHERE = EXPERIMENT_PART_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Expect</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT_FEATURE_COUNT = EXPERIMENT_PART_FEATURE_COUNT + 10;

	/**
	 * The number of operations of the '<em>Expect</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EXPECT_OPERATION_COUNT = EXPERIMENT_PART_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '<em>Text</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getText()
	 * @generated
	 */
	int TEXT = 32;

	/**
	 * The meta object id for the '<em>Expression</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExpression()
	 * @generated
	 */
	int EXPRESSION = 33;

	/**
	 * The meta object id for the '<em>Expression List</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExpressionList()
	 * @generated
	 */
	int EXPRESSION_LIST = 34;

	/**
	 * The meta object id for the '<em>Distribution</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getDistribution()
	 * @generated
	 */
	int DISTRIBUTION = 35;

	/**
	 * The meta object id for the '<em>Keyword</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getKeyword()
	 * @generated
	 */
	int KEYWORD = 36;

	/**
	 * The meta object id for the '<em>Node Name</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNodeName()
	 * @generated
	 */
	int NODE_NAME = 37;

	/**
	 * The meta object id for the '<em>Class Name</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getClassName()
	 * @generated
	 */
	int CLASS_NAME = 38;

	/**
	 * The meta object id for the '<em>Parameter Name</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getParameterName()
	 * @generated
	 */
	int PARAMETER_NAME = 39;

	/**
	 * The meta object id for the '<em>Coordinate</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see java.lang.String
	 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getCoordinate()
	 * @generated
	 */
	int COORDINATE = 40;


	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Element <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Element</em>'.
	 * @see org.queuewright.model.qnet.Element
	 * @generated
	 */
	EClass getElement();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Element#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.queuewright.model.qnet.Element#getDescription()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Description();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Network <em>Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Network</em>'.
	 * @see org.queuewright.model.qnet.Network
	 * @generated
	 */
	EClass getNetwork();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Network#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.queuewright.model.qnet.Network#getName()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Network#getTimeUnit <em>Time Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time Unit</em>'.
	 * @see org.queuewright.model.qnet.Network#getTimeUnit()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_TimeUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Network#getSlot <em>Slot</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot</em>'.
	 * @see org.queuewright.model.qnet.Network#getSlot()
	 * @see #getNetwork()
	 * @generated
	 */
	EAttribute getNetwork_Slot();

	/**
	 * Returns the meta object for the containment reference list '{@link org.queuewright.model.qnet.Network#getElements <em>Elements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Elements</em>'.
	 * @see org.queuewright.model.qnet.Network#getElements()
	 * @see #getNetwork()
	 * @generated
	 */
	EReference getNetwork_Elements();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.NetworkElement <em>Network Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Network Element</em>'.
	 * @see org.queuewright.model.qnet.NetworkElement
	 * @generated
	 */
	EClass getNetworkElement();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.NamedElement <em>Named Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Named Element</em>'.
	 * @see org.queuewright.model.qnet.NamedElement
	 * @generated
	 */
	EClass getNamedElement();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.NamedElement#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.queuewright.model.qnet.NamedElement#getName()
	 * @see #getNamedElement()
	 * @generated
	 */
	EAttribute getNamedElement_Name();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Parameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter</em>'.
	 * @see org.queuewright.model.qnet.Parameter
	 * @generated
	 */
	EClass getParameter();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Parameter#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.queuewright.model.qnet.Parameter#getValue()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Value();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.JobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.JobClass
	 * @generated
	 */
	EClass getJobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.JobClass#getPriority <em>Priority</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Priority</em>'.
	 * @see org.queuewright.model.qnet.JobClass#getPriority()
	 * @see #getJobClass()
	 * @generated
	 */
	EAttribute getJobClass_Priority();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.JobClass#getPopulation <em>Population</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Population</em>'.
	 * @see org.queuewright.model.qnet.JobClass#getPopulation()
	 * @see #getJobClass()
	 * @generated
	 */
	EAttribute getJobClass_Population();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.JobClass#getStart <em>Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start</em>'.
	 * @see org.queuewright.model.qnet.JobClass#getStart()
	 * @see #getJobClass()
	 * @generated
	 */
	EAttribute getJobClass_Start();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Node <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Node</em>'.
	 * @see org.queuewright.model.qnet.Node
	 * @generated
	 */
	EClass getNode();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Node#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.queuewright.model.qnet.Node#getX()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_X();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Node#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.queuewright.model.qnet.Node#getY()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Y();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.RoutingNode <em>Routing Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Routing Node</em>'.
	 * @see org.queuewright.model.qnet.RoutingNode
	 * @generated
	 */
	EClass getRoutingNode();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.RoutingNode#getRouting <em>Routing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Routing</em>'.
	 * @see org.queuewright.model.qnet.RoutingNode#getRouting()
	 * @see #getRoutingNode()
	 * @generated
	 */
	EAttribute getRoutingNode_Routing();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.RoutingNode#getTies <em>Ties</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ties</em>'.
	 * @see org.queuewright.model.qnet.RoutingNode#getTies()
	 * @see #getRoutingNode()
	 * @generated
	 */
	EAttribute getRoutingNode_Ties();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.RoutingNode#getChoices <em>Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Choices</em>'.
	 * @see org.queuewright.model.qnet.RoutingNode#getChoices()
	 * @see #getRoutingNode()
	 * @generated
	 */
	EAttribute getRoutingNode_Choices();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Source <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Source</em>'.
	 * @see org.queuewright.model.qnet.Source
	 * @generated
	 */
	EClass getSource();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Source#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Source#getJobClass()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Source#getInterarrival <em>Interarrival</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interarrival</em>'.
	 * @see org.queuewright.model.qnet.Source#getInterarrival()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Interarrival();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Source#getBatch <em>Batch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Batch</em>'.
	 * @see org.queuewright.model.qnet.Source#getBatch()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Batch();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Station <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Station</em>'.
	 * @see org.queuewright.model.qnet.Station
	 * @generated
	 */
	EClass getStation();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Station#getCopies <em>Copies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Copies</em>'.
	 * @see org.queuewright.model.qnet.Station#getCopies()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Copies();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Station#getSpeeds <em>Speeds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Speeds</em>'.
	 * @see org.queuewright.model.qnet.Station#getSpeeds()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Speeds();

	/**
	 * Returns the meta object for the containment reference list '{@link org.queuewright.model.qnet.Station#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.queuewright.model.qnet.Station#getParts()
	 * @see #getStation()
	 * @generated
	 */
	EReference getStation_Parts();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.StationPart <em>Station Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Station Part</em>'.
	 * @see org.queuewright.model.qnet.StationPart
	 * @generated
	 */
	EClass getStationPart();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Queue <em>Queue</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Queue</em>'.
	 * @see org.queuewright.model.qnet.Queue
	 * @generated
	 */
	EClass getQueue();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Queue#getCapacity <em>Capacity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacity</em>'.
	 * @see org.queuewright.model.qnet.Queue#getCapacity()
	 * @see #getQueue()
	 * @generated
	 */
	EAttribute getQueue_Capacity();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Queue#getWhenFull <em>When Full</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When Full</em>'.
	 * @see org.queuewright.model.qnet.Queue#getWhenFull()
	 * @see #getQueue()
	 * @generated
	 */
	EAttribute getQueue_WhenFull();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Queue#getDiscipline <em>Discipline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Discipline</em>'.
	 * @see org.queuewright.model.qnet.Queue#getDiscipline()
	 * @see #getQueue()
	 * @generated
	 */
	EAttribute getQueue_Discipline();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Queue#getWithin <em>Within</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Within</em>'.
	 * @see org.queuewright.model.qnet.Queue#getWithin()
	 * @see #getQueue()
	 * @generated
	 */
	EAttribute getQueue_Within();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Queue#getPreemption <em>Preemption</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Preemption</em>'.
	 * @see org.queuewright.model.qnet.Queue#getPreemption()
	 * @see #getQueue()
	 * @generated
	 */
	EAttribute getQueue_Preemption();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Queue#getPatience <em>Patience</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Patience</em>'.
	 * @see org.queuewright.model.qnet.Queue#getPatience()
	 * @see #getQueue()
	 * @generated
	 */
	EAttribute getQueue_Patience();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.ClassQueue <em>Class Queue</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Class Queue</em>'.
	 * @see org.queuewright.model.qnet.ClassQueue
	 * @generated
	 */
	EClass getClassQueue();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.ClassQueue#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.ClassQueue#getJobClass()
	 * @see #getClassQueue()
	 * @generated
	 */
	EAttribute getClassQueue_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.ClassQueue#getWhenFull <em>When Full</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When Full</em>'.
	 * @see org.queuewright.model.qnet.ClassQueue#getWhenFull()
	 * @see #getClassQueue()
	 * @generated
	 */
	EAttribute getClassQueue_WhenFull();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.ClassQueue#getPatience <em>Patience</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Patience</em>'.
	 * @see org.queuewright.model.qnet.ClassQueue#getPatience()
	 * @see #getClassQueue()
	 * @generated
	 */
	EAttribute getClassQueue_Patience();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.ClassQueue#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.queuewright.model.qnet.ClassQueue#getWeight()
	 * @see #getClassQueue()
	 * @generated
	 */
	EAttribute getClassQueue_Weight();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Balk <em>Balk</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Balk</em>'.
	 * @see org.queuewright.model.qnet.Balk
	 * @generated
	 */
	EClass getBalk();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Balk#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Balk#getJobClass()
	 * @see #getBalk()
	 * @generated
	 */
	EAttribute getBalk_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Balk#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.queuewright.model.qnet.Balk#getFrom()
	 * @see #getBalk()
	 * @generated
	 */
	EAttribute getBalk_From();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Balk#getProbability <em>Probability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Probability</em>'.
	 * @see org.queuewright.model.qnet.Balk#getProbability()
	 * @see #getBalk()
	 * @generated
	 */
	EAttribute getBalk_Probability();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Initial <em>Initial</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Initial</em>'.
	 * @see org.queuewright.model.qnet.Initial
	 * @generated
	 */
	EClass getInitial();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Initial#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Initial#getJobClass()
	 * @see #getInitial()
	 * @generated
	 */
	EAttribute getInitial_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Initial#getJobs <em>Jobs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Jobs</em>'.
	 * @see org.queuewright.model.qnet.Initial#getJobs()
	 * @see #getInitial()
	 * @generated
	 */
	EAttribute getInitial_Jobs();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Route <em>Route</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Route</em>'.
	 * @see org.queuewright.model.qnet.Route
	 * @generated
	 */
	EClass getRoute();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Route#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Route#getJobClass()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Route#getRouting <em>Routing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Routing</em>'.
	 * @see org.queuewright.model.qnet.Route#getRouting()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_Routing();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Route#getTies <em>Ties</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ties</em>'.
	 * @see org.queuewright.model.qnet.Route#getTies()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_Ties();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Route#getChoices <em>Choices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Choices</em>'.
	 * @see org.queuewright.model.qnet.Route#getChoices()
	 * @see #getRoute()
	 * @generated
	 */
	EAttribute getRoute_Choices();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Server <em>Server</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Server</em>'.
	 * @see org.queuewright.model.qnet.Server
	 * @generated
	 */
	EClass getServer();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.queuewright.model.qnet.Server#getCount()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_Count();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getService <em>Service</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Service</em>'.
	 * @see org.queuewright.model.qnet.Server#getService()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_Service();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getShifts <em>Shifts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shifts</em>'.
	 * @see org.queuewright.model.qnet.Server#getShifts()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_Shifts();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getShiftLengths <em>Shift Lengths</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shift Lengths</em>'.
	 * @see org.queuewright.model.qnet.Server#getShiftLengths()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_ShiftLengths();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getAtShiftEnd <em>At Shift End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Shift End</em>'.
	 * @see org.queuewright.model.qnet.Server#getAtShiftEnd()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_AtShiftEnd();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getUptime <em>Uptime</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Uptime</em>'.
	 * @see org.queuewright.model.qnet.Server#getUptime()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_Uptime();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getRepair <em>Repair</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Repair</em>'.
	 * @see org.queuewright.model.qnet.Server#getRepair()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_Repair();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getFails <em>Fails</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fails</em>'.
	 * @see org.queuewright.model.qnet.Server#getFails()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_Fails();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Server#getAtFailure <em>At Failure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Failure</em>'.
	 * @see org.queuewright.model.qnet.Server#getAtFailure()
	 * @see #getServer()
	 * @generated
	 */
	EAttribute getServer_AtFailure();

	/**
	 * Returns the meta object for the containment reference list '{@link org.queuewright.model.qnet.Server#getServices <em>Services</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Services</em>'.
	 * @see org.queuewright.model.qnet.Server#getServices()
	 * @see #getServer()
	 * @generated
	 */
	EReference getServer_Services();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Service <em>Service</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Service</em>'.
	 * @see org.queuewright.model.qnet.Service
	 * @generated
	 */
	EClass getService();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Service#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Service#getJobClass()
	 * @see #getService()
	 * @generated
	 */
	EAttribute getService_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Service#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.queuewright.model.qnet.Service#getFrom()
	 * @see #getService()
	 * @generated
	 */
	EAttribute getService_From();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Service#getTime <em>Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time</em>'.
	 * @see org.queuewright.model.qnet.Service#getTime()
	 * @see #getService()
	 * @generated
	 */
	EAttribute getService_Time();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.SqnNode <em>Sqn Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sqn Node</em>'.
	 * @see org.queuewright.model.qnet.SqnNode
	 * @generated
	 */
	EClass getSqnNode();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.SqnNode#getService <em>Service</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Service</em>'.
	 * @see org.queuewright.model.qnet.SqnNode#getService()
	 * @see #getSqnNode()
	 * @generated
	 */
	EAttribute getSqnNode_Service();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.SqnNode#getBinCapacity <em>Bin Capacity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bin Capacity</em>'.
	 * @see org.queuewright.model.qnet.SqnNode#getBinCapacity()
	 * @see #getSqnNode()
	 * @generated
	 */
	EAttribute getSqnNode_BinCapacity();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.SqnNode#getWhenFull <em>When Full</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When Full</em>'.
	 * @see org.queuewright.model.qnet.SqnNode#getWhenFull()
	 * @see #getSqnNode()
	 * @generated
	 */
	EAttribute getSqnNode_WhenFull();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Router <em>Router</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Router</em>'.
	 * @see org.queuewright.model.qnet.Router
	 * @generated
	 */
	EClass getRouter();

	/**
	 * Returns the meta object for the containment reference list '{@link org.queuewright.model.qnet.Router#getRoutes <em>Routes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Routes</em>'.
	 * @see org.queuewright.model.qnet.Router#getRoutes()
	 * @see #getRouter()
	 * @generated
	 */
	EReference getRouter_Routes();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Fork <em>Fork</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fork</em>'.
	 * @see org.queuewright.model.qnet.Fork
	 * @generated
	 */
	EClass getFork();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Fork#getTasks <em>Tasks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tasks</em>'.
	 * @see org.queuewright.model.qnet.Fork#getTasks()
	 * @see #getFork()
	 * @generated
	 */
	EAttribute getFork_Tasks();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Join <em>Join</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Join</em>'.
	 * @see org.queuewright.model.qnet.Join
	 * @generated
	 */
	EClass getJoin();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Join#getQuorum <em>Quorum</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quorum</em>'.
	 * @see org.queuewright.model.qnet.Join#getQuorum()
	 * @see #getJoin()
	 * @generated
	 */
	EAttribute getJoin_Quorum();

	/**
	 * Returns the meta object for the containment reference list '{@link org.queuewright.model.qnet.Join#getRoutes <em>Routes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Routes</em>'.
	 * @see org.queuewright.model.qnet.Join#getRoutes()
	 * @see #getJoin()
	 * @generated
	 */
	EReference getJoin_Routes();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Sink <em>Sink</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sink</em>'.
	 * @see org.queuewright.model.qnet.Sink
	 * @generated
	 */
	EClass getSink();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Link <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Link</em>'.
	 * @see org.queuewright.model.qnet.Link
	 * @generated
	 */
	EClass getLink();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.queuewright.model.qnet.Link#getFrom()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_From();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.queuewright.model.qnet.Link#getTo()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_To();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getProbability <em>Probability</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Probability</em>'.
	 * @see org.queuewright.model.qnet.Link#getProbability()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Probability();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.queuewright.model.qnet.Link#getWeight()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Weight();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getTasks <em>Tasks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tasks</em>'.
	 * @see org.queuewright.model.qnet.Link#getTasks()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Tasks();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Link#getJobClass()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getBecomes <em>Becomes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Becomes</em>'.
	 * @see org.queuewright.model.qnet.Link#getBecomes()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Becomes();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getOn <em>On</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>On</em>'.
	 * @see org.queuewright.model.qnet.Link#getOn()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_On();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Link#getBendpoints <em>Bendpoints</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bendpoints</em>'.
	 * @see org.queuewright.model.qnet.Link#getBendpoints()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Bendpoints();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Region <em>Region</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Region</em>'.
	 * @see org.queuewright.model.qnet.Region
	 * @generated
	 */
	EClass getRegion();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Region#getCapacity <em>Capacity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacity</em>'.
	 * @see org.queuewright.model.qnet.Region#getCapacity()
	 * @see #getRegion()
	 * @generated
	 */
	EAttribute getRegion_Capacity();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Region#getWhenFull <em>When Full</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When Full</em>'.
	 * @see org.queuewright.model.qnet.Region#getWhenFull()
	 * @see #getRegion()
	 * @generated
	 */
	EAttribute getRegion_WhenFull();

	/**
	 * Returns the meta object for the containment reference list '{@link org.queuewright.model.qnet.Region#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.queuewright.model.qnet.Region#getParts()
	 * @see #getRegion()
	 * @generated
	 */
	EReference getRegion_Parts();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.RegionPart <em>Region Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Region Part</em>'.
	 * @see org.queuewright.model.qnet.RegionPart
	 * @generated
	 */
	EClass getRegionPart();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Member <em>Member</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Member</em>'.
	 * @see org.queuewright.model.qnet.Member
	 * @generated
	 */
	EClass getMember();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Member#getNode <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Node</em>'.
	 * @see org.queuewright.model.qnet.Member#getNode()
	 * @see #getMember()
	 * @generated
	 */
	EAttribute getMember_Node();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Limit <em>Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Limit</em>'.
	 * @see org.queuewright.model.qnet.Limit
	 * @generated
	 */
	EClass getLimit();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Limit#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Limit#getJobClass()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Limit#getCapacity <em>Capacity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacity</em>'.
	 * @see org.queuewright.model.qnet.Limit#getCapacity()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_Capacity();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Limit#getWhenFull <em>When Full</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When Full</em>'.
	 * @see org.queuewright.model.qnet.Limit#getWhenFull()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_WhenFull();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Limit#getSize <em>Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Size</em>'.
	 * @see org.queuewright.model.qnet.Limit#getSize()
	 * @see #getLimit()
	 * @generated
	 */
	EAttribute getLimit_Size();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Experiment <em>Experiment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Experiment</em>'.
	 * @see org.queuewright.model.qnet.Experiment
	 * @generated
	 */
	EClass getExperiment();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getHorizon <em>Horizon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Horizon</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getHorizon()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Horizon();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getWarmup <em>Warmup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Warmup</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getWarmup()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Warmup();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getReplications <em>Replications</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Replications</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getReplications()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Replications();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getPrecision <em>Precision</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Precision</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getPrecision()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Precision();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getAbsolute <em>Absolute</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Absolute</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getAbsolute()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Absolute();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getConfidence <em>Confidence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Confidence</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getConfidence()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Confidence();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getTolerance <em>Tolerance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tolerance</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getTolerance()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Tolerance();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getSeed()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Seed();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Experiment#getMeasures <em>Measures</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measures</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getMeasures()
	 * @see #getExperiment()
	 * @generated
	 */
	EAttribute getExperiment_Measures();

	/**
	 * Returns the meta object for the containment reference list '{@link org.queuewright.model.qnet.Experiment#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.queuewright.model.qnet.Experiment#getParts()
	 * @see #getExperiment()
	 * @generated
	 */
	EReference getExperiment_Parts();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.ExperimentPart <em>Experiment Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Experiment Part</em>'.
	 * @see org.queuewright.model.qnet.ExperimentPart
	 * @generated
	 */
	EClass getExperimentPart();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Sweep <em>Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sweep</em>'.
	 * @see org.queuewright.model.qnet.Sweep
	 * @generated
	 */
	EClass getSweep();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Sweep#getParameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parameter</em>'.
	 * @see org.queuewright.model.qnet.Sweep#getParameter()
	 * @see #getSweep()
	 * @generated
	 */
	EAttribute getSweep_Parameter();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Sweep#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.queuewright.model.qnet.Sweep#getValues()
	 * @see #getSweep()
	 * @generated
	 */
	EAttribute getSweep_Values();

	/**
	 * Returns the meta object for class '{@link org.queuewright.model.qnet.Expect <em>Expect</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Expect</em>'.
	 * @see org.queuewright.model.qnet.Expect
	 * @generated
	 */
	EClass getExpect();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getNode <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Node</em>'.
	 * @see org.queuewright.model.qnet.Expect#getNode()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_Node();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getJobClass <em>Job Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Job Class</em>'.
	 * @see org.queuewright.model.qnet.Expect#getJobClass()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_JobClass();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getMeasure <em>Measure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measure</em>'.
	 * @see org.queuewright.model.qnet.Expect#getMeasure()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_Measure();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getAt <em>At</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At</em>'.
	 * @see org.queuewright.model.qnet.Expect#getAt()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_At();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getAtLeast <em>At Least</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Least</em>'.
	 * @see org.queuewright.model.qnet.Expect#getAtLeast()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_AtLeast();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getAtMost <em>At Most</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Most</em>'.
	 * @see org.queuewright.model.qnet.Expect#getAtMost()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_AtMost();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.queuewright.model.qnet.Expect#getValue()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getTolerance <em>Tolerance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tolerance</em>'.
	 * @see org.queuewright.model.qnet.Expect#getTolerance()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_Tolerance();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getHalfWidth <em>Half Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Half Width</em>'.
	 * @see org.queuewright.model.qnet.Expect#getHalfWidth()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_HalfWidth();

	/**
	 * Returns the meta object for the attribute '{@link org.queuewright.model.qnet.Expect#getWhere <em>Where</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Where</em>'.
	 * @see org.queuewright.model.qnet.Expect#getWhere()
	 * @see #getExpect()
	 * @generated
	 */
	EAttribute getExpect_Where();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Free text, or text with a syntax of its own.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Text</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getText();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Expression</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A number expression, as typed.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Expression</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getExpression();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Expression List</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Number expressions with commas between them, as typed.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Expression List</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getExpressionList();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A distribution with named arguments, as typed.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Distribution</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getDistribution();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Keyword</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * One of a fixed set of words, as typed.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Keyword</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getKeyword();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Node Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * The name of a node.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Node Name</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getNodeName();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Class Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * The name of a class.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Class Name</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getClassName();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Parameter Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * The name of a parameter.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Parameter Name</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getParameterName();

	/**
	 * Returns the meta object for data type '{@link java.lang.String <em>Coordinate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A plain number of pixels in the drawing.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Coordinate</em>'.
	 * @see java.lang.String
	 * @model instanceClass="java.lang.String"
	 * @generated
	 */
	EDataType getCoordinate();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	QnetFactory getQnetFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each operation of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ElementImpl <em>Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ElementImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getElement()
		 * @generated
		 */
		EClass ELEMENT = eINSTANCE.getElement();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__DESCRIPTION = eINSTANCE.getElement_Description();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.NetworkImpl <em>Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.NetworkImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNetwork()
		 * @generated
		 */
		EClass NETWORK = eINSTANCE.getNetwork();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__NAME = eINSTANCE.getNetwork_Name();

		/**
		 * The meta object literal for the '<em><b>Time Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__TIME_UNIT = eINSTANCE.getNetwork_TimeUnit();

		/**
		 * The meta object literal for the '<em><b>Slot</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NETWORK__SLOT = eINSTANCE.getNetwork_Slot();

		/**
		 * The meta object literal for the '<em><b>Elements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NETWORK__ELEMENTS = eINSTANCE.getNetwork_Elements();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.NetworkElementImpl <em>Network Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.NetworkElementImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNetworkElement()
		 * @generated
		 */
		EClass NETWORK_ELEMENT = eINSTANCE.getNetworkElement();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.NamedElementImpl <em>Named Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.NamedElementImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNamedElement()
		 * @generated
		 */
		EClass NAMED_ELEMENT = eINSTANCE.getNamedElement();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NAMED_ELEMENT__NAME = eINSTANCE.getNamedElement_Name();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ParameterImpl <em>Parameter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ParameterImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getParameter()
		 * @generated
		 */
		EClass PARAMETER = eINSTANCE.getParameter();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__VALUE = eINSTANCE.getParameter_Value();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.JobClassImpl <em>Job Class</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.JobClassImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getJobClass()
		 * @generated
		 */
		EClass JOB_CLASS = eINSTANCE.getJobClass();

		/**
		 * The meta object literal for the '<em><b>Priority</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JOB_CLASS__PRIORITY = eINSTANCE.getJobClass_Priority();

		/**
		 * The meta object literal for the '<em><b>Population</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JOB_CLASS__POPULATION = eINSTANCE.getJobClass_Population();

		/**
		 * The meta object literal for the '<em><b>Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JOB_CLASS__START = eINSTANCE.getJobClass_Start();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.NodeImpl <em>Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.NodeImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNode()
		 * @generated
		 */
		EClass NODE = eINSTANCE.getNode();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__X = eINSTANCE.getNode_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__Y = eINSTANCE.getNode_Y();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.RoutingNodeImpl <em>Routing Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.RoutingNodeImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRoutingNode()
		 * @generated
		 */
		EClass ROUTING_NODE = eINSTANCE.getRoutingNode();

		/**
		 * The meta object literal for the '<em><b>Routing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTING_NODE__ROUTING = eINSTANCE.getRoutingNode_Routing();

		/**
		 * The meta object literal for the '<em><b>Ties</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTING_NODE__TIES = eINSTANCE.getRoutingNode_Ties();

		/**
		 * The meta object literal for the '<em><b>Choices</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTING_NODE__CHOICES = eINSTANCE.getRoutingNode_Choices();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.SourceImpl <em>Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.SourceImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSource()
		 * @generated
		 */
		EClass SOURCE = eINSTANCE.getSource();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__JOB_CLASS = eINSTANCE.getSource_JobClass();

		/**
		 * The meta object literal for the '<em><b>Interarrival</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__INTERARRIVAL = eINSTANCE.getSource_Interarrival();

		/**
		 * The meta object literal for the '<em><b>Batch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__BATCH = eINSTANCE.getSource_Batch();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.StationImpl <em>Station</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.StationImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getStation()
		 * @generated
		 */
		EClass STATION = eINSTANCE.getStation();

		/**
		 * The meta object literal for the '<em><b>Copies</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__COPIES = eINSTANCE.getStation_Copies();

		/**
		 * The meta object literal for the '<em><b>Speeds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__SPEEDS = eINSTANCE.getStation_Speeds();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STATION__PARTS = eINSTANCE.getStation_Parts();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.StationPartImpl <em>Station Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.StationPartImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getStationPart()
		 * @generated
		 */
		EClass STATION_PART = eINSTANCE.getStationPart();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.QueueImpl <em>Queue</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.QueueImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getQueue()
		 * @generated
		 */
		EClass QUEUE = eINSTANCE.getQueue();

		/**
		 * The meta object literal for the '<em><b>Capacity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUEUE__CAPACITY = eINSTANCE.getQueue_Capacity();

		/**
		 * The meta object literal for the '<em><b>When Full</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUEUE__WHEN_FULL = eINSTANCE.getQueue_WhenFull();

		/**
		 * The meta object literal for the '<em><b>Discipline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUEUE__DISCIPLINE = eINSTANCE.getQueue_Discipline();

		/**
		 * The meta object literal for the '<em><b>Within</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUEUE__WITHIN = eINSTANCE.getQueue_Within();

		/**
		 * The meta object literal for the '<em><b>Preemption</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUEUE__PREEMPTION = eINSTANCE.getQueue_Preemption();

		/**
		 * The meta object literal for the '<em><b>Patience</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUEUE__PATIENCE = eINSTANCE.getQueue_Patience();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ClassQueueImpl <em>Class Queue</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ClassQueueImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getClassQueue()
		 * @generated
		 */
		EClass CLASS_QUEUE = eINSTANCE.getClassQueue();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CLASS_QUEUE__JOB_CLASS = eINSTANCE.getClassQueue_JobClass();

		/**
		 * The meta object literal for the '<em><b>When Full</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CLASS_QUEUE__WHEN_FULL = eINSTANCE.getClassQueue_WhenFull();

		/**
		 * The meta object literal for the '<em><b>Patience</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CLASS_QUEUE__PATIENCE = eINSTANCE.getClassQueue_Patience();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CLASS_QUEUE__WEIGHT = eINSTANCE.getClassQueue_Weight();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.BalkImpl <em>Balk</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.BalkImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getBalk()
		 * @generated
		 */
		EClass BALK = eINSTANCE.getBalk();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BALK__JOB_CLASS = eINSTANCE.getBalk_JobClass();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BALK__FROM = eINSTANCE.getBalk_From();

		/**
		 * The meta object literal for the '<em><b>Probability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BALK__PROBABILITY = eINSTANCE.getBalk_Probability();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.InitialImpl <em>Initial</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.InitialImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getInitial()
		 * @generated
		 */
		EClass INITIAL = eINSTANCE.getInitial();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INITIAL__JOB_CLASS = eINSTANCE.getInitial_JobClass();

		/**
		 * The meta object literal for the '<em><b>Jobs</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INITIAL__JOBS = eINSTANCE.getInitial_Jobs();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.RouteImpl <em>Route</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.RouteImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRoute()
		 * @generated
		 */
		EClass ROUTE = eINSTANCE.getRoute();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__JOB_CLASS = eINSTANCE.getRoute_JobClass();

		/**
		 * The meta object literal for the '<em><b>Routing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__ROUTING = eINSTANCE.getRoute_Routing();

		/**
		 * The meta object literal for the '<em><b>Ties</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__TIES = eINSTANCE.getRoute_Ties();

		/**
		 * The meta object literal for the '<em><b>Choices</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROUTE__CHOICES = eINSTANCE.getRoute_Choices();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ServerImpl <em>Server</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ServerImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getServer()
		 * @generated
		 */
		EClass SERVER = eINSTANCE.getServer();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__COUNT = eINSTANCE.getServer_Count();

		/**
		 * The meta object literal for the '<em><b>Service</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__SERVICE = eINSTANCE.getServer_Service();

		/**
		 * The meta object literal for the '<em><b>Shifts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__SHIFTS = eINSTANCE.getServer_Shifts();

		/**
		 * The meta object literal for the '<em><b>Shift Lengths</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__SHIFT_LENGTHS = eINSTANCE.getServer_ShiftLengths();

		/**
		 * The meta object literal for the '<em><b>At Shift End</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__AT_SHIFT_END = eINSTANCE.getServer_AtShiftEnd();

		/**
		 * The meta object literal for the '<em><b>Uptime</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__UPTIME = eINSTANCE.getServer_Uptime();

		/**
		 * The meta object literal for the '<em><b>Repair</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__REPAIR = eINSTANCE.getServer_Repair();

		/**
		 * The meta object literal for the '<em><b>Fails</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__FAILS = eINSTANCE.getServer_Fails();

		/**
		 * The meta object literal for the '<em><b>At Failure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVER__AT_FAILURE = eINSTANCE.getServer_AtFailure();

		/**
		 * The meta object literal for the '<em><b>Services</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SERVER__SERVICES = eINSTANCE.getServer_Services();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ServiceImpl <em>Service</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ServiceImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getService()
		 * @generated
		 */
		EClass SERVICE = eINSTANCE.getService();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVICE__JOB_CLASS = eINSTANCE.getService_JobClass();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVICE__FROM = eINSTANCE.getService_From();

		/**
		 * The meta object literal for the '<em><b>Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SERVICE__TIME = eINSTANCE.getService_Time();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.SqnNodeImpl <em>Sqn Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.SqnNodeImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSqnNode()
		 * @generated
		 */
		EClass SQN_NODE = eINSTANCE.getSqnNode();

		/**
		 * The meta object literal for the '<em><b>Service</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SQN_NODE__SERVICE = eINSTANCE.getSqnNode_Service();

		/**
		 * The meta object literal for the '<em><b>Bin Capacity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SQN_NODE__BIN_CAPACITY = eINSTANCE.getSqnNode_BinCapacity();

		/**
		 * The meta object literal for the '<em><b>When Full</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SQN_NODE__WHEN_FULL = eINSTANCE.getSqnNode_WhenFull();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.RouterImpl <em>Router</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.RouterImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRouter()
		 * @generated
		 */
		EClass ROUTER = eINSTANCE.getRouter();

		/**
		 * The meta object literal for the '<em><b>Routes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ROUTER__ROUTES = eINSTANCE.getRouter_Routes();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ForkImpl <em>Fork</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ForkImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getFork()
		 * @generated
		 */
		EClass FORK = eINSTANCE.getFork();

		/**
		 * The meta object literal for the '<em><b>Tasks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FORK__TASKS = eINSTANCE.getFork_Tasks();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.JoinImpl <em>Join</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.JoinImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getJoin()
		 * @generated
		 */
		EClass JOIN = eINSTANCE.getJoin();

		/**
		 * The meta object literal for the '<em><b>Quorum</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JOIN__QUORUM = eINSTANCE.getJoin_Quorum();

		/**
		 * The meta object literal for the '<em><b>Routes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference JOIN__ROUTES = eINSTANCE.getJoin_Routes();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.SinkImpl <em>Sink</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.SinkImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSink()
		 * @generated
		 */
		EClass SINK = eINSTANCE.getSink();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.LinkImpl <em>Link</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.LinkImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getLink()
		 * @generated
		 */
		EClass LINK = eINSTANCE.getLink();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__FROM = eINSTANCE.getLink_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__TO = eINSTANCE.getLink_To();

		/**
		 * The meta object literal for the '<em><b>Probability</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__PROBABILITY = eINSTANCE.getLink_Probability();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__WEIGHT = eINSTANCE.getLink_Weight();

		/**
		 * The meta object literal for the '<em><b>Tasks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__TASKS = eINSTANCE.getLink_Tasks();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__JOB_CLASS = eINSTANCE.getLink_JobClass();

		/**
		 * The meta object literal for the '<em><b>Becomes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__BECOMES = eINSTANCE.getLink_Becomes();

		/**
		 * The meta object literal for the '<em><b>On</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__ON = eINSTANCE.getLink_On();

		/**
		 * The meta object literal for the '<em><b>Bendpoints</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__BENDPOINTS = eINSTANCE.getLink_Bendpoints();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.RegionImpl <em>Region</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.RegionImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRegion()
		 * @generated
		 */
		EClass REGION = eINSTANCE.getRegion();

		/**
		 * The meta object literal for the '<em><b>Capacity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REGION__CAPACITY = eINSTANCE.getRegion_Capacity();

		/**
		 * The meta object literal for the '<em><b>When Full</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REGION__WHEN_FULL = eINSTANCE.getRegion_WhenFull();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REGION__PARTS = eINSTANCE.getRegion_Parts();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.RegionPartImpl <em>Region Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.RegionPartImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getRegionPart()
		 * @generated
		 */
		EClass REGION_PART = eINSTANCE.getRegionPart();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.MemberImpl <em>Member</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.MemberImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getMember()
		 * @generated
		 */
		EClass MEMBER = eINSTANCE.getMember();

		/**
		 * The meta object literal for the '<em><b>Node</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEMBER__NODE = eINSTANCE.getMember_Node();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.LimitImpl <em>Limit</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.LimitImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getLimit()
		 * @generated
		 */
		EClass LIMIT = eINSTANCE.getLimit();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__JOB_CLASS = eINSTANCE.getLimit_JobClass();

		/**
		 * The meta object literal for the '<em><b>Capacity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__CAPACITY = eINSTANCE.getLimit_Capacity();

		/**
		 * The meta object literal for the '<em><b>When Full</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__WHEN_FULL = eINSTANCE.getLimit_WhenFull();

		/**
		 * The meta object literal for the '<em><b>Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LIMIT__SIZE = eINSTANCE.getLimit_Size();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ExperimentImpl <em>Experiment</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ExperimentImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExperiment()
		 * @generated
		 */
		EClass EXPERIMENT = eINSTANCE.getExperiment();

		/**
		 * The meta object literal for the '<em><b>Horizon</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__HORIZON = eINSTANCE.getExperiment_Horizon();

		/**
		 * The meta object literal for the '<em><b>Warmup</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__WARMUP = eINSTANCE.getExperiment_Warmup();

		/**
		 * The meta object literal for the '<em><b>Replications</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__REPLICATIONS = eINSTANCE.getExperiment_Replications();

		/**
		 * The meta object literal for the '<em><b>Precision</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__PRECISION = eINSTANCE.getExperiment_Precision();

		/**
		 * The meta object literal for the '<em><b>Absolute</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__ABSOLUTE = eINSTANCE.getExperiment_Absolute();

		/**
		 * The meta object literal for the '<em><b>Confidence</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__CONFIDENCE = eINSTANCE.getExperiment_Confidence();

		/**
		 * The meta object literal for the '<em><b>Tolerance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__TOLERANCE = eINSTANCE.getExperiment_Tolerance();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__SEED = eINSTANCE.getExperiment_Seed();

		/**
		 * The meta object literal for the '<em><b>Measures</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPERIMENT__MEASURES = eINSTANCE.getExperiment_Measures();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference EXPERIMENT__PARTS = eINSTANCE.getExperiment_Parts();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ExperimentPartImpl <em>Experiment Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ExperimentPartImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExperimentPart()
		 * @generated
		 */
		EClass EXPERIMENT_PART = eINSTANCE.getExperimentPart();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.SweepImpl <em>Sweep</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.SweepImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getSweep()
		 * @generated
		 */
		EClass SWEEP = eINSTANCE.getSweep();

		/**
		 * The meta object literal for the '<em><b>Parameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP__PARAMETER = eINSTANCE.getSweep_Parameter();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SWEEP__VALUES = eINSTANCE.getSweep_Values();

		/**
		 * The meta object literal for the '{@link org.queuewright.model.qnet.impl.ExpectImpl <em>Expect</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.queuewright.model.qnet.impl.ExpectImpl
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExpect()
		 * @generated
		 */
		EClass EXPECT = eINSTANCE.getExpect();

		/**
		 * The meta object literal for the '<em><b>Node</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__NODE = eINSTANCE.getExpect_Node();

		/**
		 * The meta object literal for the '<em><b>Job Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__JOB_CLASS = eINSTANCE.getExpect_JobClass();

		/**
		 * The meta object literal for the '<em><b>Measure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__MEASURE = eINSTANCE.getExpect_Measure();

		/**
		 * The meta object literal for the '<em><b>At</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__AT = eINSTANCE.getExpect_At();

		/**
		 * The meta object literal for the '<em><b>At Least</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__AT_LEAST = eINSTANCE.getExpect_AtLeast();

		/**
		 * The meta object literal for the '<em><b>At Most</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__AT_MOST = eINSTANCE.getExpect_AtMost();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__VALUE = eINSTANCE.getExpect_Value();

		/**
		 * The meta object literal for the '<em><b>Tolerance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__TOLERANCE = eINSTANCE.getExpect_Tolerance();

		/**
		 * The meta object literal for the '<em><b>Half Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__HALF_WIDTH = eINSTANCE.getExpect_HalfWidth();

		/**
		 * The meta object literal for the '<em><b>Where</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EXPECT__WHERE = eINSTANCE.getExpect_Where();

		/**
		 * The meta object literal for the '<em>Text</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getText()
		 * @generated
		 */
		EDataType TEXT = eINSTANCE.getText();

		/**
		 * The meta object literal for the '<em>Expression</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExpression()
		 * @generated
		 */
		EDataType EXPRESSION = eINSTANCE.getExpression();

		/**
		 * The meta object literal for the '<em>Expression List</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getExpressionList()
		 * @generated
		 */
		EDataType EXPRESSION_LIST = eINSTANCE.getExpressionList();

		/**
		 * The meta object literal for the '<em>Distribution</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getDistribution()
		 * @generated
		 */
		EDataType DISTRIBUTION = eINSTANCE.getDistribution();

		/**
		 * The meta object literal for the '<em>Keyword</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getKeyword()
		 * @generated
		 */
		EDataType KEYWORD = eINSTANCE.getKeyword();

		/**
		 * The meta object literal for the '<em>Node Name</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getNodeName()
		 * @generated
		 */
		EDataType NODE_NAME = eINSTANCE.getNodeName();

		/**
		 * The meta object literal for the '<em>Class Name</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getClassName()
		 * @generated
		 */
		EDataType CLASS_NAME = eINSTANCE.getClassName();

		/**
		 * The meta object literal for the '<em>Parameter Name</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getParameterName()
		 * @generated
		 */
		EDataType PARAMETER_NAME = eINSTANCE.getParameterName();

		/**
		 * The meta object literal for the '<em>Coordinate</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see java.lang.String
		 * @see org.queuewright.model.qnet.impl.QnetPackageImpl#getCoordinate()
		 * @generated
		 */
		EDataType COORDINATE = eINSTANCE.getCoordinate();

	}

} //QnetPackage
