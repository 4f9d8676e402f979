package org.queuewright.ide.internal.examples;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.queuewright.ide.internal.ModelFiles;
import org.queuewright.model.QnetResource;
import org.queuewright.model.qnet.Network;

/** A model of the {@code examples} folder, which the build packs into this bundle. */
public record Example(String fileName, String title, String description, String text) {
    private static final String PROJECT = "Examples";

    /** By file name, so that each system comes before its variants. */
    public static List<Example> all() {
        return FrameworkUtil.getBundle(Example.class)
                .adapt(BundleWiring.class)
                .listResources("examples", "*" + ModelFiles.EXTENSION, BundleWiring.LISTRESOURCES_LOCAL)
                .stream()
                .map(Example::read)
                .sorted(Comparator.comparing(Example::stem))
                .toList();
    }

    boolean isVariantOf(Example other) {
        return fileName.startsWith(other.stem() + "-");
    }

    /** The user's copy in the workspace. It is made if it is missing, and never replaced. */
    public Path install() throws CoreException {
        IFile file = ModelFiles.project(PROJECT).getFile(fileName);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (!file.exists()) {
            file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
        }
        return file.getLocation().toPath();
    }

    private String stem() {
        return fileName.replace(ModelFiles.EXTENSION, "");
    }

    private static Example read(String path) {
        try (InputStream input = Example.class.getResourceAsStream("/" + path)) {
            byte[] bytes = input.readAllBytes();
            QnetResource resource = new QnetResource(URI.createURI(path));
            resource.load(new ByteArrayInputStream(bytes), null);
            Network network = resource.network();
            String fileName = resource.getURI().lastSegment();
            return new Example(
                    fileName,
                    Objects.requireNonNullElse(network.getName(), fileName),
                    Objects.requireNonNullElse(network.getDescription(), "").replaceAll("\\s+", " "),
                    new String(bytes, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
