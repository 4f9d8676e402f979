package org.queuewright.editor.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.queuewright.model.qnet.Element;

/**
 * An undoable edit. Its work is decided when it first runs, so making one is cheap, and several in a compound command
 * each see what the others did. Undo and redo replay the recorded steps on the very same elements.
 */
public final class Edit extends Command {
    private final Consumer<Changes> work;
    private final String refusal;
    private Changes changes = new Changes();

    Edit(String label, Consumer<Changes> work) {
        this(label, work, null);
    }

    private Edit(String label, Consumer<Changes> work, String refusal) {
        super(label);
        this.work = work;
        this.refusal = refusal;
    }

    /** The same edit, unable to run if there is a reason. */
    Edit unless(Optional<String> reason) {
        return new Edit(getLabel(), work, refusal == null ? reason.orElse(null) : refusal);
    }

    /** Why it cannot run, in words for the user. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** The elements that running it added, without their descendants. */
    public List<Element> created() {
        return changes.added();
    }

    @Override
    public boolean canExecute() {
        return refusal == null;
    }

    @Override
    public void execute() {
        changes = new Changes();
        work.accept(changes);
    }

    @Override
    public void undo() {
        changes.undo();
    }

    @Override
    public void redo() {
        changes.redo();
    }
}
