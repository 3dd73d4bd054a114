package org.msn.importer.internal.interpretation;

import java.math.BigDecimal;
import org.msn.engine.Rational;

/** A number of the file, and what its unit multiplies it by. */
record Quantity(BigDecimal number, Rational factor) {
    Rational value() {
        return Rational.of(number).times(factor);
    }

    /** The value for a model. Where no decimal has it exactly, the file's number stays in sight, as in 0.8 / 8760. */
    String expression() {
        return NumberParser.decimal(value())
                .map(NumberParser::write)
                .orElseGet(() -> NumberParser.write(number.multiply(new BigDecimal(factor.numerator()))) + " / "
                        + factor.denominator());
    }

    /** By how much a spreadsheet may have rounded it, as a share of itself. */
    double relativeError() {
        return number.signum() == 0 ? 0 : number.ulp().doubleValue() / number.doubleValue();
    }
}
