package org.msn.dsl.internal.ide.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The files that a check has read or missed, as they then stood. A client watches only its root folders, if it watches
 * at all, and a model may read a file anywhere.
 */
final class ReadFiles {
    private final Map<Path, List<?>> stamps = new HashMap<>();

    /** To be called before the file is read, so that a change during the reading counts. */
    void add(Path file) {
        stamps.computeIfAbsent(file, ReadFiles::stamp);
    }

    boolean haveChanged() {
        return stamps.entrySet().stream().anyMatch(read -> !read.getValue().equals(stamp(read.getKey())));
    }

    private static List<?> stamp(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return Arrays.asList(now.lastModifiedTime(), now.size(), now.fileKey(), Files.isReadable(file));
        } catch (IOException e) {
            return List.of();
        }
    }
}
