package org.msn.dsl.internal.values;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.msn.dsl.internal.msn.DistributionUse;
import org.msn.dsl.internal.msn.Expression;
import org.msn.dsl.internal.msn.Form;
import org.msn.dsl.internal.msn.NamedDistribution;
import org.msn.dsl.internal.msn.Table;
import org.msn.dsl.internal.problems.Message;
import org.msn.engine.Distribution;
import org.msn.engine.Rational;

/** Checks a model's distributions, and makes the engine's from them when they are needed. */
public final class Distributions {
    private final Evaluator evaluator;
    private final Definitions<NamedDistribution, Checked> named = new Definitions<>(
            Distributions::usedBy, declaration -> check(ModelFault.present(declaration, declaration.getValue())));
    private final Map<EObject, Checked> checked = new HashMap<>();

    /** A distribution that is known to be valid. A long binomial takes far longer to work out than to check. */
    public record Checked(long greatest, Supplier<Distribution> distribution) {
        public Checked {
            distribution = Suppliers.memoize(distribution::get);
        }
    }

    Distributions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public Checked check(NamedDistribution declaration) {
        return named.get(declaration);
    }

    public Checked check(org.msn.dsl.internal.msn.Distribution written) {
        Checked known = checked.get(written);
        if (known == null) {
            Checked plain;
            if (written instanceof Table table) {
                plain = Tables.check(table, evaluator);
            } else if (written instanceof DistributionUse use) {
                plain = check(ModelFault.present(use, use.getTarget()));
            } else {
                plain = form((Form) written);
            }
            known = written.getUnit() == null ? plain : times(plain, written.getUnit());
            checked.put(written, known);
        }
        return known;
    }

    private Checked form(Form form) {
        Builtin kind = Builtin.of(form);
        long size = evaluator.whole(
                kind == Builtin.BINOMIAL ? Quantity.UNITS : Quantity.CAPACITY,
                form.getArguments().get(0));
        if (kind == Builtin.FIXED) {
            return new Checked(size, () -> Distribution.fixed(size));
        }
        Rational probability =
                evaluator.get(Quantity.PROBABILITY, form.getArguments().get(1));
        return new Checked(
                size,
                () -> kind == Builtin.BINARY
                        ? Distribution.binary(size, probability)
                        : Distribution.binomial((int) size, probability));
    }

    private Checked times(Checked plain, Expression factor) {
        long unit = evaluator.whole(Quantity.CAPACITY, factor);
        if (unit > 0 && plain.greatest() > Distribution.MAX_CAPACITY / unit) {
            throw ModelFault.at(
                    factor,
                    Message.CAPACITY_TOO_LARGE,
                    Value.show(Rational.of(unit).times(Rational.of(plain.greatest()))));
        }
        return unit == 1
                ? plain
                : new Checked(
                        plain.greatest() * unit,
                        () -> unit == 0 || plain.greatest() == 0
                                ? Distribution.fixed(0)
                                : plain.distribution().get().times(unit));
    }

    private static List<NamedDistribution> usedBy(NamedDistribution declaration) {
        return declaration.getValue() instanceof DistributionUse use
                        && use.getTarget() != null
                        && !use.getTarget().eIsProxy()
                ? List.of(use.getTarget())
                : List.of();
    }
}
