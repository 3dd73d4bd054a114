package org.msn.dsl.internal.values;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.msn.Expression;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.ParamUse;
import org.msn.dsl.internal.msn.RandomDeclaration;
import org.msn.engine.Rational;

/** Gives the values of a model's formulas, for one setting of its params. */
public final class Evaluator {
    private final Map<Param, Value> settings;

    /** The lowered definitions, which the evaluators for all the points of a sweep share. */
    private final Map<Param, Definition> definitions;

    private final DefinitionResolver<Param, Value> params;
    private final Interpreter interpreter = new Interpreter();
    private final Map<RandomDeclaration, Draws> draws = new HashMap<>();
    private final Map<Expression, Value> sharedByDraws = new HashMap<>();
    private final Supplier<RandomDependencies> dependencies =
            Suppliers.memoize(() -> new RandomDependencies(this::isSet));

    /** At a draw, the evaluator that has all the values which are the same at every draw. */
    private final @Nullable Evaluator undrawn;

    private final Predicate<EObject> varies;

    /** The formula is made on demand, since a syntax error may have left parts of it out. */
    private record Definition(List<Param> uses, Supplier<Formula> formula) {}

    Evaluator(Map<Param, Value> settings) {
        this(Map.copyOf(settings), new HashMap<>(), null, part -> true);
    }

    private Evaluator(
            Map<Param, Value> settings,
            Map<Param, Definition> definitions,
            @Nullable Evaluator undrawn,
            Predicate<EObject> varies) {
        this.settings = settings;
        this.undrawn = undrawn;
        this.varies = varies;
        this.definitions = definitions;
        params = new DefinitionResolver<>(
                param -> definition(param).uses().stream().filter(varies).toList(), this::compute);
        settings.forEach(params::define);
    }

    /** The evaluator for the model that holds an object, with the params that were set from outside. */
    public static Evaluator of(EObject object) {
        return ParamOverrides.of(object.eResource().getResourceSet()).evaluator();
    }

    /** An evaluator with more params set. */
    public Evaluator with(Map<Param, Value> more) {
        if (more.isEmpty()) {
            return this;
        }
        Map<Param, Value> all = new HashMap<>(settings);
        all.putAll(more);
        return new Evaluator(all, definitions, null, varies);
    }

    /**
     * An evaluator with some random params drawn, which works out only what varies with them.
     *
     * @param varying tells whether a param or an expression depends on one of those
     */
    public Evaluator atDraw(Map<Param, Value> draw, Predicate<EObject> varying) {
        return new Evaluator(draw, definitions, this, varying);
    }

    /** What depends on random params, other than through those that are set. */
    public RandomDependencies randomDependencies() {
        return dependencies.get();
    }

    /**
     * The rows of a declaration.
     *
     * @throws ModelFault if they are not valid
     */
    public Draws draws(RandomDeclaration declaration) {
        return draws.computeIfAbsent(declaration, unused -> Draws.of(declaration, this));
    }

    public boolean isSet(Param param) {
        return settings.containsKey(param);
    }

    /**
     * The value of a param. A random one that is not drawn has that of its likeliest row.
     *
     * @throws ModelFault if it has none
     */
    public Value param(Param param) {
        return undrawn == null || varies.test(param) ? params.get(param) : undrawn.param(param);
    }

    private Value compute(Param param) {
        return RandomDependencies.declarationOf(param)
                .map(this::draws)
                .map(rows -> Value.exactly(rows.value(rows.likeliest(), param)))
                .orElseGet(() -> value(definition(param).formula().get()));
    }

    /**
     * The value of a formula, as a quantity.
     *
     * @throws ModelFault if it has none, or it is out of range
     */
    public Rational get(Quantity quantity, Formula formula) {
        return quantity.check(value(formula), formula.source());
    }

    /**
     * The value of a formula.
     *
     * @throws ModelFault if it has none
     */
    public Value value(Formula formula) {
        if (undrawn == null || formula instanceof Formula.Constant || varies.test(formula.source())) {
            return formula.accept(interpreter);
        }
        return undrawn.sharedByDraws.computeIfAbsent(
                formula.source(), unused -> Objects.requireNonNull(undrawn).value(formula));
    }

    private Definition definition(Param param) {
        return definitions.computeIfAbsent(
                param,
                unused -> new Definition(
                        EcoreUtil2.getAllContentsOfType(param, ParamUse.class).stream()
                                .map(ParamUse::getParam)
                                .filter(used -> used != null && !used.eIsProxy())
                                .toList(),
                        Suppliers.memoize(() -> Formula.of(ModelFault.present(param, param.getValue())))));
    }

    private final class Interpreter implements Formula.Visitor<Value> {
        @Override
        public Value constant(Formula.Constant constant) {
            return constant.value();
        }

        @Override
        public Value variable(Formula.Variable variable) {
            return param(variable.param());
        }

        @Override
        public Value unary(Formula.Unary unary) {
            return unary.operation().apply(value(unary.operand()));
        }

        @Override
        public Value fold(Formula.Fold fold) {
            Value result = value(fold.first());
            for (Formula.Step step : fold.steps()) {
                result = step.operation().apply(result, value(step.operand()));
            }
            return result;
        }
    }
}
