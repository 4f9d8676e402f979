package org.queuewright.model.internal.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.queuewright.model.Limits;
import org.queuewright.model.internal.syntax.Numbers;
import org.queuewright.model.qnet.Element;

/** Reads children that each speak for one class, or for all. */
record ByClass(Draft draft) {
    /** Makes a value of a step for a class. */
    @FunctionalInterface
    interface Step<V, T> {
        T of(int jobClass, int from, V value);
    }

    /** The value of each child by its class, which it must name unless the model has only one. */
    <E extends Element, T> Map<Integer, T> each(List<E> children, EAttribute classFeature, Function<E, T> binder) {
        Map<Integer, T> values = new LinkedHashMap<>();
        for (E child : children) {
            T value = binder.apply(child);
            OptionalInt jobClass = draft.classCount() == 1 && !child.eIsSet(classFeature)
                    ? OptionalInt.of(0)
                    : named(child, classFeature);
            if (jobClass.isPresent() && values.put(jobClass.getAsInt(), value) != null) {
                draft.problems()
                        .error(
                                child,
                                classFeature,
                                "there already is a " + Values.tag(child) + " for " + draft.jobs(jobClass.getAsInt())
                                        + " here");
            }
        }
        return values;
    }

    /** The steps of each class: its own children or, if it has none, those that name no class. */
    <E extends Element, V, T> List<T> steps(
            List<E> children, EAttribute classFeature, ToIntFunction<E> from, Function<E, V> binder, Step<V, T> step) {
        Map<OptionalInt, Map<Integer, V>> given = new HashMap<>();
        for (E child : children) {
            int errors = draft.problems().errors();
            OptionalInt jobClass = draft.classNames().resolve(child, classFeature);
            int load = from.applyAsInt(child);
            V value = binder.apply(child);
            if (draft.problems().errors() == errors
                    && given.computeIfAbsent(jobClass, key -> new TreeMap<>()).put(load, value) != null) {
                draft.problems()
                        .error(
                                child,
                                null,
                                "there already is a " + Values.tag(child) + " from " + load + " for these jobs");
            }
        }
        Map<Integer, V> common = given.getOrDefault(OptionalInt.empty(), Map.of());
        if ((long) common.size() * draft.classCount() > Limits.STEPS) {
            draft.problems()
                    .error(
                            children.get(0),
                            null,
                            "the classes have more such steps together than the limit of "
                                    + Numbers.count(Limits.STEPS));
            return List.of();
        }
        List<T> steps = new ArrayList<>();
        IntStream.range(0, given.isEmpty() ? 0 : draft.classCount())
                .forEach(jobClass -> given.getOrDefault(OptionalInt.of(jobClass), common)
                        .forEach((load, value) -> steps.add(step.of(jobClass, load, value))));
        return steps;
    }

    private OptionalInt named(Element child, EAttribute classFeature) {
        draft.values().require(child, classFeature);
        return draft.classNames().resolve(child, classFeature);
    }
}
