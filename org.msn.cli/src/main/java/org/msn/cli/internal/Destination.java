package org.msn.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.internal.batch.Content;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.batch.UsageException;

/** Where a command's product goes: to standard output, or to a file that is replaced whole or not at all. */
@FunctionalInterface
interface Destination {
    void write(Content content);

    /** Refuses at once a file that cannot be written, so that no computation is wasted on it. */
    static Destination to(@Nullable Path file, Console console, List<Path> inputs) {
        if (file == null) {
            return content -> {
                try {
                    content.writeTo(console.out());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                if (console.out().checkError()) {
                    throw new UsageException("Standard output cannot be written");
                }
            };
        }
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (Files.isDirectory(file)) {
            throw new UsageException(AtomicFile.unwritable(file, "it is a folder"));
        }
        if (!Files.isDirectory(folder)) {
            throw new UsageException(AtomicFile.unwritable(file, "its folder does not exist"));
        }
        if (inputs.stream().map(Sources::realPath).anyMatch(Sources.realPath(file)::equals)) {
            throw new UsageException(AtomicFile.unwritable(file, "it is one of the files to read"));
        }
        try {
            AtomicFile.requireReplaceable(file);
        } catch (IOException e) {
            throw new UsageException(AtomicFile.unwritable(file, e));
        }
        return content -> {
            try {
                AtomicFile.write(file, StandardCharsets.UTF_8, content);
            } catch (IOException e) {
                throw new UsageException(AtomicFile.unwritable(file, e));
            }
        };
    }
}
