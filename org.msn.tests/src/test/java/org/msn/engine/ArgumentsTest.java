package org.msn.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArgumentsTest {
    private static final Distribution ONE = Distribution.fixed(1);
    private static final Arc ARC = Arc.directed("e", "s", "t", ONE);
    private static final Network NETWORK =
            Network.builder().nodes("s", "t").add(ARC).build();

    static Stream<Executable> wrongCalls() {
        Rational negative = Rational.of(-1);
        return Stream.of(
                () -> Distribution.fixed(-1),
                () -> Distribution.binary(1, Rational.of(2)),
                () -> Distribution.binomial(10_001, Rational.ONE),
                () -> Distribution.table(Map.of(1L, Rational.of(1, 2))),
                () -> Distribution.normalized(Map.of(1L, negative, 2L, Rational.of(3))),
                () -> Distribution.fixed(Distribution.MAX_CAPACITY).times(10_000),
                () -> Arc.directed("loop", "s", "s", ONE),
                () -> ARC.withKeeps(Rational.ZERO),
                () -> ARC.withLead(negative),
                () -> Rate.uniform(negative),
                () -> Network.builder().nodes("s").add(ARC).build(),
                () -> Network.builder().nodes("s", "t", "e").add(ARC).build(),
                () -> Network.builder()
                        .add(new Hazard("h", Rational.ONE, List.of("nothing")))
                        .build(),
                () -> Demand.of(1, List.of("s", "t"), List.of("t")),
                () -> Question.of(NETWORK, List.of()),
                () -> Question.of(NETWORK, Demand.of(1, "s", "e")),
                () -> Solver.standard().withTimeout(Duration.ZERO));
    }

    @ParameterizedTest
    @MethodSource
    void wrongCalls(Executable call) {
        assertThrows(IllegalArgumentException.class, call);
    }

    @Test
    void aBuiltNetworkDoesNotChangeWithItsBuilder() {
        Network.Builder builder = Network.builder().nodes("s", "t");
        Network network = builder.build();
        builder.add(ARC);
        assertEquals(List.of(), network.arcs());
        assertThrows(UnsupportedOperationException.class, () -> network.nodes().clear());
    }

    @Test
    void aBinomialKeepsTheDigitsOfItsTail() {
        Distribution lines = Distribution.binomial(3, Rational.ONE.minus(Rational.parse("1e-30")));
        assertEquals("{ 0: 1.0E-90, 1: 3.0E-60, 2: 3.0E-30, 3: 1.0 }", lines.toString());
    }

    @ParameterizedTest
    @CsvSource({"7/2, 3, 4", "-7/2, -4, -3", "7/-2, -4, -3", "-7/-2, 3, 4", "3, 3, 3", "0, 0, 0"})
    void fractionsRoundAndCompareWhateverTheirSigns(String text, int floor, int ceiling) {
        Rational number = Rational.parse(text);
        assertEquals(
                List.of(floor, ceiling),
                List.of(number.floor().intValue(), number.ceiling().intValue()));
        assertTrue(Rational.of(floor - 1).compareTo(number) < 0 && number.compareTo(Rational.of(ceiling + 1)) < 0);
        assertEquals(number, Rational.parse(number.toString()));
    }

    @Test
    void thePartsOfANetworkCompareByValue() {
        Supplier<List<Object>> parts = () -> {
            Arc arc = Arc.directed("e", "s", "t", Distribution.fixed(1));
            Node node = Node.named("s");
            Demand demand = Demand.of(1, "s", "t");
            Rate two = Rate.uniform(Rational.of(2));
            return List.of(
                    arc,
                    Arc.undirected("e", "s", "t", ONE),
                    Arc.directed("e", "t", "s", ONE),
                    arc.withCapacity(ONE.times(2)),
                    arc.withCost(two),
                    arc.withWeight(two),
                    arc.withLead(Rational.ONE),
                    arc.withKeeps(Rational.of(1, 2)),
                    node,
                    Node.named("t"),
                    node.withCapacity(ONE),
                    node.withCost(two),
                    node.withWeight(two),
                    node.withLead(Rational.ONE),
                    demand,
                    Demand.of(2, "s", "t"),
                    Demand.of(1, "s", "u"),
                    Demand.of(1, "u", "t"),
                    demand.withCommodity("A"),
                    Network.builder().nodes("s", "t").build(),
                    Network.builder().nodes("s", "t").add(arc).build(),
                    Network.builder()
                            .nodes("s", "t")
                            .add(new Hazard("h", Rational.ONE, List.of("s")))
                            .build());
        };
        List<Object> all = parts.get();
        assertEquals(all, parts.get());
        assertEquals(all.hashCode(), parts.get().hashCode());
        all.forEach(part -> assertEquals(1, Collections.frequency(all, part), part::toString));
    }
}
