package org.queuewright.ide.internal.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.study.Options;

/**
 * What to do, and to which models.
 *
 * @param paths one model; for a verification, any models and folders
 * @param range the values that an optimization tries
 */
public record Request(Run.Kind kind, List<Path> paths, Options options, Optional<Sweep> range) {
    public Request {
        paths = List.copyOf(paths);
    }

    public static Request of(Run.Kind kind, Path path, Options options) {
        return new Request(kind, List.of(path), options, Optional.empty());
    }

    /** The one path, or the folder of the first of several. */
    Path target() {
        return paths.size() == 1 ? paths.get(0) : paths.get(0).getParent();
    }
}
