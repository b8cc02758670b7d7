package dev.rbc.io.formats;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * Writes a file whole or not at all. The content goes to a hidden file beside the target, which takes the target's
 * place only once it is all on disk; so a failure, an interruption or a full disk leaves an earlier file intact. A
 * symbolic link is followed and permissions are kept. Thread-safe.
 */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private AtomicFile() {}

    /** Writes the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything to the stream, which is buffered and need not be closed. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the text as UTF-8. */
    public static void writeString(Path target, String text) throws IOException {
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the content. The target's folder must exist. */
    public static void write(Path target, Content content) throws IOException {
        if (Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "is a folder");
        }
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            // A pipe or device cannot be replaced, and holds nothing to keep.
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target), BUFFER_BYTES)) {
                content.writeTo(out);
            }
            return;
        }
        Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
        Path folder = real.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
        }
        if (!Files.isWritable(folder) || (Files.exists(real) && !Files.isWritable(real))) {
            throw new AccessDeniedException(target.toString(), null, "permission denied");
        }
        replace(real, real.resolveSibling(".rbc-" + UUID.randomUUID() + ".part"), content);
    }

    private static void replace(Path target, Path draft, Content content) throws IOException {
        Thread cleaner = new Thread(() -> draft.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW, WRITE), BUFFER_BYTES)) {
                PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (earlier != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(
                            draft, earlier.readAttributes().permissions());
                }
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(draft, WRITE)) {
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            release(cleaner);
        }
    }

    private static void release(Thread cleaner) {
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, which does no harm.
        }
    }
}
