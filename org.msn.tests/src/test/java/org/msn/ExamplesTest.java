package org.msn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.testing.Models;
import org.msn.testing.Run;

/** Each example says what it gives, in comments of the form "// Gives: 0.99, 0.95", one before each analysis. */
class ExamplesTest {
    static List<Path> examples() throws IOException {
        return Models.in("examples");
    }

    @ParameterizedTest
    @MethodSource
    void examples(Path example) throws IOException {
        List<BigDecimal> promised = Pattern.compile("// Gives: (.*)")
                .matcher(Files.readString(example))
                .results()
                .flatMap(line -> Arrays.stream(line.group(1).split(", ")))
                .map(BigDecimal::new)
                .toList();
        Run run = Run.msn("run", example, "--format", "json");
        assertEquals(List.of(0, ""), List.of(run.status(), run.err()));
        List<Double> found = run.reliabilities();
        assertEquals(promised.size(), found.size());
        for (int i = 0; i < found.size(); i++) {
            assertEquals(
                    promised.get(i),
                    BigDecimal.valueOf(found.get(i)).setScale(promised.get(i).scale(), RoundingMode.HALF_EVEN));
        }
    }
}
