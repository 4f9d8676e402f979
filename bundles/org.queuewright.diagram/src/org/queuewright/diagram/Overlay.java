package org.queuewright.diagram;

import java.util.Map;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Node;

/** Results drawn over a diagram: the means of a run, or one moment of it. Its marks never change. */
public interface Overlay {
    Overlay NONE = new Overlay() {};

    /**
     * @param load from 0 to 1, the shade of the servers; NaN for none
     * @param waiting jobs in the slots of a station's queue
     * @param busy servers at work
     * @param blocked servers that hold a finished job
     */
    record NodeMark(double load, Note note, int waiting, int busy, int blocked) {
        public static final NodeMark NONE = new NodeMark(Double.NaN, Note.NONE, 0, 0, 0);
    }

    /**
     * @param flow from 0 to 1, the thickness of the link
     * @param note shown beside the link, or ""
     * @param alarming whether the link is to stand out, as in a deadlock
     * @param parts in the bin that the link feeds, if it leads to an SQN node
     */
    record LinkMark(double flow, String note, boolean alarming, int parts) {
        public static final LinkMark NONE = new LinkMark(0, "", false, 0);
    }

    default NodeMark mark(Node node) {
        return NodeMark.NONE;
    }

    default LinkMark mark(Link link) {
        return LinkMark.NONE;
    }

    /** The parameters that were set or swept to get the figures. An editor draws the nodes with these values. */
    default Map<String, Double> overrides() {
        return Map.of();
    }

    /** Says where the figures come from. A picture carries it as its last line. */
    default String legend() {
        return "";
    }
}
