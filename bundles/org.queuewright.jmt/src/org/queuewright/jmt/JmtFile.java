package org.queuewright.jmt;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.queuewright.jmt.internal.Conversion;
import org.queuewright.jmt.internal.Tag;
import org.queuewright.jmt.internal.TagReader;
import org.queuewright.model.ModelFile;
import org.queuewright.model.qnet.Network;

/** A model of JMT (Java Modelling Tools): a {@code .jsimg} or {@code .jsimw} file. Problems name places in that file. */
public final class JmtFile {
    private static final List<String> EXTENSIONS = List.of(".jsimg", ".jsimw", ".jsim");

    private final Path file;
    private final Tag root;
    private final ModelFile model;

    private JmtFile(Path file) {
        this.file = file;
        root = TagReader.read(file);
        model = new Conversion(root, file, file).model();
    }

    /** Whether the name is that of a JMT model. */
    public static boolean matches(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return EXTENSIONS.stream().anyMatch(name::endsWith);
    }

    /** @throws InvalidModelException with every fault of the file, and every feature that is not supported */
    public static JmtFile read(Path file) {
        return new JmtFile(file);
    }

    /** Its warnings include all that was left out, or that works otherwise than in JMT. */
    public ModelFile model() {
        return model;
    }

    /** A new network to be saved as this file, from whose folder it names its traces. Positions are JMT's. */
    public Network network(Path target) {
        return new Conversion(root, file, target).model().network();
    }
}
