package org.queuewright.jmt.internal;

import java.util.List;
import java.util.Locale;

/**
 * Where the jobs of one class go from one node.
 *
 * @param rule our keyword; null for a choice by probability, and where there is nothing to choose
 * @param sampled how many of the links are compared; null for all
 */
record Choice(String rule, String sampled, List<Move> moves) {
    /** The attributes of a link; null where the default will do. */
    record Move(Site target, UserClass becomes, Double probability, String weight, String tasks) {
        static Move to(Site target) {
            return new Move(target, null, null, null, null);
        }
    }

    static Choice among(List<Move> moves) {
        return new Choice(null, null, moves);
    }

    boolean compares() {
        return rule != null && !rule.toLowerCase(Locale.ROOT).endsWith("roundrobin");
    }
}
