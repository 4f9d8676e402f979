package org.queuewright.model.internal.syntax;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares names as people type them, and words the messages about them. */
public final class Names {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}_-]+");
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final int LONGEST_SHOWN = 80;
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** One spelling for names that look alike: no stray spaces, accents composed. Null gives "". */
    public static String normal(String name) {
        if (name == null) {
            return "";
        }
        return Normalizer.normalize(SPACES.matcher(name).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** What counts in a keyword: {@code Round Robin} and {@code round-robin} are {@code roundRobin}. */
    public static String folded(String keyword) {
        return SEPARATORS.matcher(keyword).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** In quotes, on one line, and cut short if long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return "'" + BREAKS.matcher(shown).replaceAll(" ") + "'";
    }

    /** The end of a message about an unknown name: the nearest known one, or else all of them if they are few. */
    public static String hint(String unknown, Collection<String> known) {
        Optional<String> nearest = nearest(unknown, known);
        if (nearest.isPresent()) {
            return "; did you mean " + quote(nearest.get()) + "?";
        }
        if (known.isEmpty() || known.size() > MOST_LISTED) {
            return "";
        }
        return "; expected " + list(known.stream().map(Names::quote).toList(), "or");
    }

    /** As in "a, b and c". A long list is cut short. */
    public static String list(List<String> items, String conjunction) {
        if (items.size() > MOST_LISTED) {
            return String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    private static Optional<String> nearest(String unknown, Collection<String> known) {
        if (unknown.length() > LONGEST_SHOWN) {
            return Optional.empty();
        }
        String typed = folded(unknown);
        String best = null;
        int bound = Math.min(typed.length(), 2 + typed.length() / 3);
        for (String candidate : known) {
            if (candidate.length() > LONGEST_SHOWN) {
                continue;
            }
            String other = folded(candidate);
            boolean abbreviated = Math.min(typed.length(), other.length()) > 2
                    && (other.startsWith(typed) || typed.startsWith(other));
            int distance = Math.min(distance(typed, other), abbreviated ? 2 : Integer.MAX_VALUE);
            if (distance < bound) {
                bound = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Optimal string alignment distance: edits, with a swap of neighbours counted as one. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
