package org.msn.dsl.internal.values;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;
import org.msn.engine.Rational;
import org.msn.engine.Real;

/** The operations of the language at one place in a model, where their faults are reported. */
final class Arithmetic {
    private final EObject place;

    Arithmetic(EObject place) {
        this.place = place;
    }

    Value literal(String digits, boolean percent) {
        if (digits.length() > InputLimits.DIGITS) {
            throw ModelFault.at(place, Message.TOO_MANY_DIGITS, InputLimits.DIGITS);
        }
        try {
            BigDecimal decimal = new BigDecimal(digits).scaleByPowerOfTen(percent ? -2 : 0);
            if (decimal.signum() != 0
                    && Math.abs((double) decimal.precision() - decimal.scale() - 1) > InputLimits.EXPONENT) {
                throw pastLimits();
            }
            return Value.exactly(decimal.signum() == 0 ? Rational.ZERO : Rational.of(decimal));
        } catch (NumberFormatException | ArithmeticException e) {
            throw pastLimits();
        }
    }

    Value plus(Value left, Value right) {
        return withinLimits(() -> left.real().plus(right.real()));
    }

    Value minus(Value left, Value right) {
        return withinLimits(() -> left.real().minus(right.real()));
    }

    Value times(Value left, Value right) {
        return withinLimits(() -> left.real().times(right.real()));
    }

    Value dividedBy(Value left, Value right) {
        if (right.number().signum() == 0) {
            throw ModelFault.at(place, Message.DIVISION_BY_ZERO);
        }
        return withinLimits(() -> left.real().dividedBy(right.real()));
    }

    Value power(Value base, Value exponent) {
        if (base.number().signum() == 0 && exponent.number().signum() < 0) {
            throw ModelFault.at(place, Message.DIVISION_BY_ZERO);
        }
        boolean whole = exponent.settled().signum() == 0
                ? exponent.number().isWhole()
                : exponent.settled().isWhole();
        if (base.number().signum() < 0 && !whole) {
            throw ModelFault.at(
                    place, Message.UNDEFINED, "A root or a fractional power", "a negative number such as " + base);
        }
        return withinLimits(() -> base.real().pow(exponent.real()));
    }

    Value exp(Value power) {
        return withinLimits(power.real()::exp);
    }

    Value log(Value value) {
        if (value.number().signum() <= 0) {
            throw ModelFault.at(place, Message.UNDEFINED, "The logarithm", value);
        }
        return withinLimits(value.real()::log);
    }

    private Value withinLimits(Supplier<Real> operation) {
        try {
            return new Value(operation.get());
        } catch (ArithmeticException e) {
            throw pastLimits();
        }
    }

    private ModelFault pastLimits() {
        return ModelFault.at(place, Message.NUMBER_OUT_OF_REACH, InputLimits.EXPONENT);
    }
}
