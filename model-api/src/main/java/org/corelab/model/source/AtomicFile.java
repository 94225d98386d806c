package org.corelab.model.source;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/**
 * A file being replaced. Write to {@link #scratch} and then {@link #commit}; closing without that, or a crash, leaves
 * what was there before.
 */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    private final Path scratch;
    /** A device or a pipe cannot be replaced, only written to. */
    private final boolean stream;

    public AtomicFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        stream = exists && !Files.isRegularFile(file);
        target = exists && !stream ? file.toRealPath() : file.toAbsolutePath();
        scratch = stream
                ? Files.createTempFile("corelab", ".part")
                : Files.createFile(
                        target.resolveSibling(".corelab-" + Long.toHexString(new Random().nextLong()) + ".part"));
        scratch.toFile().deleteOnExit();
    }

    /** Replaces a file with text, in UTF-8. */
    public static void write(Path file, String text) throws InputException {
        try (AtomicFile atomic = new AtomicFile(file)) {
            Files.write(atomic.scratch(), text.getBytes(StandardCharsets.UTF_8));
            atomic.commit();
        } catch (IOException e) {
            throw InputException.cannot("write", file, e);
        }
    }

    public Path scratch() {
        return scratch;
    }

    public void commit() throws IOException {
        if (stream) {
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.WRITE)) {
                Files.copy(scratch, out);
            }
            return;
        }
        try (FileChannel channel = FileChannel.open(scratch, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
        }
        Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(scratch);
    }
}
