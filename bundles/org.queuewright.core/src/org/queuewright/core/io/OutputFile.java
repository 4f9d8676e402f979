package org.queuewright.core.io;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;

/**
 * A UTF-8 file that is written whole or not at all. Text goes to a draft beside it, which {@link #commit} moves into
 * place and {@link #close} otherwise deletes. A device or a pipe cannot be replaced, and is written directly.
 */
public final class OutputFile implements Closeable {
    private final Path target;
    private final Optional<Path> draft;
    private final FileChannel channel;
    private final OutputStream bytes;
    private final Writer writer;

    public OutputFile(Path file) throws IOException {
        boolean exists = Files.exists(file);
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString(), null, "the file is read-only");
        }
        if (exists && !Files.isRegularFile(file)) {
            target = file;
            draft = Optional.empty();
            channel = FileChannel.open(file, StandardOpenOption.WRITE);
        } else {
            target = exists ? file.toRealPath() : file.toAbsolutePath();
            String name = ".qw-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp";
            draft = Optional.of(target.resolveSibling(name));
            channel = FileChannel.open(draft.get(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }
        bytes = new FilterOutputStream(Channels.newOutputStream(channel)) {
            @Override
            public void write(byte[] data, int from, int length) throws IOException {
                try {
                    out.write(data, from, length);
                } catch (IOException e) {
                    // A full disk does not say which file it refused.
                    throw draft.isPresent() ? new FileSystemException(file.toString(), null, e.getMessage()) : e;
                }
            }
        };
        writer = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    }

    /** Replaces a file with these bytes, whatever their encoding. */
    public static void write(Path file, byte[] bytes) throws IOException {
        try (OutputFile output = new OutputFile(file)) {
            output.bytes.write(bytes);
            output.commit();
        }
    }

    public Writer writer() {
        return writer;
    }

    /** Replaces the file, keeping its permissions and any symbolic link to it. */
    public void commit() throws IOException {
        writer.flush();
        if (draft.isPresent()) {
            channel.force(false);
            channel.close();
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft.get(), Files.getPosixFilePermissions(target));
            }
            Files.move(draft.get(), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (draft.isPresent()) {
            Files.deleteIfExists(draft.get());
        }
    }
}
