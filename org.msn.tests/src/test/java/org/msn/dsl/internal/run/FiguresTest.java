package org.msn.dsl.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msn.engine.Interval;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.123456789   | 0.123456789    | 0.123457                   | 0.1234567890
            0.03127       | 0.03462        | 0.031 to 0.035             | 0.031 to 0.035
            0.99998761    | 0.99998794     | 0.999987 to 0.999988       | 0.9999876 to 0.999988
            0             | 1.804e-6       | 0 to 1.9e-06               | 0 to 1.9e-06
            2.5449e-10    | 0.4            | 2.5e-10 to 0.4             | 2.5e-10 to 0.4
            0.99999999999 | 1              | 0.999999 to 1              | > 0.9999999999
            0.129         | Infinity       | >= 0.12                    | >= 0.12
            """)
    void aRangeIsRoundedOutwardsToTheDigitsThatAreKnown(double lower, double upper, String number, String probability) {
        Interval figure = new Interval(lower, lower, upper);
        assertEquals(List.of(number, probability), List.of(Figures.range(figure), Figures.probability(figure)));
    }
}
