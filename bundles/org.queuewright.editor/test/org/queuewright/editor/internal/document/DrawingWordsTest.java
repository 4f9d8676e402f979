package org.queuewright.editor.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Network;

class DrawingWordsTest {
    @Test
    void problemsNameNoTags() {
        assertEquals(
                List.of("this station needs a server"),
                messages("<station name='A'/>").subList(0, 1));
        assertEquals(
                List.of("nothing creates jobs; add a source, a closed class, or an SQN node with no incoming link"),
                messages("<sink name='A'/>"));
    }

    @Test
    void anEmptyCanvasHasNoProblemButABadParameterHas() {
        assertEquals(List.of(), messages(""));
        assertEquals(1, messages("<parameter name='p' value='1/0'/>").size());
    }

    private static List<String> messages(String elements) {
        List<Problem> problems = assertThrows(
                        InvalidModelException.class,
                        () -> ModelFile.parse("<network>" + elements + "</network>", Path.of("a.qnet")))
                .problems();
        Network network = (Network) EcoreUtil.getRootContainer(problems.get(0).element());
        return DrawingWords.of(problems, network).stream().map(Problem::message).toList();
    }
}
