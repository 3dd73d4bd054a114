package org.msn.engine.internal.draws;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.msn.engine.Demand;
import org.msn.engine.Element;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.engine.Node;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.SolverException;
import org.msn.engine.internal.average.Change;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.question.Connections;
import org.msn.engine.internal.question.Questions;

/** All distinct draws of a question. One that has no random params has a single draw. */
public final class Draws {
    /** More than these are sampled, and not listed. */
    private static final int MOST = 250_000;

    private static final int MOST_CHANGES = 1_000_000;
    private static final long BYTES_OF_AN_ELEMENT = 400;
    private static final long BYTES_OF_A_DEMAND = 300;

    private final List<Rows> rows;
    private final List<ParamDraw> draws = new ArrayList<>();
    private final List<Scenario> scenarios = new ArrayList<>();

    private final List<Network> distinctNetworks = new ArrayList<>();

    private final Map<Network, Integer> networkNumbers = new HashMap<>();
    private final IdentityHashMap<Network, Integer> copies = new IdentityHashMap<>();

    /** All that can differ from one draw to the next. The network is named by its number. */
    private record Key(int network, List<Demand> demands, Optional<Rational> budget, Optional<Rational> timeLimit) {}

    private Draws(Question question, ComputeBudget compute) {
        rows = Rows.of(question);
        double count = rows.stream().mapToDouble(each -> each.chances.length).reduce(1, (a, b) -> a * b);
        if (count > MOST) {
            throw ComputeBudget.tooLarge(
                    String.format(Locale.ROOT, "its random params have more than %,d draws", MOST));
        }

        Map<Key, Integer> numbers = new HashMap<>();
        List<Question> questions = new ArrayList<>();
        List<Sum> chances = new ArrayList<>();

        for (int index = 0; index < count; index++) {
            compute.tick();
            int[] chosen = rowsOf(index);
            Map<String, Rational> values = Rows.values(rows, declaration -> chosen[declaration]);
            Question drawn = question.at(values);
            int network = numberOfNetwork(question, drawn);
            int scenario = numbers.computeIfAbsent(
                    new Key(network, drawn.demands(), drawn.budget(), drawn.timeLimit()), unused -> numbers.size());
            if (scenario == questions.size()) {
                requireAlikeDemands(question, drawn);
                questions.add(withDemands(drawn, distinctNetworks.get(network)));
                chances.add(Sum.create());
            }
            double chance = Math.max(
                    Double.MIN_VALUE,
                    IntStream.range(0, chosen.length)
                            .mapToDouble(i -> rows.get(i).chances[chosen[i]])
                            .reduce(1, (a, b) -> a * b));
            chances.get(scenario).add(chance);
            draws.add(new ParamDraw(values, chance, drawn, scenario));
            if (count > 1) {
                compute.checkMemory(bytes(question));
            }
        }
        IntStream.range(0, questions.size())
                .forEach(i -> scenarios.add(new Scenario(
                        questions.get(i), count == 1 ? 1 : chances.get(i).getAsDouble())));
    }

    /** Throws a {@link SolverException} if they are too many. */
    public static Draws of(Question question, ComputeBudget compute) {
        return new Draws(question, compute);
    }

    /** Most draws give the very same network, which is then not compared again. */
    private int numberOfNetwork(Question question, Question drawn) {
        return copies.computeIfAbsent(
                drawn.network(),
                copy -> networkNumbers.computeIfAbsent(copy, network -> {
                    requireAlikeNetworks(question, drawn);
                    distinctNetworks.add(network);
                    return distinctNetworks.size() - 1;
                }));
    }

    private long bytes(Question question) {
        Network network = question.network();
        return copies.size()
                        * BYTES_OF_AN_ELEMENT
                        * (network.arcs().size() + network.nodes().size())
                + draws.size() * BYTES_OF_A_DEMAND * (2 + question.demands().size());
    }

    /** The question of a draw with demands in place of a connection, and on the one copy of its network. */
    static Question withDemands(Question drawn, Network network) {
        Questions.requireWholeAmounts(drawn);
        return drawn.connection().isPresent()
                ? Connections.asDemands(drawn)
                : Questions.like(drawn, network, drawn.demands());
    }

    static void requireAlikeNetworks(Question question, Question drawn) {
        requireAlike(
                question,
                drawn,
                each -> List.of(
                        Components.of(each.network()).stream()
                                .map(Element::toString)
                                .toList(),
                        each.network().nodes().stream().map(Node::name).toList(),
                        each.network().hazards().stream()
                                .map(Hazard::components)
                                .toList()));
    }

    static void requireAlikeDemands(Question question, Question drawn) {
        requireAlike(
                question,
                drawn,
                each -> List.of(
                        each.connection(), each.isContinuous(), each.demands().size()));
        for (int index = 0; index < drawn.demands().size(); index++) {
            requireAlike(
                    question.demands().get(index),
                    drawn.demands().get(index),
                    each -> List.of(each.sources(), each.sinks(), each.commodity()));
        }
    }

    private static <T> void requireAlike(T one, T other, Function<T, List<Object>> shape) {
        if (!shape.apply(one).equals(shape.apply(other))) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED,
                    Question.Part.WHOLE,
                    "its draws differ in more than their numbers");
        }
    }

    /** The last declaration changes fastest. */
    private int[] rowsOf(int draw) {
        int[] chosen = new int[rows.size()];
        int rest = draw;
        for (int index = chosen.length - 1; index >= 0; index--) {
            chosen[index] = rest % rows.get(index).chances.length;
            rest /= rows.get(index).chances.length;
        }
        return chosen;
    }

    public List<ParamDraw> all() {
        return draws;
    }

    /** How many different networks they have. */
    int networks() {
        return distinctNetworks.size();
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** The changes from one scenario to another that the hours bring. Tables all go on to their next rows together. */
    List<Change> changes() {
        List<Change> joint = List.of(new Change(0, 0, 1));
        for (Rows each : rows) {
            List<Change> steps = each.steps();
            int size = each.chances.length;
            if ((long) joint.size() * steps.size() > MOST_CHANGES) {
                throw ComputeBudget.tooLarge("its tables have too many combinations of rows");
            }
            joint = joint.stream()
                    .flatMap(so -> steps.stream()
                            .map(step -> new Change(
                                    so.from() * size + step.from(),
                                    so.to() * size + step.to(),
                                    so.frequency() * step.frequency())))
                    .toList();
        }
        return joint.stream()
                .map(change -> new Change(
                        draws.get(change.from()).scenario(),
                        draws.get(change.to()).scenario(),
                        change.frequency()))
                .filter(change -> change.from() != change.to())
                .toList();
    }
}
