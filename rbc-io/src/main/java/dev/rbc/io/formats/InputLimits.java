package dev.rbc.io.formats;

import java.util.Locale;

/** Bounds on input, well above real use, past which a file is refused before it can exhaust time or memory. */
final class InputLimits {
    static final long FILE_BYTES = 16L << 30;
    static final long UNPACKED_BYTES = 2L << 30;
    static final int ROWS = 100_000_000;
    static final int COLUMNS = 16_384;
    static final int CELL_CHARACTERS = 65_536;
    static final int ROW_CHARACTERS = 1 << 20;
    /** Rows that are not blank among which the header is sought. */
    static final int TITLE_ROWS = 100;

    static final int FAULTS = 20;

    private InputLimits() {}

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String size(long bytes) {
        if (bytes >= 1L << 30 && bytes % (1L << 30) == 0) {
            return (bytes >> 30) + " GB";
        }
        return bytes >= 1L << 20 ? count(bytes >> 20) + " MB" : count(bytes) + " bytes";
    }
}
