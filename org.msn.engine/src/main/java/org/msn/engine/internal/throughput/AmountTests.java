package org.msn.engine.internal.throughput;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.system.MonotoneSystem;
import org.msn.engine.internal.system.TestPool;

/** The random variables of a question with one demand, and the tests of their states for all threads. */
final class AmountTests {
    private final TestPool pool;
    private final Function<ComputeBudget, AmountTest> maker;
    private final Map<TestPool.Lane, AmountTest> tests = new ConcurrentHashMap<>();

    AmountTests(MonotoneSystem system, Function<ComputeBudget, AmountTest> maker, ComputeBudget compute) {
        pool = new TestPool(system, compute);
        this.maker = maker;
    }

    MonotoneSystem system() {
        return pool.system();
    }

    /** Tests so many states. What comes of each does not depend on the threads. */
    List<AmountRange> test(int count, BiFunction<AmountTest, Integer, AmountRange> task) {
        AmountRange[] ranges = new AmountRange[count];
        pool.forEach(count, (lane, index) -> {
            lane.compute().spend(2_000 + 40L * system().variables().size());
            ranges[index] = task.apply(tests.computeIfAbsent(lane, unused -> maker.apply(lane.compute())), index);
        });
        return List.of(ranges);
    }

    AmountRange exactly(char[] state, Rational limit) {
        return test(1, (test, index) -> test.exactly(state, limit)).get(0);
    }

    /** The work of all tests so far. */
    long work() {
        return pool.work();
    }
}
