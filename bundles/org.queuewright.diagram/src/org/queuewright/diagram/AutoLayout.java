package org.queuewright.diagram;

import java.util.concurrent.CancellationException;
import org.queuewright.diagram.internal.FlowLayout;
import org.queuewright.diagram.internal.GridLayout;

/** Lays a diagram out from left to right, with room for captions and labels. The same model gives the same layout. */
public final class AutoLayout {

    /** Hears how far the layout is. */
    public interface Progress {
        Progress NONE = share -> true;

        /** Takes the share done, from 0 to 1, and answers whether to go on. */
        boolean proceed(double share);
    }

    private AutoLayout() {}

    /** @throws CancellationException if the progress says not to go on */
    public static Layout of(Diagram diagram, Progress progress) {
        // Routing every link of a large diagram through the layers takes minutes.
        return diagram.isLarge() ? new GridLayout(diagram).run(progress) : new FlowLayout(diagram).run(progress);
    }
}
