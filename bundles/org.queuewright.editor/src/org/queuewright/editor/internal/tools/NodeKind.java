package org.queuewright.editor.internal.tools;

import org.eclipse.emf.ecore.EClass;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The kinds of node, as the palette and the menus name them. */
enum NodeKind {
    SOURCE(Literals.SOURCE, "S&ource", "Where jobs arrive from outside"),
    STATION(Literals.STATION, "&Station", "A queue and its servers"),
    SQN_NODE(Literals.SQN_NODE, "S&QN node", "A machine that takes one part from each of its bins"),
    ROUTER(Literals.ROUTER, "&Router", "Chooses a link, and takes no time"),
    FORK(Literals.FORK, "&Fork", "Sends one task down each link"),
    JOIN(Literals.JOIN, "&Join", "Releases a job when all its tasks have arrived"),
    SINK(Literals.SINK, "Sin&k", "Where jobs leave");

    private final EClass type;
    private final String menuLabel;
    private final String description;

    NodeKind(EClass type, String menuLabel, String description) {
        this.type = type;
        this.menuLabel = menuLabel;
        this.description = description;
    }

    EClass type() {
        return type;
    }

    String menuLabel() {
        return menuLabel;
    }

    String label() {
        return menuLabel.replace("&", "");
    }

    String description() {
        return description;
    }
}
