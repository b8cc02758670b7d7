package dev.rbc.io.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rbc.faults.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the encoding of a text file, and decodes it without replacing anything. */
final class Encodings {
    static final String ZIP = "504b0304";
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 4096;
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "d0cf11e0",
            "is an old .xls workbook or has a password; save it as .xlsx without one, or as CSV",
            ZIP,
            "is a workbook or zip archive, not text",
            "1f8b",
            "is compressed with gzip twice; unpack it first",
            "25504446",
            "is a PDF document, not text");

    private Encodings() {}

    /** A byte-order mark outranks {@code chosen}, which outranks the evidence of the bytes. */
    static Charset detect(Path path, @Nullable Charset chosen) throws IOException {
        byte[] head = TextFiles.head(path, SAMPLE_BYTES);
        String start = signature(head);
        OTHER_FORMATS.forEach((signature, problem) -> {
            if (start.startsWith(signature)) {
                throw new InvalidInputException(path.normalize().toString(), problem);
            }
        });
        Mark mark = mark(start);
        if (mark != null) {
            return mark.charset();
        }
        if (chosen != null) {
            return chosen;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] == 0) {
            return isUtf8(path) ? UTF_8 : WINDOWS_1252;
        }
        // In UTF-16 every other byte of Latin text is zero.
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
        }
        throw new InvalidInputException(path.normalize().toString(), "is not text: it has zero bytes");
    }

    /** Skips the byte-order mark. */
    static Reader open(Path path, Charset charset) throws IOException {
        Mark mark = mark(signature(TextFiles.head(path, 4)));
        InputStream in = TextFiles.open(path);
        in.skipNBytes(mark == null ? 0 : mark.bytes());
        return new InputStreamReader(in, charset.newDecoder());
    }

    static String signature(byte[] head) {
        return HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    }

    private static @Nullable Mark mark(String start) {
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new Mark(Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE"), 4);
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return new Mark(start.startsWith("ff") ? UTF_16LE : UTF_16BE, 2);
        }
        return start.startsWith("efbbbf") ? new Mark(UTF_8, 3) : null;
    }

    private static boolean isUtf8(Path path) throws IOException {
        try (Reader reader = open(path, UTF_8)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    private record Mark(Charset charset, int bytes) {}
}
