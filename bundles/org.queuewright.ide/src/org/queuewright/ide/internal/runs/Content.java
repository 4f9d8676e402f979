package org.queuewright.ide.internal.runs;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Link;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** What a model says, without its drawing, comments and spacing. Equal contents give equal results. */
public record Content(String text) {
    /** Of a file that is gone or cannot be read. */
    public static final Content NONE = new Content("");

    public static Content of(Network network) {
        Network bare = EcoreUtil.copy(network);
        bare.eAllContents().forEachRemaining(element -> {
            if (element instanceof Node node) {
                node.setX(null);
                node.setY(null);
            } else if (element instanceof Link link) {
                link.setBendpoints(null);
            }
        });
        return new Content(QnetResource.text(bare));
    }
}
