package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.formats.TextFiles;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One table by age in XTbML, the format of the Society of Actuaries' table service. */
final class Xtbml {
    private static final long MOST_BYTES = 4L << 20;
    private static final int DEEPEST = 100;
    /** A tag after any byte-order mark and spaces; a title such as "&lt;draft&gt;" is not one of these. */
    private static final Pattern XML_START = Pattern.compile("[^!-~]*<(?:[?!]|(?:\\w+:)?XTbML)");

    private static final String ONE_TABLE = "; only one rate for each attained age is supported, so take the ultimate"
            + " rates, or one year's, into a CSV file with columns age and rate";

    private final TableSource source;
    private final RateKind kind;
    private final @Nullable Sex sex;
    private final RatesByAge rates;
    private final XMLStreamReader xml;
    private int tables;
    private int axes;
    private int firstAge = -1;
    private int lastAge = -1;

    private Xtbml(TableSource source, RateKind kind, @Nullable Sex sex, XMLStreamReader xml) {
        this.source = source;
        this.kind = kind;
        this.sex = sex;
        this.rates = new RatesByAge(source, kind);
        this.xml = xml;
    }

    static boolean isXml(TableSource source) {
        if (!Files.isRegularFile(source.path())) {
            return false;
        }
        try (InputStream in = Files.newInputStream(source.path())) {
            String head = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
            return XML_START.matcher(head.replace("\0", "")).lookingAt();
        } catch (IOException unreadable) {
            // The table reader will say why.
            return false;
        }
    }

    static RatesByAge read(TableSource source, RateKind kind, @Nullable Sex sex) {
        // Decoded first, because editors change a file's encoding and leave its declaration as it was.
        String text = TextFiles.read(source.path(), MOST_BYTES);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Later JDKs have a limit of their own, which would come first with an obscure message.
        factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(DEEPEST + 1));
        if (text.contains("<!DOCTYPE")) {
            throw new InvalidInputException(
                    source.toString(),
                    "has a DOCTYPE, which XTbML does not use and which is never followed; remove it");
        }
        try {
            return new Xtbml(source, kind, sex, factory.createXMLStreamReader(new StringReader(text.strip()))).read();
        } catch (XMLStreamException failure) {
            String message = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
            String line = failure.getLocation() == null
                    ? ""
                    : ", line " + failure.getLocation().getLineNumber();
            InvalidInputException refusal =
                    new InvalidInputException(source + line, "is not well-formed XML: " + message);
            refusal.initCause(failure);
            throw refusal;
        }
    }

    private RatesByAge read() throws XMLStreamException {
        int depth = 0;
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw fault("is nested past the limit of " + DEEPEST + " levels");
                }
                if (depth == 1 && !xml.getLocalName().equals("XTbML")) {
                    throw fault("is XML but not XTbML: it starts with <" + xml.getLocalName() + ">");
                }
                readElement();
            }
            depth -= xml.isEndElement() ? 1 : 0;
        }
        if (firstAge >= 0 && lastAge >= 0 && !rates.covers(firstAge, lastAge)) {
            throw new InvalidInputException(
                    source.toString(),
                    "declares ages " + firstAge + " to " + lastAge + " but lacks the rate for one end");
        }
        return rates;
    }

    private void readElement() throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "ContentType" -> checkContent(text());
            case "TableName" -> checkName(text());
            case "Table" ->
                require(++tables == 1, "starts a second table, as in a select and ultimate file" + ONE_TABLE);
            case "AxisDef" -> require(++axes == 1, "has a second axis, such as duration or calendar year" + ONE_TABLE);
            case "AxisName" -> {
                String axis = text();
                require(axis.toLowerCase(Locale.ROOT).contains("age"), "has rates by " + axis + ONE_TABLE);
            }
            case "ScalingFactor" -> {
                String factor = text();
                require(
                        factor.isEmpty() || whole(factor) == 0,
                        "has the scaling factor " + factor + "; only 0 is supported");
            }
            case "MinScaleValue" -> firstAge = whole(text());
            case "MaxScaleValue" -> lastAge = whole(text());
            case "Y" -> readRate();
            default -> {}
        }
    }

    private void checkContent(String content) {
        String words = content.toLowerCase(Locale.ROOT);
        boolean scale = words.contains("scale") || words.contains("improvement");
        if (kind == RateKind.IMPROVEMENT) {
            require(scale || words.isEmpty(), "holds '" + content + "', not an improvement scale");
        } else {
            boolean other = Pattern.compile("lapse|termination|incidence|selection|claim cost|remarriage|recovery")
                    .matcher(words)
                    .find();
            require(!scale && !other, "holds '" + content + "', not death rates");
        }
    }

    private void checkName(String name) {
        if (sex != null && RateColumns.excludes(name, sex)) {
            source.note("is used for " + sex.name().toLowerCase(Locale.ROOT) + " lives, but is named '" + name + "'");
        }
    }

    private void readRate() throws XMLStreamException {
        String ageText = xml.getAttributeValue(null, "t");
        int age = whole(ageText == null ? "" : ageText);
        String text = text();
        double rate = Numbers.parse(text)
                .orElseThrow(() -> fault("must have a number for age " + age + ", but has '" + text + "'"));
        try {
            rates.add(age, rate);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(
                    place() + ":", refusal.faults().get(0).toString());
        }
    }

    private int whole(String text) {
        long number = Numbers.parseWhole(text).orElse(Long.MAX_VALUE);
        require(number == (int) number, "must have a whole number, but has '" + text + "'");
        return (int) number;
    }

    private String text() throws XMLStreamException {
        return xml.getElementText().strip();
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            throw fault(problem);
        }
    }

    private InvalidInputException fault(String problem) {
        return new InvalidInputException(place(), problem);
    }

    private String place() {
        return source + ", line " + xml.getLocation().getLineNumber();
    }
}
