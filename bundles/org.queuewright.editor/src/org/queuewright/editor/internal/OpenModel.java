package org.queuewright.editor.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.queuewright.diagram.Diagram;
import org.queuewright.diagram.Overlay;
import org.queuewright.editor.ModelEditor;
import org.queuewright.editor.internal.document.ModelDocument;
import org.queuewright.editor.internal.parts.NetworkViewer;
import org.queuewright.model.ModelFile;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetPackage.Literals;

/** The editor as other bundles see it. It tells edits that matter to a run from those that only change the drawing. */
final class OpenModel implements ModelEditor {
    private static final Set<Object> DRAWING = Set.of(Literals.NODE__X, Literals.NODE__Y, Literals.LINK__BENDPOINTS);

    private final ModelDocument document;
    private final NetworkViewer viewer;
    private final Runnable commitTyping;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private boolean changed;

    OpenModel(ModelDocument document, NetworkViewer viewer, Runnable commitTyping) {
        this.document = document;
        this.viewer = viewer;
        this.commitTyping = commitTyping;
    }

    /** Starts on the document's present network. */
    void watch() {
        network().eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification notification) {
                super.notifyChanged(notification);
                changed |= !notification.isTouch() && !DRAWING.contains(notification.getFeature());
            }
        });
        changed = true;
        announce();
    }

    /** Tells of the changes since it was last called. */
    void announce() {
        if (changed) {
            changed = false;
            viewer.setOverlay(Overlay.NONE);
            listeners.forEach(Runnable::run);
        }
    }

    @Override
    public Network network() {
        return document.network();
    }

    @Override
    public Path file() {
        return document.file();
    }

    @Override
    public ModelFile model() {
        commitTyping.run();
        return ModelFile.of(network(), file());
    }

    @Override
    public Diagram diagram() {
        return viewer.scene().diagram();
    }

    @Override
    public List<Element> selection() {
        return viewer.selection();
    }

    @Override
    public void select(List<? extends Element> elements) {
        viewer.chooseAndReveal(elements);
    }

    @Override
    public void addChangeListener(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void removeChangeListener(Runnable listener) {
        listeners.remove(listener);
    }

    @Override
    public Overlay overlay() {
        return viewer.scene().overlay();
    }

    @Override
    public void setOverlay(Overlay overlay) {
        if (viewer.getControl() != null) {
            viewer.setOverlay(overlay);
        }
    }
}
