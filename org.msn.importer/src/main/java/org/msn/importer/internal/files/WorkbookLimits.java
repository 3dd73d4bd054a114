package org.msn.importer.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.msn.dsl.internal.batch.UsageException;

/** Refuses a workbook that would take more memory or time than its size lets one expect. */
final class WorkbookLimits {
    private static final int UNPACKED_MEGABYTES = 100;

    /** The library allocates up to a column's index, and up to that of a shared text, before it checks either. */
    private static final Pattern HUGE_INDEX = Pattern.compile("\\sr\\s*+=\\s*+[\"']\\$?[A-Za-z]{4}"
            + "|\\st\\s*+=\\s*+[\"']s[\"'][^<]{0,200}+<[\\w:]{1,9}+>\\s*+0*+([0-9]{8}|[2-9][0-9]{6})");

    private WorkbookLimits() {}

    /**
     * The sizes that an archive states may be false, so its parts are unpacked, and by the reader that the library
     * uses.
     */
    static void check(Path file, byte[] bytes) throws IOException {
        int left = UNPACKED_MEGABYTES << 20;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new UsageException("'" + file + "' is a zip archive, but no .xlsx workbook. Unpack it first");
            }
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                left -= unpackedSize(zip, entry, left);
                if (left < 0) {
                    throw new UsageException("'" + file + "' unpacks to more than the limit of " + UNPACKED_MEGABYTES
                            + " MB for a workbook. Save the one sheet as CSV");
                }
            }
        }
    }

    /** Reads in pieces that overlap, and no further than just past what is left. */
    private static int unpackedSize(ZipFile zip, ZipArchiveEntry entry, int left) throws IOException {
        if (entry.getSize() > left) {
            return left + 1;
        }
        int size = 0;
        try (InputStream part = zip.getInputStream(entry)) {
            String tail = "";
            for (byte[] piece = part.readNBytes(1 << 16);
                    piece.length > 0 && size <= left;
                    piece = part.readNBytes(1 << 16)) {
                size += piece.length;
                String text = tail + new String(piece, StandardCharsets.ISO_8859_1);
                if (entry.getName().contains("sheet")
                        && HUGE_INDEX.matcher(text).find()) {
                    throw new IOException("An index is out of range");
                }
                tail = text.substring(Math.max(0, text.length() - 300));
            }
        }
        return size;
    }
}
