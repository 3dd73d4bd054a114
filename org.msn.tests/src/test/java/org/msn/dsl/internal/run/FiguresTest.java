package org.msn.dsl.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msn.engine.Result;
import org.msn.testing.Models;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1              | 1               | 0
            0              | 0               | 1
            0.5            | 0.5000000000    | 5.00000e-01
            1 - 1e-10      | 0.9999999999    | 1.00000e-10
            1 - 4e-11      | > 0.9999999999  | 4.00000e-11
            1 - 1e-27      | > 0.9999999999  | 1.00000e-27
            1 - 1e-400     | > 0.9999999999  | < 1e-300
            1.234567e-12   | 1.23457e-12     | 1.00000e+00
            1e-400         | < 1e-300        | 1.00000e+00
            """)
    void neverRoundToCertainty(String probability, String reliability, String unreliability) {
        Result result = Models.computed("network N { node s, t arc e: s -> t capacity binary(1, " + probability
                        + ") } analysis A on N { demand 1 from s to t }")
                .result();
        assertEquals(
                List.of(reliability, unreliability),
                List.of(Figures.reliability(result), Figures.unreliability(result)));
    }
}
