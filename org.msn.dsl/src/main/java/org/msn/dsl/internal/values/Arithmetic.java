package org.msn.dsl.internal.values;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.Limits;
import org.msn.dsl.internal.problems.Message;
import org.msn.engine.Rational;
import org.msn.engine.Real;

/** The operations of the language at one place in a model, to which it lays what goes wrong in them. */
final class Arithmetic {
    private final EObject place;

    Arithmetic(EObject place) {
        this.place = place;
    }

    Value literal(String digits, boolean percent) {
        if (digits.length() > Limits.DIGITS) {
            throw ModelFault.at(place, Message.TOO_MANY_DIGITS, Limits.DIGITS);
        }
        try {
            BigDecimal decimal = new BigDecimal(digits).scaleByPowerOfTen(percent ? -2 : 0);
            if (decimal.signum() != 0
                    && Math.abs((double) decimal.precision() - decimal.scale() - 1) > Limits.EXPONENT) {
                throw outOfReach();
            }
            return Value.exactly(decimal.signum() == 0 ? Rational.ZERO : Rational.of(decimal));
        } catch (NumberFormatException | ArithmeticException e) {
            throw outOfReach();
        }
    }

    Value apply(String operator, Value left, Value right) {
        if (operator.equals("/") && right.number().signum() == 0) {
            throw ModelFault.at(place, Message.DIVISION_BY_ZERO);
        }
        return withinReach(() -> switch (operator) {
            case "+" -> left.real().plus(right.real());
            case "-" -> left.real().minus(right.real());
            case "*" -> left.real().times(right.real());
            case "/" -> left.real().dividedBy(right.real());
            default -> throw new IllegalArgumentException(operator);
        });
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
        return withinReach(() -> base.real().pow(exponent.real()));
    }

    Value exp(Value power) {
        return withinReach(power.real()::exp);
    }

    Value log(Value value) {
        if (value.number().signum() <= 0) {
            throw ModelFault.at(place, Message.UNDEFINED, "The logarithm", value);
        }
        return withinReach(value.real()::log);
    }

    private Value withinReach(Supplier<Real> operation) {
        try {
            return new Value(operation.get());
        } catch (ArithmeticException e) {
            throw outOfReach();
        }
    }

    private ModelFault outOfReach() {
        return ModelFault.at(place, Message.NUMBER_OUT_OF_REACH, Limits.EXPONENT);
    }
}
