package org.queuewright.study;

import java.nio.file.Path;
import java.util.List;
import org.queuewright.jmt.JmtFile;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;

/** Loads a {@code .qnet} file or a model of JMT, whichever its name says it is. */
public final class ModelLoader {
    private ModelLoader() {}

    /** @throws InvalidModelException when it cannot be read, has errors, or uses a feature of JMT that we lack */
    public static ModelFile load(Path file) {
        return JmtFile.matches(file) ? JmtFile.read(file).model() : ModelFile.load(file);
    }

    /** All the problems of a file. Never throws. */
    public static List<Problem> check(Path file) {
        return ModelFile.check(() -> load(file));
    }
}
