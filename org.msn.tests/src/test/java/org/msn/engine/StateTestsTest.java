package org.msn.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.feasibility.FeasibilityTests;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.plan.PlanSearch;
import org.msn.engine.internal.system.FeasibilityTest;

/**
 * The branch and bound that tests a state, against a plain search through all plans, where enumeration would take too
 * long.
 */
class StateTestsTest {
    private static boolean hasPlan(PlanSearch search, char[] state) {
        return search.search(state, (plan, needs) -> true);
    }

    @Property(tries = 1200, seed = "21")
    void findsAPlanWhereThereIsOneAndBlamesAllThatStandsInItsWay(@ForAll long seed) {
        Specimen specimen = MixedQuestions.draw(seed, Integer.MAX_VALUE, 3, 6);
        IndexedQuestion indexed = new IndexedQuestion(specimen.question());
        FeasibilityTest test = FeasibilityTests.byBranching(indexed, ComputeBudget.unlimited());
        PlanSearch search = new PlanSearch(indexed, PlanSearch.Spreading.ACYCLIC, ComputeBudget.unlimited());
        Random random = new Random(seed);
        char[] top = indexed.top();
        for (int draw = 0; draw < 10; draw++) {
            char[] state = top.clone();
            for (int i = 0; i < state.length; i++) {
                state[i] = random.nextInt(4) == 0 ? (char) random.nextInt(top[i] + 1) : top[i];
            }
            char[] needs = test.fit(state, draw % 2 == 0 ? state : new char[state.length]);
            Statistics.label("fits").collect(needs != null);
            if (needs != null) {
                assertTrue(IntStream.range(0, state.length).allMatch(i -> needs[i] <= state[i]), specimen::toString);
                assertTrue(hasPlan(search, needs), specimen::toString);
            } else {
                IntStream.range(0, state.length).filter(i -> !test.isToBlame(i)).forEach(i -> state[i] = top[i]);
                assertFalse(hasPlan(search, state), specimen::toString);
            }
        }
        Statistics.label("fits")
                .coverage(share -> share.check(true).percentage(percent -> percent > 25 && percent < 75));
    }
}
