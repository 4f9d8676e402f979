package org.queuewright.diagram;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.queuewright.diagram.Overlay.NodeMark;
import org.queuewright.model.Drawing.Point;
import org.queuewright.model.qnet.QnetPackage;

/** The sign for a node, without its caption. Jobs enter on the left and leave on the right. */
public sealed interface Symbol permits PlainSymbol, StationSymbol, SqnSymbol {
    int width();

    int height();

    /** How far below the centre the incoming link of this rank, counted from the top, ends. */
    default int inlet(int rank) {
        return 0;
    }

    /** @param parts what each bin holds, from the top; it may be shorter than there are bins */
    void paint(Pen pen, Theme theme, Point centre, NodeMark mark, List<Integer> parts);

    default void paint(Pen pen, Theme theme, Point centre) {
        paint(pen, theme, centre, NodeMark.NONE, List.of());
    }

    /** The symbol of a node of this kind that is new and has no links. */
    static Symbol of(EClass kind) {
        return switch (kind.getClassifierID()) {
            case QnetPackage.SOURCE -> PlainSymbol.SOURCE;
            case QnetPackage.SINK -> PlainSymbol.SINK;
            case QnetPackage.ROUTER -> PlainSymbol.ROUTER;
            case QnetPackage.FORK -> PlainSymbol.FORK;
            case QnetPackage.JOIN -> PlainSymbol.JOIN;
            case QnetPackage.STATION -> new StationSymbol(Double.POSITIVE_INFINITY, 1, false);
            case QnetPackage.SQN_NODE -> new SqnSymbol(0, Double.POSITIVE_INFINITY);
            default -> throw new IllegalArgumentException(kind.getName() + " is not a kind of node");
        };
    }
}
