package org.queuewright.editor.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;

/**
 * Validates a network when edits pause. The UI thread only writes it out as text; a job checks that text, and a result
 * that a later edit has outdated is dropped.
 */
final class LiveValidation {
    private static final int PAUSE_MILLISECONDS = 300;

    private record Snapshot(String text, Path file, List<Element> elements) {}

    private final Display display;
    private final Consumer<List<Problem>> receiver;
    private final Runnable start = this::start;
    private final Job job = Job.createSystem("Validating the model", monitor -> {
        validate();
    });
    private final EContentAdapter changes = new EContentAdapter() {
        @Override
        public void notifyChanged(Notification notification) {
            super.notifyChanged(notification);
            if (!notification.isTouch()) {
                restart(PAUSE_MILLISECONDS);
            }
        }
    };

    private Network network;
    private Path file;
    /** Null when the network has changed since the last one was taken. */
    private volatile Snapshot current;

    LiveValidation(Display display, Consumer<List<Problem>> receiver) {
        this.display = display;
        this.receiver = receiver;
    }

    void follow(Network newNetwork, Path newFile) {
        dispose();
        network = newNetwork;
        file = newFile;
        network.eAdapters().add(changes);
        restart(0);
    }

    void dispose() {
        if (network != null) {
            network.eAdapters().remove(changes);
        }
        restart(-1);
    }

    /** A negative delay only cancels. */
    private void restart(int delay) {
        current = null;
        display.timerExec(delay, start);
    }

    private void start() {
        current = new Snapshot(QnetResource.text(network), file, inFileOrder(network));
        job.schedule();
    }

    private void validate() {
        Snapshot snapshot = current;
        if (snapshot == null) {
            return;
        }
        List<Problem> problems = onOriginals(check(snapshot), snapshot.elements());
        if (snapshot == current) {
            display.asyncExec(() -> {
                if (snapshot == current) {
                    receiver.accept(problems);
                }
            });
        }
    }

    private static List<Problem> check(Snapshot snapshot) {
        try {
            return ModelFile.parse(snapshot.text(), snapshot.file()).check();
        } catch (InvalidModelException e) {
            return e.problems();
        }
    }

    /** The copy that was checked has the same elements in the same order. */
    private static List<Problem> onOriginals(List<Problem> problems, List<Element> elements) {
        Map<Element, Element> originals = new IdentityHashMap<>();
        List<Problem> moved = new ArrayList<>();
        for (Problem problem : problems) {
            if (problem.element() != null && originals.isEmpty()) {
                List<Element> copies = inFileOrder(EcoreUtil.getRootContainer(problem.element()));
                for (int i = 0; i < copies.size(); i++) {
                    originals.put(copies.get(i), elements.get(i));
                }
            }
            moved.add(problem.withElement(originals.getOrDefault(problem.element(), elements.get(0))));
        }
        return List.copyOf(moved);
    }

    private static List<Element> inFileOrder(EObject root) {
        List<Element> elements = new ArrayList<>(List.of((Element) root));
        root.eAllContents().forEachRemaining(element -> elements.add((Element) element));
        return elements;
    }
}
