package dev.rbc.io.formats;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One XML part of a workbook, read in bounded memory and checked against its checksum. General xlsx libraries trust
 * the sizes, cell addresses and string numbers in a file, and so cannot keep to {@link InputLimits}.
 */
final class XmlPart implements AutoCloseable {
    private static final int DEEPEST = 100;
    /** Real sheets unpack to under 50 times their size. */
    private static final int MOST_EXPANSION = 200;

    private static final long SMALL_BYTES = 16L << 20;

    private final Metered bytes;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int nameCharacters;
    private int depth;

    XmlPart(ZipFile zip, String name) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it is not an xlsx workbook, or is damaged: it has no " + Cells.quote(name));
        }
        if (entry.getSize() > InputLimits.UNPACKED_BYTES
                || entry.getSize() > Math.max(SMALL_BYTES, MOST_EXPANSION * entry.getCompressedSize())) {
            throw new IOException("it unpacks to " + InputLimits.size(entry.getSize()) + ", past the limit of "
                    + InputLimits.size(InputLimits.UNPACKED_BYTES) + " or " + MOST_EXPANSION
                    + " times its packed size; save the table as CSV");
        }
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        bytes = new Metered(zip.getInputStream(entry), entry);
        xml = factory.createXMLStreamReader(bytes);
    }

    /** Moves to the next element inside the one at this depth; false once that one ends. */
    boolean nextWithin(int outerDepth) throws XMLStreamException {
        while (depth >= outerDepth && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element with this name; false at the end of the part. */
    boolean next(String name) throws XMLStreamException {
        while (nextWithin(0)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** In any namespace; empty if absent. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Reads to the end of the current element, and gives all the text inside it. */
    String text() throws XMLStreamException {
        String text = "";
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text = joined(text, xml.getText());
            }
        }
        return text;
    }

    /** Reads a string that may be in runs of several fonts, leaving out phonetic guides. */
    String richText() throws XMLStreamException {
        String text = "";
        for (int own = depth; nextWithin(own); ) {
            if (name().equals("t")) {
                text = joined(text, text());
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return Cells.trim(text.replace("_x000D_", "\r"));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private static String joined(String text, String more) throws XMLStreamException {
        if (text.length() + more.length() > InputLimits.CELL_CHARACTERS) {
            throw new XMLStreamException("a cell is longer than the limit of "
                    + InputLimits.count(InputLimits.CELL_CHARACTERS) + " characters");
        }
        return text.isEmpty() ? more : text + more;
    }

    private int advance() throws XMLStreamException {
        bytes.eventStart = bytes.count;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw new XMLStreamException("its XML is nested past the limit of " + DEEPEST + " levels");
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            countName(xml.getLocalName());
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                countName(xml.getAttributeLocalName(i));
            }
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        return event;
    }

    /** The parser keeps every name that it meets. */
    private void countName(String name) throws XMLStreamException {
        if (!names.contains(name)) {
            names.add(name);
            nameCharacters += name.length();
            if (nameCharacters > InputLimits.CELL_CHARACTERS) {
                throw new XMLStreamException("it is damaged: its XML has more kinds of tag than any workbook");
            }
        }
    }

    /** Holds an entry to the size and checksum that it declares, and the parser to a bounded bite. */
    private static final class Metered extends CheckedInputStream {
        private final ZipEntry entry;
        private long count;
        private long eventStart;

        Metered(InputStream in, ZipEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(read, 0);
            boolean ended = read < 0 || count >= entry.getSize();
            if (ended && (count != entry.getSize() || getChecksum().getValue() != entry.getCrc())) {
                throw new IOException("it is damaged: " + Cells.quote(entry.getName()) + " fails its checksum");
            }
            if (count - eventStart > InputLimits.ROW_CHARACTERS) {
                throw new IOException(
                        "it has a cell or tag past the limit of " + InputLimits.size(InputLimits.ROW_CHARACTERS));
            }
            return read;
        }
    }
}
