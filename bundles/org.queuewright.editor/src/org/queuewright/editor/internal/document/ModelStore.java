package org.queuewright.editor.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.queuewright.model.Limits;

/** The bytes behind an editor input, in the workspace or outside it, and whether someone else has changed them. */
final class ModelStore {
    enum Change {
        NONE,
        REWRITTEN,
        DELETED,
        /** Back after a deletion, as when a branch is switched. */
        RESTORED
    }

    private record Stamp(FileTime modified, long size) {}

    private final IEditorInput input;
    private final URI uri;
    private final Path file;
    /** The version last read or written. */
    private byte[] known;
    /** The same, or a later version that has been reported as a change. */
    private byte[] reported;
    /** Null while there is no file. */
    private Stamp stamp;

    ModelStore(IEditorInput input) {
        this.input = input;
        uri = input instanceof IURIEditorInput located ? located.getURI() : null;
        file = uri != null && EFS.SCHEME_FILE.equals(uri.getScheme()) ? Path.of(uri) : null;
    }

    IEditorInput input() {
        return input;
    }

    String name() {
        return input.getName();
    }

    /** Null unless the input is a local file. */
    Path file() {
        return file;
    }

    ModelStore movedTo(IEditorInput newInput) {
        ModelStore moved = new ModelStore(newInput);
        moved.known = known;
        moved.reported = reported;
        moved.stamp = stamp;
        return moved;
    }

    byte[] read() throws IOException {
        stamp = stamp();
        known = bytes();
        reported = known;
        return known;
    }

    void write(Content content) throws IOException {
        byte[] bytes = content.bytes();
        if (!holds(bytes)) {
            Files.createDirectories(file.getParent());
            content.saveTo(file);
        }
        known = bytes;
        reported = bytes;
        stamp = stamp();
        refreshWorkspace();
    }

    /** Compares bytes, since a quick rewrite can leave the time and the size as they were. */
    boolean holdsUnreadVersion() {
        return Files.exists(file) && !holds(known);
    }

    /** Reports each change once. It is cheap when there is none. */
    Change poll() {
        Stamp before = stamp;
        stamp = stamp();
        if (Objects.equals(before, stamp)) {
            return Change.NONE;
        }
        if (stamp == null) {
            return Change.DELETED;
        }
        byte[] earlier = reported;
        try {
            reported = bytes();
        } catch (IOException e) {
            // Its writer may still hold it: look again next time.
            stamp = before;
            return Change.NONE;
        }
        refreshWorkspace();
        if (before == null) {
            return Change.RESTORED;
        }
        return Arrays.equals(earlier, reported) ? Change.NONE : Change.REWRITTEN;
    }

    private boolean holds(byte[] bytes) {
        try {
            return Arrays.equals(bytes, bytes());
        } catch (IOException e) {
            return false;
        }
    }

    /** One byte past the limit is enough for the reader to refuse a file. */
    private byte[] bytes() throws IOException {
        try (InputStream stream = open()) {
            return stream.readNBytes(Limits.FILE_BYTES + 1);
        } catch (CoreException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private InputStream open() throws IOException, CoreException {
        if (file != null) {
            return Files.newInputStream(file);
        }
        if (input instanceof IStorageEditorInput stored) {
            return stored.getStorage().getContents();
        }
        if (uri == null) {
            throw new IOException("it is not a file");
        }
        return EFS.getStore(uri).openInputStream(EFS.NONE, null);
    }

    private Stamp stamp() {
        if (file == null) {
            return null;
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.lastModifiedTime(), attributes.size());
        } catch (IOException e) {
            return null;
        }
    }

    private void refreshWorkspace() {
        IFile resource = ResourceUtil.getFile(input);
        if (resource != null) {
            try {
                resource.refreshLocal(IResource.DEPTH_ZERO, null);
            } catch (CoreException e) {
                ILog.of(ModelStore.class).log(e.getStatus());
            }
        }
    }
}
