package org.msn.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class RealTest {
    @Test
    void staysExactWhereTheResultIsRational() {
        assertEquals(Real.parse("8/27"), Real.parse("4/9").pow(Real.parse("1.5")));
        assertEquals(30, Real.of(21).dividedBy(Real.parse("0.7")).ceil().toLong());
    }

    @Test
    void anApproximationIsSettledBeforeItDecides() {
        assertEquals(3, Real.of(8).log().dividedBy(Real.of(2).log()).toLong());
    }

    @Test
    void readsItsOwnText() {
        List.of(Real.of(2).sqrt(), Real.parse("-1/3"))
                .forEach(number -> assertEquals(number, Real.parse(number.toString())));
    }

    @Test
    void refusesWhatIsUndefinedOrHuge() {
        assertThrows(ArithmeticException.class, () -> Real.of(1).dividedBy(Real.of(0)));
        assertThrows(ArithmeticException.class, () -> Real.of(-2).sqrt());
        assertThrows(ArithmeticException.class, () -> Real.of(10).pow(Real.parse("1e10")));
        assertThrows(ArithmeticException.class, () -> Real.parse("2.5").toLong());
    }
}
