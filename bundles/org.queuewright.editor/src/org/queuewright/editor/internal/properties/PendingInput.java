package org.queuewright.editor.internal.properties;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Text that was typed into a form and is not in the model yet. The editor counts it as unsaved, and commits it to save. */
public final class PendingInput {
    private final Set<Runnable> commits = new LinkedHashSet<>();
    private final Runnable onChange;

    /** The listener runs whenever {@link #isPending} may have changed. */
    public PendingInput(Runnable onChange) {
        this.onChange = onChange;
    }

    public boolean isPending() {
        return !commits.isEmpty();
    }

    public void commit() {
        List.copyOf(commits).forEach(Runnable::run);
    }

    void mark(Runnable commit, boolean pending) {
        if (pending ? commits.add(commit) : commits.remove(commit)) {
            onChange.run();
        }
    }
}
