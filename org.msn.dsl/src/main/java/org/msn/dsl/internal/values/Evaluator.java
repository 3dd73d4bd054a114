package org.msn.dsl.internal.values;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.msn.Call;
import org.msn.dsl.internal.msn.Chain;
import org.msn.dsl.internal.msn.Expression;
import org.msn.dsl.internal.msn.Literal;
import org.msn.dsl.internal.msn.Negation;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.ParamUse;
import org.msn.dsl.internal.msn.Power;
import org.msn.dsl.internal.problems.Message;
import org.msn.engine.Rational;

/** Gives the values of a model's expressions and distributions, for one setting of its params. */
public final class Evaluator {
    private final Map<Param, Value> settings;
    private final Definitions<Param, Value> params =
            new Definitions<>(Evaluator::paramsUsedBy, param -> valueOf(param, param.getValue()));
    private final Distributions distributions = new Distributions(this);

    /** Creates an evaluator in which some params have other values than they are declared with. */
    public Evaluator(Map<Param, Value> settings) {
        this.settings = Map.copyOf(settings);
        settings.forEach(params::define);
    }

    /** The evaluator for the model that holds an object, with the params that were set from outside. */
    public static Evaluator of(EObject object) {
        return Settings.of(object.eResource().getResourceSet()).evaluator();
    }

    /** A new evaluator with more params set. */
    public Evaluator with(Map<Param, Value> more) {
        if (more.isEmpty()) {
            return this;
        }
        Map<Param, Value> all = new HashMap<>(settings);
        all.putAll(more);
        return new Evaluator(all);
    }

    public boolean isSet(Param param) {
        return settings.containsKey(param);
    }

    public Distributions distributions() {
        return distributions;
    }

    public Value param(Param param) {
        return params.get(param);
    }

    /** The value of an expression, once it is in range for what it stands for. */
    public Rational get(Quantity quantity, Expression expression) {
        return quantity.check(value(expression), expression);
    }

    public long whole(Quantity quantity, Expression expression) {
        return get(quantity, expression).numerator().longValueExact();
    }

    public Value value(Expression expression) {
        Arithmetic arithmetic = new Arithmetic(expression);
        if (expression instanceof Literal literal) {
            return literal(literal);
        } else if (expression instanceof ParamUse use) {
            return param(ModelFault.present(use, use.getParam()));
        } else if (expression instanceof Negation negation) {
            return new Value(value(negation.getOperand()).real().negated());
        } else if (expression instanceof Power power) {
            return arithmetic.power(value(power.getBase()), value(power.getExponent()));
        } else if (expression instanceof Chain chain) {
            Value result = value(chain.getOperands().get(0));
            for (int i = 1; i < chain.getOperands().size(); i++) {
                Expression operand = chain.getOperands().get(i);
                result = new Arithmetic(operand).apply(chain.getOperators().get(i - 1), result, value(operand));
            }
            return result;
        }
        return call((Call) expression, arithmetic);
    }

    private Value valueOf(EObject owner, @Nullable Expression expression) {
        return value(ModelFault.present(owner, expression));
    }

    private static Value literal(Literal literal) {
        if (literal.getDigits().indexOf(' ') >= 0) {
            throw ModelFault.at(literal, Message.GAP_IN_NUMBER);
        }
        return new Arithmetic(literal).literal(literal.getDigits(), literal.isPercent());
    }

    private Value call(Call call, Arithmetic arithmetic) {
        Builtin function = Builtin.of(call);
        List<Value> arguments = call.getArguments().stream().map(this::value).toList();
        Value first = arguments.get(0);
        return switch (function) {
            case EXP -> arithmetic.exp(first);
            case LOG -> arithmetic.log(first);
            case SQRT -> arithmetic.power(first, Value.exactly(Rational.of(1, 2)));
            case MIN -> Collections.min(arguments, Comparator.comparing(Value::number));
            case MAX -> Collections.max(arguments, Comparator.comparing(Value::number));
            case FLOOR -> new Value(first.real().floor());
            case CEIL -> new Value(first.real().ceil());
            default -> throw new IllegalArgumentException(function.word());
        };
    }

    private static List<Param> paramsUsedBy(Param param) {
        return EcoreUtil2.getAllContentsOfType(param, ParamUse.class).stream()
                .map(ParamUse::getParam)
                .filter(used -> used != null && !used.eIsProxy())
                .toList();
    }
}
