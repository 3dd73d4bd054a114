package org.msn.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * What the first release promised. The files were recorded from its build, and must never be changed to suit a later
 * one.
 */
public final class Release {
    public static final Path FOLDER = Models.ROOT.resolve("org.msn.tests/src/test/resources/release-0.1");

    private Release() {}

    /** The lines of a file, other than its comments. */
    public static List<String> lines(String name) throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        assertFalse(lines.isEmpty(), name);
        return lines;
    }

    /** Every line of a file is still there. There may be new ones. */
    public static void assertKept(String name, Collection<String> today) throws IOException {
        assertEquals(
                List.of(),
                lines(name).stream().filter(line -> !today.contains(line)).toList(),
                "Promised in " + name + ", but gone");
    }
}
