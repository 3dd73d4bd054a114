package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msn.testing.Models;

/** The line above an analysis. */
class ResultSummariesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.25 | '' | reliability 0.7500000000
            1e-12 | '' | unreliability 1.00000e-12
            0.25 | sweep q in 1e-13, 1e-12 | unreliability 1.00000e-12 to 1.00000e-13 at 2 points""")
    void aRowOfNinesGivesWayToTheUnreliability(String chance, String sweep, String line) {
        String model = "param q = " + chance + " network N { node s, t arc a: s -> t capacity binary(1, 1 - q) } "
                + "analysis A on N { demand 1 from s to t " + sweep + " }";
        assertEquals(
                List.of(line),
                List.copyOf(ResultSummaries.of(model, Models.run(model)).values()));
    }
}
