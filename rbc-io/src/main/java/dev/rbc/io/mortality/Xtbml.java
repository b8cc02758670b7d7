package dev.rbc.io.mortality;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.formats.TextFiles;
import dev.rbc.io.mortality.SocietyFile.Cell;
import dev.rbc.io.mortality.SocietyFile.Part;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads XTbML, the format of the Society of Actuaries' table service. */
final class Xtbml {
    private static final long MOST_BYTES = 4L << 20;
    private static final int DEEPEST = 100;
    /** A tag after any byte-order mark and spaces; a title such as "&lt;draft&gt;" is not one of these. */
    private static final Pattern XML_START = Pattern.compile("[^!-~]*<(?:[?!]|(?:\\w+:)?XTbML)");

    private final TableSource source;
    private final SocietyFile file;
    private final XMLStreamReader xml;
    private @Nullable Part part;

    /** The place on the first axis of the rates that follow, in a table of two axes. */
    private @Nullable Integer row;

    private Xtbml(TableSource source, XMLStreamReader xml) {
        this.source = source;
        this.file = new SocietyFile(source);
        this.xml = xml;
    }

    static boolean isXml(TableSource source) {
        if (!Files.isRegularFile(source.path())) {
            return false;
        }
        try (InputStream in = TextFiles.open(source.path())) {
            String head = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
            return XML_START.matcher(head.replace("\0", "")).lookingAt();
        } catch (IOException unreadable) {
            // The table reader will say why.
            return false;
        }
    }

    static SocietyFile read(TableSource source) {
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
            return new Xtbml(source, factory.createXMLStreamReader(new StringReader(text.strip()))).read();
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

    private SocietyFile read() throws XMLStreamException {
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
        return file;
    }

    private void readElement() throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "ContentType" -> file.content = text();
            case "TableName" -> file.name = text();
            case "Table" -> {
                part = file.addPart();
                row = null;
            }
            default -> {
                if (part != null) {
                    readOf(part);
                }
            }
        }
    }

    private void readOf(Part table) throws XMLStreamException {
        String at = xml.getAttributeValue(null, "t");
        switch (xml.getLocalName()) {
            case "TableDescription" -> table.description = text();
            case "ScalingFactor" -> table.scaling = text();
            case "AxisName" -> table.axes.add(text());
            case "MinScaleValue" -> table.least = table.axes.size() <= 1 ? text() : table.least;
            case "MaxScaleValue" -> table.most = table.axes.size() <= 1 ? text() : table.most;
            case "Axis" -> row = at == null ? row : Integer.valueOf(whole(at));
            case "Y" -> {
                int place = whole(at == null ? "" : at);
                String text = text();
                table.cells.add(new Cell(
                        row == null ? place : row,
                        row == null ? 1 : place,
                        text,
                        Numbers.parse(text).orElse(Double.NaN),
                        xml.getLocation().getLineNumber()));
            }
            default -> {}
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
