package org.queuewright.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.queuewright.core.io.OutputFile;
import org.queuewright.model.internal.xml.ModelReader;
import org.queuewright.model.internal.xml.ModelWriter;
import org.queuewright.model.internal.xml.SourceText;
import org.queuewright.model.qnet.Network;

/**
 * A {@code .qnet} file as an EMF resource. Saving rewrites only what differs from the text that was loaded, so no edit,
 * or an edit and its undoing, changes no byte.
 *
 * <p>Any well-formed file with a {@code network} loads, however wrong its content; unknown elements and attributes are
 * kept as text. {@link ModelFile#check(Network, Path)} tells what is wrong. When loading fails, the cause of the
 * {@code IOException} is an {@link InvalidModelException} with the place.
 */
public final class QnetResource extends ResourceImpl {
    private List<Problem> foreignText = List.of();

    public QnetResource(URI uri) {
        super(uri);
    }

    public QnetResource(Path file) {
        this(URI.createFileURI(file.toAbsolutePath().toString()));
    }

    /** The text of a file for this network, whether or not it is in a resource. */
    public static String text(Network network) {
        return ModelWriter.write(network).text();
    }

    /** The root, or null when nothing is loaded. */
    public Network network() {
        return !getContents().isEmpty() && getContents().get(0) instanceof Network network ? network : null;
    }

    /** The errors of the loaded text that no edit of the network can mend: unknown elements, attributes and text. */
    public List<Problem> foreignText() {
        return foreignText;
    }

    /** Replaces a local file in one step, so that a failure leaves the old one whole. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        byte[] bytes = bytes();
        if (file() == null) {
            super.save(options);
        } else {
            OutputFile.write(file(), bytes);
            setModified(false);
        }
    }

    @Override
    protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
        output.write(bytes());
    }

    @Override
    protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        try {
            ModelReader.Document document = ModelReader.read(SourceText.read(input, file()));
            getContents().add(document.network());
            foreignText = document.problems().stream().filter(Problem::isError).toList();
        } catch (InvalidModelException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private byte[] bytes() throws IOException {
        if (network() == null) {
            throw new IOException("There is no network to save in " + getURI());
        }
        return ModelWriter.write(network()).bytes();
    }

    private Path file() {
        return getURI() != null && getURI().isFile() ? Path.of(getURI().toFileString()) : null;
    }
}
