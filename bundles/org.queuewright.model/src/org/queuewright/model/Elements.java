package org.queuewright.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.QnetPackage;

/** How the metamodel appears in a file: the names of elements and attributes, and their usual order. */
public final class Elements {
    private static final QnetPackage QNET = QnetPackage.eINSTANCE;
    private static final List<EClass> ORDER = List.of(
            QNET.getParameter(),
            QNET.getJobClass(),
            QNET.getNode(),
            QNET.getLink(),
            QNET.getRegion(),
            QNET.getExperiment(),
            QNET.getQueue(),
            QNET.getClassQueue(),
            QNET.getBalk(),
            QNET.getServer(),
            QNET.getInitial(),
            QNET.getRoute(),
            QNET.getMember(),
            QNET.getLimit(),
            QNET.getService(),
            QNET.getSweep(),
            QNET.getExpect());
    private static final List<EClass> WRITTEN_LAST = List.of(QNET.getRoutingNode(), QNET.getNode(), QNET.getElement());
    private static final List<EClass> KINDS = QNET.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .filter(kind -> !kind.isAbstract())
            .toList();
    private static final Map<EClass, List<EAttribute>> ATTRIBUTES = KINDS.stream()
            .collect(Collectors.toMap(
                    kind -> kind,
                    kind -> kind.getEAllAttributes().stream()
                            .sorted(Comparator.comparingInt(
                                    attribute -> WRITTEN_LAST.indexOf(attribute.getEContainingClass())))
                            .toList()));

    private Elements() {}

    /** Every kind of element that a file can hold. */
    public static List<EClass> kinds() {
        return KINDS;
    }

    /** The element's name in a file, such as {@code sqnNode}. */
    public static String tag(EClass kind) {
        return inFile(
                Character.toLowerCase(kind.getName().charAt(0)) + kind.getName().substring(1));
    }

    /** The attribute's name in a file. */
    public static String name(EAttribute attribute) {
        return inFile(attribute.getName());
    }

    /** The attributes in the order in which they are written on a new element. */
    public static List<EAttribute> attributes(EClass kind) {
        return ATTRIBUTES.get(kind);
    }

    /** The one list that holds the children of this kind of element, or null if it has none. */
    public static EReference containment(EClass kind) {
        List<EReference> containments = kind.getEAllContainments();
        return containments.isEmpty() ? null : containments.get(0);
    }

    /** The children of this type, in the order of the file. */
    public static <T> List<T> children(Element parent, Class<T> type) {
        return parent.eContents().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The live list of children, which takes only elements that belong in this parent. */
    @SuppressWarnings("unchecked")
    public static InternalEList<Element> childList(Element parent) {
        return (InternalEList<Element>) parent.eGet(containment(parent.eClass()));
    }

    /** Adds a child after the last of its kind, or else after the kinds that usually come before it. */
    public static void add(Element parent, Element child) {
        List<Element> siblings = childList(parent);
        int rank = rank(child);
        int index = 0;
        for (int i = siblings.size(); i > 0; i--) {
            int other = rank(siblings.get(i - 1));
            if (other == rank) {
                index = i;
                break;
            }
            if (other < rank && index == 0) {
                index = i;
            }
        }
        siblings.add(index, child);
    }

    private static int rank(Element element) {
        int rank = 0;
        while (!ORDER.get(rank).isInstance(element)) {
            rank++;
        }
        return rank;
    }

    /** Java reserves the word {@code class}. */
    private static String inFile(String name) {
        return "jobClass".equals(name) ? "class" : name;
    }
}
