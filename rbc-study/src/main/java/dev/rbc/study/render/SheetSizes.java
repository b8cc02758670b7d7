package dev.rbc.study.render;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Range;

/**
 * Puts each sheet's true size in a finished workbook. fastexcel declares every sheet to be the one cell A1, and a
 * streaming reader, such as openpyxl's, believes it and shows no rows.
 */
final class SheetSizes {
    private static final int HEAD_BYTES = 4096;

    private final Map<String, Range> byPart = new HashMap<>();

    /** Records the cells of the next sheet. */
    void add(Range cells) {
        byPart.put("xl/worksheets/sheet" + (byPart.size() + 1) + ".xml", cells);
    }

    /** Copies the workbook, and leaves {@code out} open. */
    void copy(Path draft, OutputStream out) throws IOException {
        try (var parts = new ZipFile(draft.toFile());
                var copy = new ZipOutputStream(new KeptOpen(out))) {
            for (ZipEntry part : Collections.list(parts.entries())) {
                copy.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream content = parts.getInputStream(part)) {
                    Range cells = byPart.get(part.getName());
                    if (cells != null) {
                        // Latin-1 keeps every byte, even of a character that the cut divides.
                        copy.write(new String(content.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                                .replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + cells + "\"/>")
                                .getBytes(StandardCharsets.ISO_8859_1));
                    }
                    content.transferTo(copy);
                }
            }
        }
    }

    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
