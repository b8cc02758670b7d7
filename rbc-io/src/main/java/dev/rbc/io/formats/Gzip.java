package dev.rbc.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Gzipped files, known by their first bytes and unpacked within the limit on a file's size. */
final class Gzip {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Tables of policies unpack to under 20 times their size, and columns of one value to a few hundred. */
    private static final int MOST_EXPANSION = 500;

    private static final long SMALL_BYTES = 64L << 20;

    private Gzip() {}

    static boolean isPacked(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.read() == 0x1f && in.read() == 0x8b;
        }
    }

    static InputStream open(Path path) throws IOException {
        long most = Math.min(InputLimits.FILE_BYTES, Math.max(SMALL_BYTES, MOST_EXPANSION * Files.size(path)));
        InputStream packed = Files.newInputStream(path);
        try {
            return new GZIPInputStream(packed, BUFFER_BYTES) {
                private long count;

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int read = super.read(buffer, offset, length);
                    count += Math.max(read, 0);
                    if (count > most) {
                        throw new IOException("it unpacks past the limit of " + InputLimits.size(InputLimits.FILE_BYTES)
                                + " or " + MOST_EXPANSION + " times its packed size");
                    }
                    return read;
                }
            };
        } catch (IOException damaged) {
            packed.close();
            throw damaged;
        }
    }

    /** A workbook is read out of order, so it needs an unpacked copy. That lasts as long as its owner. */
    static Path unpack(Path path, Object owner) throws IOException {
        Path copy = Files.createTempFile("rbc-workbook", ".xlsx");
        copy.toFile().deleteOnExit();
        Copies.CLEANER.register(owner, () -> copy.toFile().delete());
        try (InputStream in = open(path);
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    /** Starts the cleaner's thread only once there is a copy. */
    private static final class Copies {
        static final Cleaner CLEANER = Cleaner.create();
    }
}
