package org.msn.dsl.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.testing.Models;

/** Each slip in {@code slips.txt} gets exactly the messages that are listed there, at the text that is listed. */
class SlipsTest {
    /** Puts the members and clauses of a slip into a model that is otherwise right. */
    static String complete(String slip) {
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

    static Stream<Arguments> slips() throws IOException {
        String all = Files.readString(Path.of("src/test/resources/slips.txt"));
        return Arrays.stream(all.split("\n\n"))
                .filter(block -> !block.startsWith("##"))
                .map(block -> Arguments.of(
                        block.lines().filter(line -> !line.startsWith("  => ")).collect(Collectors.joining("\n")),
                        block.lines()
                                .filter(line -> line.startsWith("  => "))
                                .map(line -> line.substring(5))
                                .toList()));
    }

    @ParameterizedTest
    @MethodSource
    void slips(String slip, List<String> expected) {
        assertEquals(expected, Models.problems(complete(slip)), slip);
    }
}
