package org.queuewright.editor.internal.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.CommandStack;
import org.queuewright.core.data.DataContext;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.model.Elements;
import org.queuewright.model.Expressions;
import org.queuewright.model.Problem;
import org.queuewright.model.References;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Parameter;

/** What the controls of a form need from the editor. */
record FormContext(ModelDocument document, CommandStack commands, PendingInput pending, Runnable refresh) {
    Network network() {
        return document.network();
    }

    DataContext data() {
        return new DataContext(document.folder(), network().getTimeUnit());
    }

    /** False for an element that was deleted, or that belongs to a version of the file since reloaded. */
    boolean holds(Element element) {
        return EcoreUtil.getRootContainer(element) == network();
    }

    List<Problem> problems(Predicate<Problem> wanted) {
        return document.problems().stream().filter(wanted).toList();
    }

    List<Problem> problems(Slot slot) {
        Element element = slot.element();
        return problems(problem -> element != null
                && problem.element() == element
                && problem.feature() == slot.field().feature());
    }

    /** The parameters that have a value, whatever is wrong with the rest of the model. */
    Map<String, Double> parameters() {
        Map<String, Double> values = new HashMap<>();
        List<Parameter> open = new ArrayList<>(Elements.children(network(), Parameter.class));
        boolean progress = true;
        while (progress) {
            progress = open.removeIf(parameter -> evaluate(parameter, values));
        }
        return values;
    }

    /** Makes another child the one that the forms show. */
    void choose(Element subject, Element child) {
        pending.commit();
        ChosenChild.choose(subject, child);
        refresh.run();
    }

    private static boolean evaluate(Parameter parameter, Map<String, Double> values) {
        try {
            values.putIfAbsent(
                    References.normal(parameter.getName()),
                    Expressions.evaluate(Objects.toString(parameter.getValue(), ""), values));
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
