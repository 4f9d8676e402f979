package org.queuewright.diagram.internal;

import java.util.concurrent.CancellationException;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.queuewright.diagram.AutoLayout;

/** Runs ELK's layered algorithm (Sugiyama's method) from left to right. */
final class Elk {
    static {
        // Inside OSGi, ELK's service loader does not find the algorithm's options.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private Elk() {}

    static ElkNode graph() {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        return graph;
    }

    static void run(ElkNode graph, AutoLayout.Progress progress) {
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor() {
            private double share;
            private double total = 1;

            @Override
            protected void doBegin(String name, float totalWork, boolean topInstance, int levels) {
                total = totalWork;
            }

            @Override
            protected void doWorked(float work, float completedWork, boolean topInstance) {
                share = Math.min(1, completedWork / total);
            }

            @Override
            public boolean isCanceled() {
                return !progress.proceed(share);
            }
        });
        if (!progress.proceed(1)) {
            throw new CancellationException();
        }
    }
}
