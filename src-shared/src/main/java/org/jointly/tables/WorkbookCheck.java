package org.jointly.tables;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jointly.problem.InputException;

/**
 * Streams through an xlsx file before the workbook reader sees it, and refuses one that would exhaust time or memory.
 * It counts the bytes that really come out, because the sizes that a zip declares can lie.
 */
final class WorkbookCheck {
    private static final long PACKED_BYTES = 100L << 20;
    private static final int PARTS = 2_000;
    private static final int DEPTH = 64;
    private static final int COLUMN_LETTERS = 3;

    /** Real sheets shrink 5 to 30 times. */
    private static final int RATIO = 100;

    /** For one row, or for a part without rows, such as the styles. Any workbook may unpack to this much. */
    private static final long STRETCH_BYTES = 16L << 20;

    /** The reader keeps every shared string in memory. */
    private static final long SHARED_STRING_BYTES = 64L << 20;

    private static final int SHARED_STRINGS = 1_500_000;

    private final TableSource source;
    private final long allowed;
    private long unpacked;
    private long stretch;
    private long sharedStrings;
    private long sharedStringBytes;
    private long rows;

    private WorkbookCheck(TableSource source, long packed) {
        this.source = source;
        this.allowed = Math.min(TableLimits.BYTES, STRETCH_BYTES + RATIO * packed);
    }

    static void check(TableSource source) throws IOException {
        WorkbookCheck check = new WorkbookCheck(source, source.size());
        check.require(source.size() <= PACKED_BYTES, "it is over " + (PACKED_BYTES >> 20) + " MB");
        check.countParts();
        try (SeekableByteChannel channel = channel(source);
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long declared = 0;
            for (ZipArchiveEntry part : parts) {
                declared += Math.min(TableLimits.BYTES + 1, Math.max(0, part.getSize()));
            }
            check.requireUnpacked(declared);
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    check.walk(in);
                }
            }
        }
    }

    private static SeekableByteChannel channel(TableSource source) throws IOException {
        return source.path().isPresent()
                ? Files.newByteChannel(source.path().get())
                : new SeekableInMemoryByteChannel(source.bytes());
    }

    /** Opening a zip loads its whole directory, so the directory's signatures are counted first. */
    private void countParts() throws IOException {
        int directoryEntry = 0x504b0102;
        int parts = 0;
        int window = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = source.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    window = (window << 8) | (buffer[i] & 0xff);
                    parts += window == directoryEntry ? 1 : 0;
                }
                require(parts <= PARTS, "it has over " + PARTS + " parts");
            }
        }
    }

    private void walk(InputStream part) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        stretch = 0;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new CountingStream(part));
            int depth = 0;
            while (xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        require(++depth <= DEPTH, "its XML is nested too deeply");
                        started(xml);
                    }
                    case XMLStreamConstants.END_ELEMENT -> ended(xml.getLocalName(), --depth);
                    case XMLStreamConstants.DTD -> require(false, "its XML declares a document type");
                    default -> {}
                }
            }
        } catch (XMLStreamException notXml) {
            // A picture, say. If the workbook reader needs this part, it stops at the same byte and says so.
        }
    }

    private void started(XMLStreamReader xml) {
        String address = xml.getLocalName().equals("c") ? xml.getAttributeValue(null, "r") : null;
        if (address != null) {
            int letters = 0;
            for (int i = 0; i < address.length(); i++) {
                letters += Character.isLetter(address.charAt(i)) ? 1 : 0;
            }
            require(letters <= COLUMN_LETTERS, "a cell lies beyond the last column that a sheet can have");
        }
    }

    private void ended(String element, int depth) {
        if (depth == 2 && element.equals("row")) {
            require(++rows <= TableLimits.ROWS, "it has too many rows");
            stretch = 0;
        } else if (depth == 1 && element.equals("si")) {
            sharedStringBytes += stretch;
            require(
                    ++sharedStrings <= SHARED_STRINGS && sharedStringBytes <= SHARED_STRING_BYTES,
                    "it holds too much different text");
            stretch = 0;
        }
    }

    private void requireUnpacked(long bytes) {
        if (bytes > allowed) {
            require(false, "it unpacks to over " + (allowed >> 20) + " MB, the limit for a workbook of its size");
        }
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            throw new InputException(source.name() + " is refused: " + fault + ". Save the table as CSV.");
        }
    }

    private final class CountingStream extends FilterInputStream {
        CountingStream(InputStream part) {
            super(part);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(0, count);
            stretch += Math.max(0, count);
            requireUnpacked(unpacked);
            require(stretch <= STRETCH_BYTES, "one row or part of it is too large");
            return count;
        }
    }
}
