package org.queuewright.editor.internal.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.queuewright.model.QnetResource;

class UndoTest {
    /** Every state on the way is saved and compared, so each undo and redo also crosses a save. */
    @Property(seed = "20261", tries = 200)
    void undoGivesTheOriginalBytesAndRedoTheEditedOnes(
            @ForAll @IntRange(max = 8) int sample, @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int edits)
            throws IOException {
        byte[] original = Samples.all().get(sample);
        QnetResource resource = Samples.load(original);
        RandomEdits random = new RandomEdits(resource.network(), new Random(seed));
        CommandStack stack = new CommandStack();
        List<byte[]> states = new ArrayList<>(List.of(original));
        while (states.size() <= edits) {
            Command edit = random.next();
            if (edit != null && edit.canExecute()) {
                stack.execute(edit);
                states.add(Samples.save(resource));
                stack.markSaveLocation();
            }
        }
        assertTrue(
                EcoreUtil.equals(
                        resource.network(), Samples.load(states.get(edits)).network()),
                "the edited file reads back");

        for (int state = edits - 1; state >= 0; state--) {
            stack.undo();
            assertArrayEquals(states.get(state), Samples.save(resource), "undone to " + state);
            assertTrue(stack.getRedoCommand().canExecute(), "current GEF asks this before a redo");
        }
        for (int state = 1; state <= edits; state++) {
            stack.redo();
            assertArrayEquals(states.get(state), Samples.save(resource), "redone to " + state);
        }
    }
}
