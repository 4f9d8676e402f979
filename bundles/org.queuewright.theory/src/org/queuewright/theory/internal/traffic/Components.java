package org.queuewright.theory.internal.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The strongly connected components of a graph (Tarjan), without recursion, as a line may be very long. */
public final class Components {
    private final int[][] successors;
    private final int[] component;
    private final List<int[]> members = new ArrayList<>();

    public Components(int size, IntFunction<int[]> successorsOf) {
        successors = IntStream.range(0, size).mapToObj(successorsOf).toArray(int[][]::new);
        component = new int[size];
        Arrays.fill(component, -1);
        search();
    }

    /** Each component comes after all that lead to it. */
    public List<int[]> inOrder() {
        List<int[]> ordered = new ArrayList<>(members);
        Collections.reverse(ordered);
        return ordered;
    }

    public boolean together(int first, int second) {
        return component[first] == component[second];
    }

    public boolean onCycle(int vertex) {
        return IntStream.of(successors[vertex]).anyMatch(next -> together(vertex, next));
    }

    private void search() {
        int[] found = new int[component.length];
        int[] lowest = new int[component.length];
        int[] tried = new int[component.length];
        Deque<Integer> path = new ArrayDeque<>();
        Deque<Integer> open = new ArrayDeque<>();
        int clock = 0;
        for (int root = 0; root < component.length; root++) {
            if (found[root] == 0) {
                path.push(root);
            }
            while (!path.isEmpty()) {
                int vertex = path.peek();
                if (found[vertex] == 0) {
                    found[vertex] = ++clock;
                    lowest[vertex] = clock;
                    open.push(vertex);
                }
                if (tried[vertex] == successors[vertex].length) {
                    path.pop();
                    if (lowest[vertex] == found[vertex]) {
                        close(vertex, open);
                    }
                    continue;
                }
                int next = successors[vertex][tried[vertex]];
                if (found[next] == 0) {
                    path.push(next);
                } else {
                    lowest[vertex] = component[next] < 0 ? Math.min(lowest[vertex], lowest[next]) : lowest[vertex];
                    tried[vertex]++;
                }
            }
        }
    }

    private void close(int root, Deque<Integer> open) {
        IntStream.Builder vertices = IntStream.builder();
        while (component[root] < 0) {
            int vertex = open.pop();
            component[vertex] = members.size();
            vertices.add(vertex);
        }
        members.add(vertices.build().sorted().toArray());
    }
}
