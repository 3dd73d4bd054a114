package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The live results of a model whose load is drawn from a table. */
class RandomParamsViewTest extends InProject {
    @Test
    void theResultAndItsExplanationFollowTheTable() throws Exception {
        file("hours.csv", "load\n1\n1\n1\n2\n");
        Editor.open(file("drawn.msn", """
                random load from "hours.csv"
                network Pair {
                  node plant, depot
                  arc road: plant -> depot  capacity binary(1, 0.9)
                  arc rail: plant -> depot  capacity binary(1, 0.8)
                  option Spare price 1  adds binary(1, 0.5) to rail
                }
                analysis Supply on Pair {
                  demand load from plant to depot
                }
                analysis Plan on Pair {
                  demand load from plant to depot
                  maximize reliability spending 1
                }
                """));
        // One unit gets through with probability 0.98, and two with 0.72. With the spare, these are 0.99 and 0.85.
        Robot.awaitEquals(List.of("0.9150000000", "0.9550000000"), () -> Workbench.column("Reliability"));
        assertExplained(1, "2.50000e-02", "1.50000e-02", "7.50000e-03");
        assertExplained(0, "5.00000e-02", "2.50000e-02", "1.50000e-02");
        assertEquals(
                "load = 2, rail (plant → depot) at 0",
                Robot.call(() -> Workbench.column("Cause").get(0)));

        file("hours.csv", "load\n2\n2\n1\n2\n");
        Robot.awaitEquals(List.of("0.7850000000", "0.8850000000"), () -> Workbench.column("Reliability"));
        assertFalse(Robot.call(Workbench::detailTabs).contains("Causes"));
        assertExplained(0, "1.50000e-01", "7.50000e-02", "5.00000e-03");
    }

    private static void assertExplained(int row, String... probabilitiesOfCauses) throws Exception {
        Robot.await("the results", () -> Workbench.says("2 results, up to date."));
        Robot.run(() -> {
            Workbench.selectRow("Analysis", row);
            Workbench.click("Explain");
        });
        Robot.awaitEquals(List.of(probabilitiesOfCauses), () -> Workbench.column("Probability"));
    }
}
