package org.queuewright.editor.internal.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.Problem;
import org.queuewright.model.Problem.Severity;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.QnetFactory;

/** A network that holds all that its file says, so that drawing it hides nothing and saving it loses nothing. */
final class Content {
    private final QnetResource resource = new QnetResource(URI.createURI("model.qnet"));

    private Content() {}

    static Content empty() {
        Content content = new Content();
        content.resource.getContents().add(QnetFactory.eINSTANCE.createNetwork());
        return content;
    }

    /** Throws InvalidModelException with the reasons why the file cannot be drawn. */
    static Content read(ModelStore store) {
        Content content = new Content();
        try {
            byte[] bytes = store.read();
            content.resource.load(new ByteArrayInputStream(bytes), null);
            if (!content.resource.foreignText().isEmpty()) {
                throw new InvalidModelException(content.resource.foreignText());
            }
            if (!Arrays.equals(bytes, content.bytes())) {
                throw refusal(store, "saving this file would change its bytes; check its encoding");
            }
        } catch (NoSuchFileException e) {
            throw refusal(store, "no such file");
        } catch (IOException e) {
            throw e.getCause() instanceof InvalidModelException invalid
                    ? invalid
                    : refusal(store, "the file cannot be read: " + FileDialogs.reason(e));
        }
        return content;
    }

    Network network() {
        return resource.network();
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        resource.save(output, null);
        return output.toByteArray();
    }

    void saveTo(Path file) throws IOException {
        resource.setURI(URI.createFileURI(file.toString()));
        resource.save(null);
    }

    private static InvalidModelException refusal(ModelStore store, String message) {
        return new InvalidModelException(List.of(new Problem(Severity.ERROR, store.file(), 0, 0, message, null, null)));
    }
}
