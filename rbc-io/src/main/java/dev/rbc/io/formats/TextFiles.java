package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/**
 * Reads a small text file in whichever encoding it was saved: UTF-8, UTF-16 or UTF-32 by its byte-order mark, UTF-16
 * without one, else UTF-8 if all of it is valid as that, else Windows-1252. It may be gzipped. Thread-safe.
 */
public final class TextFiles {
    private TextFiles() {}

    /**
     * The file's text, without a byte-order mark and with its line ends as they are.
     *
     * @throws InvalidInputException if the file is missing, unreadable, not text or larger than {@code mostBytes}
     */
    public static String read(Path path, long mostBytes) {
        String name = path.normalize().toString();
        try {
            requireFile(path, mostBytes);
            Charset charset = Encodings.detect(path, null);
            try (Reader reader = Encodings.open(path, charset)) {
                StringBuilder text = new StringBuilder();
                char[] buffer = new char[1 << 13];
                for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
                    if (text.append(buffer, 0, read).length() > mostBytes) {
                        throw new InvalidInputException(
                                name, "unpacks to more than the limit of " + InputLimits.size(mostBytes));
                    }
                }
                return text.toString();
            }
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** The file's bytes, unpacked if it is gzipped. */
    public static InputStream open(Path path) throws IOException {
        return Gzip.isPacked(path) ? Gzip.open(path) : Files.newInputStream(path);
    }

    static void requireFile(Path path, long mostBytes) throws IOException {
        long size = Files.size(path);
        String name = path.normalize().toString();
        if (!Files.isRegularFile(path)) {
            throw new InvalidInputException(
                    name, Files.isDirectory(path) ? "is a folder, not a file" : "is a pipe or device, not a file");
        }
        if (size > mostBytes) {
            throw new InvalidInputException(name, "is larger than the limit of " + InputLimits.size(mostBytes));
        }
    }

    static byte[] head(Path path, int bytes) throws IOException {
        try (InputStream in = open(path)) {
            return in.readNBytes(bytes);
        }
    }

    static InvalidInputException unreadable(String name, IOException failure) {
        String problem = "cannot be read: " + failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            problem = "does not exist";
        } else if (failure instanceof AccessDeniedException) {
            problem = "cannot be read: permission denied";
        } else if (failure instanceof ZipException || failure instanceof EOFException) {
            problem = "cannot be unpacked: it is damaged or cut short";
        } else if (failure instanceof CharacterCodingException) {
            problem = "has bytes that are not valid in its encoding; save it as UTF-8, or for a table set encoding";
        }
        InvalidInputException refusal = new InvalidInputException(name, problem);
        refusal.initCause(failure);
        return refusal;
    }
}
