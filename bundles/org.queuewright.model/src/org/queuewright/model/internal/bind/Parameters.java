package org.queuewright.model.internal.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.queuewright.model.internal.syntax.Cursor;
import org.queuewright.model.internal.syntax.ExpressionParser;
import org.queuewright.model.internal.syntax.Names;
import org.queuewright.model.internal.syntax.Scope;
import org.queuewright.model.internal.xml.Problems;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Parameter;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The values of the parameters, which may use each other in any order. An override replaces the expression. */
final class Parameters implements Scope {
    private final Directory<Parameter> directory;
    private final Problems problems;
    private final List<List<Integer>> uses = new ArrayList<>();
    /** NaN for a parameter that is faulty or not yet evaluated. */
    private final double[] values;

    private final BitSet seen = new BitSet();
    /** The parameters being evaluated, each with its depth. */
    private final Map<Integer, Integer> onPath = new HashMap<>();

    Parameters(Network network, Map<String, Double> overrides, Problems problems) {
        this.problems = problems;
        directory = new Directory<>(network, Parameter.class, "parameter", problems);
        values = new double[directory.elements().size()];
        Arrays.fill(values, Double.NaN);
        for (Parameter parameter : directory.elements()) {
            checkName(parameter);
            uses.add(Cursor.names(parameter.getValue() == null ? "" : parameter.getValue()).stream()
                    .flatMap(name -> directory.find(name.group()).stream().boxed())
                    .distinct()
                    .toList());
        }
        overrides.forEach(this::override);
        for (int index = 0; index < values.length; index++) {
            if (!seen.get(index)) {
                evaluateFrom(index);
            }
        }
    }

    @Override
    public double value(String name) {
        int index = directory.find(name).orElseThrow(() -> new IllegalArgumentException(directory.unknown(name)));
        if (Double.isNaN(values[index])) {
            throw new AlreadyReported();
        }
        return values[index];
    }

    Directory<Parameter> directory() {
        return directory;
    }

    Map<String, Double> asMap() {
        Map<String, Double> map = new LinkedHashMap<>();
        for (int index = 0; index < values.length; index++) {
            map.put(directory.name(index), values[index]);
        }
        return Collections.unmodifiableMap(map);
    }

    /** One of the candidates on which this parameter depends, itself included. */
    Optional<String> dependence(String name, Set<String> candidates) {
        BitSet visited = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        directory.find(name).ifPresent(pending::add);
        while (!pending.isEmpty() && !candidates.isEmpty()) {
            int index = pending.poll();
            if (candidates.contains(directory.name(index))) {
                return Optional.of(directory.name(index));
            }
            if (!visited.get(index)) {
                visited.set(index);
                pending.addAll(uses.get(index));
            }
        }
        return Optional.empty();
    }

    private void checkName(Parameter parameter) {
        String name = Names.normal(parameter.getName());
        if (!name.isEmpty() && (!Cursor.NAME.matcher(name).matches() || ExpressionParser.isInfinity(name))) {
            problems.error(
                    parameter,
                    Literals.NAMED_ELEMENT__NAME,
                    "no expression could use a parameter named " + Names.quote(name)
                            + "; start with a letter, go on with letters, digits, _ or spaces, and avoid 'inf'");
        }
    }

    private void override(String name, Double value) {
        int index = directory.find(name).orElse(-1);
        if (index < 0) {
            problems.errorOfFile(directory.unknown(name));
        } else if (value.isNaN()) {
            problems.errorOfFile("the value given for " + Names.quote(name) + " is not a number");
        } else {
            values[index] = value;
            seen.set(index);
        }
    }

    /** Depth first with a stack of its own, since a chain of parameters may be as long as the file. */
    private void evaluateFrom(int start) {
        List<Integer> path = new ArrayList<>(List.of(start));
        Deque<Iterator<Integer>> remaining = new ArrayDeque<>();
        remaining.push(uses.get(start).iterator());
        seen.set(start);
        onPath.put(start, 0);
        while (!path.isEmpty()) {
            if (!remaining.peek().hasNext()) {
                remaining.pop();
                int done = path.remove(path.size() - 1);
                onPath.remove(done);
                evaluate(done);
                continue;
            }
            int used = remaining.peek().next();
            if (onPath.containsKey(used)) {
                reportCycle(path.subList(onPath.remove(used), path.size()));
            } else if (!seen.get(used)) {
                seen.set(used);
                onPath.put(used, path.size());
                path.add(used);
                remaining.push(uses.get(used).iterator());
            }
        }
    }

    private void reportCycle(List<Integer> cycle) {
        List<String> names = cycle.stream().limit(20).map(directory::name).toList();
        problems.error(
                directory.elements().get(cycle.get(0)),
                Literals.PARAMETER__VALUE,
                "parameter " + Names.quote(names.get(0)) + " is defined by itself: " + String.join(" -> ", names)
                        + (cycle.size() > names.size() ? " -> ... -> " : " -> ") + names.get(0));
    }

    private void evaluate(int index) {
        Parameter parameter = directory.elements().get(index);
        Values reader = new Values(this, problems);
        if (reader.require(parameter, Literals.PARAMETER__VALUE)) {
            values[index] = reader.number(parameter, Literals.PARAMETER__VALUE, Range.ANY)
                    .orElse(Double.NaN);
        }
    }
}
