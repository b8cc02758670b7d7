package dev.rbc.io.equity;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.rbc.io.formats.CsvOutput;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;

/**
 * CSV files that replace their targets together or not at all. Each is written as a hidden draft, and all are renamed
 * at the end. A signal to stop either discards the drafts or waits for the renaming. A symbolic link is followed and
 * permissions are kept.
 */
final class DraftFiles implements Closeable {
    private final List<Draft> drafts = new ArrayList<>();
    private final Thread onShutdown = new Thread(this::discard);
    private boolean discarded;

    DraftFiles() {
        Runtime.getRuntime().addShutdownHook(onShutdown);
    }

    synchronized CsvOutput open(Path file) throws IOException {
        stopIfDiscarded();
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "is not an ordinary file");
        }
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString(), null, "permission denied");
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path path = target.resolveSibling(".rbc-" + UUID.randomUUID() + ".part");
        Writer writer = new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(path, CREATE_NEW, WRITE), StandardCharsets.UTF_8));
        drafts.add(new Draft(target, path, writer));
        PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (exists && earlier != null) {
            Files.setPosixFilePermissions(path, earlier.readAttributes().permissions());
        }
        return CsvOutput.to(writer);
    }

    /** Puts every draft in its target's place, or else puts the earlier files back. */
    void commit() throws IOException {
        for (Draft draft : drafts) {
            draft.writer().close();
            try (FileChannel channel = FileChannel.open(draft.path(), WRITE)) {
                channel.force(true);
            }
        }
        rename();
    }

    private synchronized void rename() throws IOException {
        stopIfDiscarded();
        int done = 0;
        try {
            for (; done < drafts.size(); done++) {
                drafts.get(done).replace();
            }
        } catch (IOException failure) {
            for (; done >= 0; done--) {
                drafts.get(done).undo(failure);
            }
            throw failure;
        }
        drafts.forEach(draft -> draft.earlier().toFile().delete());
    }

    private void stopIfDiscarded() {
        if (discarded) {
            throw new CancellationException("Stopped before any file was replaced");
        }
    }

    private synchronized void discard() {
        discarded = true;
        drafts.forEach(draft -> draft.path().toFile().delete());
    }

    @Override
    public void close() {
        for (Draft draft : drafts) {
            try {
                draft.writer().close();
            } catch (IOException unwanted) {
                // Only a draft that is about to be discarded can still be open.
            }
        }
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook is already running, which does no harm.
        }
    }

    private record Draft(Path target, Path path, Writer writer) {
        Path earlier() {
            return Path.of(path + ".earlier");
        }

        void replace() throws IOException {
            if (Files.exists(target)) {
                Files.move(target, earlier(), ATOMIC_MOVE);
            }
            Files.move(path, target, ATOMIC_MOVE);
        }

        void undo(IOException cause) {
            try {
                if (Files.exists(earlier())) {
                    Files.move(earlier(), target, ATOMIC_MOVE);
                } else if (!Files.exists(path)) {
                    Files.deleteIfExists(target);
                }
            } catch (IOException failure) {
                cause.addSuppressed(failure);
            }
        }
    }
}
