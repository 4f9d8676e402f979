package org.queuewright.runner.internal;

import java.nio.file.Path;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.ModelFile;
import org.queuewright.report.Notice;
import org.queuewright.study.ModelLoader;

/** What a study has to say beside its results. */
final class Messages {
    /** For what the forecasts of memory miss. */
    static final String OUT_OF_MEMORY =
            "This is too large for the memory that Java has. Give it more, as with QW_JAVA_OPTS=-Xmx8g.";

    private Messages() {}

    /** Loads a model and passes on its warnings. */
    static ModelFile load(Path file, Terminal terminal) {
        ModelFile model = ModelLoader.load(file);
        model.warnings().forEach(warning -> terminal.tell(warning.toString()));
        return model;
    }

    static void tell(StudyResult result, Terminal terminal) {
        Notice.of(result).forEach(notice -> terminal.tell(notice.text(terminal.errStyle())));
    }
}
