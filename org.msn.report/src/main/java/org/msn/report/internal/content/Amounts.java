package org.msn.report.internal.content;

import org.msn.dsl.internal.run.Figures;
import org.msn.engine.Rational;

/** Writes amounts of flow. A whole one keeps all its digits, and a continuous one may be a fraction. */
final class Amounts {
    private Amounts() {}

    static String text(Rational amount) {
        return amount.isWhole() ? amount.floor().toString() : Figures.number(amount.toDouble());
    }

    static Number value(Rational amount) {
        return amount.isWhole() ? amount.floor() : Double.valueOf(amount.toDouble());
    }
}
