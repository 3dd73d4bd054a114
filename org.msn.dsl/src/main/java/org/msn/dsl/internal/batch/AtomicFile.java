package org.msn.dsl.internal.batch;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that it is replaced whole or not at all. */
public final class AtomicFile {
    private AtomicFile() {}

    /**
     * Writes a file.
     *
     * @throws IOException if it cannot be written
     */
    public static void write(Path file, Charset charset, Content content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a pipe is there to be written to, not replaced.
            writeInPlace(file, charset, content);
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file;
        // Not Files.createTempFile, whose files only their owner may read.
        Path draft = target.resolveSibling(".msn-" + UUID.randomUUID() + ".tmp");
        try {
            if (Files.exists(target)) {
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            }
            writeInPlace(draft, charset, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Finds out early that a file cannot be replaced, as on Windows while Excel has it open. It changes nothing.
     *
     * @throws IOException if the file is there, and cannot be opened for writing
     */
    public static void requireReplaceable(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            Files.newByteChannel(file, StandardOpenOption.WRITE).close();
        }
    }

    private static void writeInPlace(Path file, Charset charset, Content content) throws IOException {
        // Not Files.newBufferedWriter, which would fail on half a surrogate pair in a name.
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), charset))) {
            content.writeTo(out);
        }
    }

    public static String unwritable(Path file, IOException cause) {
        if (cause instanceof FileAlreadyExistsException) {
            return unwritable(file, "'" + cause.getMessage() + "' is not a folder");
        }
        String reason = cause instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(cause.getMessage());
        String why = cause instanceof AccessDeniedException ? "permission denied" : reason;
        return unwritable(
                file,
                mayBeHeld(file, cause)
                        ? why.strip().replaceFirst("\\.$", "")
                                + ". If another program, such as Excel, has it open, close it there"
                        : why);
    }

    /** Windows says "access denied" for a file that is open elsewhere, though its permissions are in order. */
    private static boolean mayBeHeld(Path file, IOException cause) {
        return cause instanceof FileSystemException
                && Files.isRegularFile(file)
                && Files.isWritable(file)
                && Files.isWritable(file.toAbsolutePath().resolveSibling("."));
    }

    public static String unwritable(Path file, String why) {
        return "'" + file + "' cannot be written: " + why;
    }
}
