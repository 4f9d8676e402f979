package org.queuewright.editor.internal.commands;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.queuewright.model.Elements;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Balk;
import org.queuewright.model.qnet.ClassQueue;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Expect;
import org.queuewright.model.qnet.Initial;
import org.queuewright.model.qnet.JobClass;
import org.queuewright.model.qnet.Limit;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Member;
import org.queuewright.model.qnet.NamedElement;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.QnetFactory;
import org.queuewright.model.qnet.QnetPackage.Literals;
import org.queuewright.model.qnet.Route;
import org.queuewright.model.qnet.Server;
import org.queuewright.model.qnet.Service;
import org.queuewright.model.qnet.Source;
import org.queuewright.model.qnet.SqnNode;
import org.queuewright.model.qnet.Station;
import org.queuewright.model.qnet.Sweep;

/** New elements, with fresh names and values that are valid as they stand. */
final class NewElements {
    private static final String SERVICE = "exp(mean=0.5)";

    private NewElements() {}

    static Element create(Element parent, EClass kind) {
        Network network = (Network) EcoreUtil.getRootContainer(parent);
        Element element = (Element) EcoreUtil.create(kind);
        if (element instanceof NamedElement named) {
            References names = new References(network);
            named.setName(
                    Naming.fresh(firstName(kind), name -> names.find(kind, name).isPresent()));
        }
        if (element instanceof Source source) {
            source.setInterarrival("exp(rate=1)");
            source.setJobClass(openClass(network));
        } else if (element instanceof Station station) {
            Elements.add(station, create(parent, Literals.SERVER));
        } else if (element instanceof Server server) {
            server.setService(SERVICE);
        } else if (element instanceof SqnNode node) {
            node.setService(SERVICE);
        } else if (element instanceof Service service) {
            service.setJobClass(unused(network, JobClass.class, parent, Literals.SERVICE__JOB_CLASS));
            service.setTime(SERVICE);
        } else if (element instanceof Balk balk) {
            balk.setFrom(String.valueOf(Elements.children(parent, Balk.class).size() + 1));
        } else if (element instanceof Initial initial) {
            initial.setJobs("1");
            initial.setJobClass(unused(network, JobClass.class, parent, Literals.INITIAL__JOB_CLASS));
        } else if (element instanceof Route || element instanceof ClassQueue || element instanceof Limit) {
            EAttribute jobClass = (EAttribute) kind.getEStructuralFeature("jobClass");
            element.eSet(jobClass, unused(network, JobClass.class, parent, jobClass));
        } else if (element instanceof Member member) {
            member.setNode(unused(network, Station.class, parent, Literals.MEMBER__NODE));
        } else if (element instanceof Parameter parameter) {
            parameter.setValue("1");
        } else if (element instanceof Sweep sweep) {
            sweep.setParameter(unused(network, Parameter.class, parent, Literals.SWEEP__PARAMETER));
            sweep.setValues("1..5");
        } else if (element instanceof Expect expect) {
            // The bound is left to the user: a made-up one would be a promise that nobody gave.
            expect.setMeasure("responseTime");
        }
        return element;
    }

    static Link link(Node from, Node to) {
        Link link = QnetFactory.eINSTANCE.createLink();
        link.setFrom(from.getName());
        link.setTo(to.getName());
        return link;
    }

    private static String firstName(EClass kind) {
        if (kind == Literals.SQN_NODE) {
            return "Machine";
        }
        if (kind == Literals.JOB_CLASS) {
            return "Class";
        }
        return kind == Literals.EXPERIMENT ? "experiment1" : kind.getName();
    }

    /** Null unless the model has several classes, for only then must a source name one. */
    private static String openClass(Network network) {
        List<JobClass> classes = Elements.children(network, JobClass.class);
        return classes.stream()
                .filter(jobClass -> classes.size() > 1 && jobClass.getPopulation() == null)
                .findFirst()
                .map(JobClass::getName)
                .orElse(null);
    }

    /** The first name of a kind that no child of the parent has in this attribute yet, or null. */
    private static String unused(
            Network network, Class<? extends NamedElement> kind, Element parent, EAttribute feature) {
        Set<String> used = parent.eContents().stream()
                .filter(feature.getEContainingClass()::isInstance)
                .map(child -> References.normal((String) child.eGet(feature)))
                .collect(Collectors.toSet());
        return Elements.children(network, kind).stream()
                .map(element -> References.normal(element.getName()))
                .filter(name -> !used.contains(name))
                .findFirst()
                .orElse(null);
    }
}
