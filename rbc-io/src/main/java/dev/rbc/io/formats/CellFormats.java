package dev.rbc.io.formats;

import dev.rbc.io.table.DecimalMark;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** A workbook stores dates and percentages as plain numbers; only a cell's format tells them apart. */
final class CellFormats {
    private static final int MOST_FORMATS = 100_000;
    private static final int LONGEST_CODE = 255;
    private static final double LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dy]|mmm");

    private final List<Kind> kinds = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    void countDaysFrom1904() {
        dayZero = LocalDate.of(1904, 1, 1);
    }

    void load(XmlPart styles) throws XMLStreamException {
        Map<Integer, Kind> custom = new HashMap<>();
        while (styles.nextWithin(0)) {
            String section = styles.name();
            if (!section.equals("numFmts") && !section.equals("cellXfs")) {
                continue;
            }
            for (int depth = styles.depth(); styles.nextWithin(depth); ) {
                String idText = styles.attribute("numFmtId");
                int id = idText.isEmpty() ? 0 : Integer.parseInt(idText);
                if (styles.name().equals("numFmt")) {
                    custom.put(id, kindOf(styles.attribute("formatCode")));
                } else if (styles.name().equals("xf")) {
                    kinds.add(custom.getOrDefault(id, builtIn(id)));
                }
                if (custom.size() + kinds.size() > MOST_FORMATS) {
                    throw new XMLStreamException(
                            "it has more than the limit of " + InputLimits.count(MOST_FORMATS) + " formats");
                }
            }
        }
    }

    /** A stored number as text: in full, with a percent sign if it is shown with one, or as an ISO date. */
    String text(String stored, int style) {
        Kind kind = style >= 0 && style < kinds.size() ? kinds.get(style) : Kind.PLAIN;
        double value = kind == Kind.PLAIN ? Double.NaN : Numbers.value(stored, DecimalMark.POINT);
        if (Double.isNaN(value)) {
            return stored.endsWith(".0") ? stored.substring(0, stored.length() - 2) : stored;
        }
        return switch (kind) {
            case PERCENT -> new BigDecimal(stored).scaleByPowerOfTen(2) + "%";
            case PERCENT_SIGN -> stored + "%";
            default -> value >= 0 && value <= LAST_DAY ? date((long) value).toString() : stored;
        };
    }

    private LocalDate date(long day) {
        // Spreadsheets count a 29 February 1900 that never was.
        return dayZero.plusDays(dayZero.getYear() == 1899 && day < 60 ? day + 1 : day);
    }

    private static Kind builtIn(int id) {
        if (id == 9 || id == 10) {
            return Kind.PERCENT;
        }
        return (id >= 14 && id <= 17) || id == 22 ? Kind.DATE : Kind.PLAIN;
    }

    private static Kind kindOf(String code) {
        String bare = code.length() > LONGEST_CODE ? "" : LITERALS.matcher(code).replaceAll("");
        if (bare.contains("%")) {
            return Kind.PERCENT;
        }
        if (code.contains("\"%\"") || code.contains("\\%")) {
            return Kind.PERCENT_SIGN;
        }
        return DATE_CODES.matcher(bare).find() ? Kind.DATE : Kind.PLAIN;
    }

    private enum Kind {
        PLAIN,
        /** 0.125 shown as 12.5%. */
        PERCENT,
        /** 12.5 shown as 12.5%. */
        PERCENT_SIGN,
        DATE
    }
}
