package org.queuewright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import org.queuewright.model.internal.syntax.Numbers;

/**
 * Makes random synchronized queueing networks that keep producing. Links lead only to later nodes, so no node waits for
 * its own product; bins discard, so nothing deadlocks; and every node leads on to the last, which finishes products.
 */
public final class RandomSqn {
    public static final int MOST_NODES = 10_000;
    public static final int MOST_BINS = 20;

    private RandomSqn() {}

    /**
     * The text of a model file. The same arguments give the same text on any Java.
     *
     * @param bins the most bins, and so incoming links, that a node has
     * @throws IllegalArgumentException with a message for the user
     */
    public static String text(int nodes, int bins, long seed) {
        require("nodes", nodes, MOST_NODES);
        require("bins", bins, MOST_BINS);
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<network xmlns=\"urn:queuewright:model:1\" name=\"Random SQN\"\n")
                .append("    description=\"Made by: qw generate sqn --nodes ")
                .append(nodes + " --bins " + bins + " --seed " + seed + "\">\n")
                .append("  <parameter name=\"U\" value=\"10\" description=\"Parts that a bin holds\"/>\n");
        List<SortedSet<Integer>> suppliers = suppliers(nodes, bins, new Random(spread(seed)));
        StringBuilder links = new StringBuilder();
        for (int node = 0; node < nodes; node++) {
            text.append("  <sqnNode name=\"M" + node + "\" service=\"exp(mean=0.5)\"")
                    .append(suppliers.get(node).isEmpty() ? "/>\n" : " binCapacity=\"U\"/>\n");
            for (int supplier : suppliers.get(node)) {
                links.append("  <link from=\"M" + supplier + "\" to=\"M" + node + "\"/>\n");
            }
        }
        return text.append(links)
                .append("  <experiment name=\"line\" horizon=\"1000\" precision=\"0.01\"/>\n</network>\n")
                .toString();
    }

    private static List<SortedSet<Integer>> suppliers(int nodes, int bins, Random random) {
        List<SortedSet<Integer>> suppliers = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            suppliers.add(new TreeSet<>());
        }
        // First a tree towards the last node. The node taken just before has no supplier yet, so one always has room.
        List<Integer> withRoom = new ArrayList<>(List.of(nodes - 1));
        for (int node = nodes - 2; node >= 0; node--) {
            int choice = random.nextInt(withRoom.size());
            SortedSet<Integer> chosen = suppliers.get(withRoom.get(choice));
            chosen.add(node);
            if (chosen.size() == bins) {
                withRoom.remove(choice);
            }
            withRoom.add(node);
        }
        // Then more links, which make the splits.
        for (int node = 1; node < nodes; node++) {
            int wanted = Math.min(node, random.nextInt(bins + 1));
            while (suppliers.get(node).size() < wanted) {
                suppliers.get(node).add(random.nextInt(node));
            }
        }
        return suppliers;
    }

    /** The first draws of {@link Random} from neighbouring seeds are nearly equal; Fibonacci hashing parts them. */
    private static long spread(long seed) {
        long product = seed * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 32);
    }

    private static void require(String what, int count, int most) {
        if (count < 1 || count > most) {
            throw new IllegalArgumentException(
                    "the number of " + what + " must be from 1 to " + Numbers.count(most) + ", not " + count);
        }
    }
}
