package org.msn.dsl.internal.codegen;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Chain;
import org.msn.dsl.internal.msn.Expression;
import org.msn.dsl.internal.msn.Literal;
import org.msn.dsl.internal.msn.Negation;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.ParamUse;
import org.msn.dsl.internal.msn.Power;
import org.msn.dsl.internal.values.Evaluator;

/** Writes a model's expressions as Java, with the arithmetic of {@link Real}. */
final class Expressions {
    /** A longer chain of calls could overflow the compiler's stack. */
    private static final int LONGEST_CHAIN = 50;

    private static final Map<String, String> OPERATORS =
            Map.of("+", "plus", "-", "minus", "*", "times", "/", "dividedBy");

    private final Evaluator evaluator;
    private final Variables variables;
    private final JavaNames names;

    Expressions(Evaluator evaluator, Variables variables, JavaNames names) {
        this.evaluator = evaluator;
        this.variables = variables;
        this.names = names;
    }

    Code whole(Expression expression) {
        if (expression instanceof Literal) {
            long value = evaluator.value(expression).real().toLong();
            return Code.of(value + (value > Integer.MAX_VALUE ? "L" : ""));
        }
        return Code.format("%s.toLong()", real(expression));
    }

    /** For a place where Java boxes the number, and so needs a long. */
    Code boxed(Expression expression) {
        Code whole = whole(expression);
        return whole.text().matches("\\d+") ? Code.of(whole.text() + "L") : whole;
    }

    Code count(Expression expression) {
        return expression instanceof Literal
                ? whole(expression)
                : Code.format("Math.toIntExact(%s)", whole(expression));
    }

    Code probability(Expression expression) {
        return expression instanceof Literal literal
                ? literal("Rational", literal)
                : Code.format("%s.toProbability()", real(expression));
    }

    Code rational(Expression expression) {
        return expression instanceof Literal literal
                ? literal("Rational", literal)
                : Code.format("%s.toRational()", real(expression));
    }

    Code real(Expression expression) {
        if (expression instanceof Literal literal) {
            return literal("Real", literal);
        } else if (expression instanceof ParamUse use) {
            return variables.contains(use.getParam()) ? variable(use.getParam()) : constant(expression);
        } else if (expression instanceof Negation negation) {
            return Code.format("%s.negated()", real(negation.getOperand()));
        } else if (expression instanceof Power power) {
            return Code.format("%s.pow(%s)", real(power.getBase()), real(power.getExponent()));
        } else if (expression instanceof Chain chain) {
            return chained(
                    chain,
                    chain.getOperands(),
                    index -> OPERATORS.get(chain.getOperators().get(index - 1)));
        }
        Call call = (Call) expression;
        return call.getFunction().matches("min|max")
                ? chained(call, call.getArguments(), index -> call.getFunction())
                : Code.format(
                        "%s." + call.getFunction() + "()",
                        real(call.getArguments().get(0)));
    }

    Code variable(Param param) {
        return new Code(names.of(param), Set.of(param), Set.of());
    }

    private Code chained(Expression whole, List<Expression> operands, IntFunction<@Nullable String> method) {
        List<Code> parts = operands.stream().map(this::real).toList();
        if (parts.size() > LONGEST_CHAIN
                && parts.stream().allMatch(part -> part.params().isEmpty())) {
            return constant(whole);
        }
        StringBuilder text = new StringBuilder(parts.get(0).text());
        for (int index = 1; index < parts.size(); index++) {
            text.append('.')
                    .append(method.apply(index))
                    .append('(')
                    .append(parts.get(index).text())
                    .append(')');
        }
        return Code.made(text.toString(), parts);
    }

    private Code constant(Expression expression) {
        return Code.format(
                "Real.parse(%s)", Code.string(evaluator.value(expression).real().toString()));
    }

    private static Code literal(String type, Literal literal) {
        BigDecimal value = new BigDecimal(literal.getDigits())
                .scaleByPowerOfTen(literal.isPercent() ? -2 : 0)
                .stripTrailingZeros();
        boolean whole = value.scale() <= 0 && value.precision() - value.scale() <= 9;
        return Code.of(whole ? type + ".of(" + value.toPlainString() + ")" : type + ".parse(\"" + value + "\")");
    }
}
