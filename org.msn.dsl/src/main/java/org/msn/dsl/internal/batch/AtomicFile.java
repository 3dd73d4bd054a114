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
        return unwritable(file, cause instanceof AccessDeniedException ? "permission denied" : reason);
    }

    public static String unwritable(Path file, String why) {
        return "'" + file + "' cannot be written: " + why;
    }
}
