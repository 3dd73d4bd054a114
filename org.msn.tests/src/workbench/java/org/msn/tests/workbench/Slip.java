package org.msn.tests.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A slip from {@code slips.txt}, which the command and the editor are both tested with.
 *
 * @param messages each after the text that it marks and a bar
 */
public record Slip(String typed, List<String> messages) {
    public static List<Slip> all(Path file) throws IOException {
        return Arrays.stream(Files.readString(file).split("\n\n"))
                .filter(block -> !block.startsWith("##"))
                .map(block -> new Slip(
                        block.lines().filter(line -> !line.startsWith("  => ")).collect(Collectors.joining("\n")),
                        block.lines()
                                .filter(line -> line.startsWith("  => "))
                                .map(line -> line.substring(5))
                                .toList()))
                .toList();
    }

    /** Puts the members and clauses of a slip into a model that is otherwise right. */
    public static String complete(String slip) {
        String members = slip.startsWith("network: ") ? slip.substring("network: ".length()) : "";
        String clauses = slip.startsWith("analysis: ") ? slip.substring("analysis: ".length()) : "";
        String capacity = slip.startsWith("capacity: ") ? slip.substring("capacity: ".length()) : "binary(2, p)";
        if (members.isEmpty() && clauses.isEmpty() && !slip.startsWith("capacity: ")) {
            return slip;
        }
        return """
        param p = 0.9  param unused = 1  commodity Light, Heavy
        network N {
        node s, t
        arc e: s -> t capacity %s
        %s
        }
        analysis A on N {
        demand 1 from s to t
        %s
        }
        """.formatted(capacity, members, clauses);
    }
}
