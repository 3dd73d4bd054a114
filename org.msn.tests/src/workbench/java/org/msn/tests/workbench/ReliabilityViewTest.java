package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

class ReliabilityViewTest extends InProject {
    /** Ten thousand points of a dense network: far more than any test waits for. */
    private static String endless() {
        StringBuilder text =
                new StringBuilder("param p = 0.5 network Dense { node 0 defaults capacity binomial(3, p)\n");
        for (int i = 1; i < 9; i++) {
            text.append("node ").append(i).append('\n');
            for (int j = 0; j < i; j++) {
                text.append("arc e%d_%d: %d -- %d\n".formatted(i, j, i, j));
            }
        }
        return text + "} analysis Slow on Dense { demand 9 from 0 to 8 sweep p in 0.0001..1 step 0.0001 }";
    }

    private static boolean isComputing() {
        return Arrays.stream(Job.getJobManager().find(null))
                .anyMatch(job -> job.getName().startsWith("Reliability of") && job.getState() == Job.RUNNING);
    }

    @Test
    void followsAProbabilityAsItIsTyped() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        Robot.awaitEquals(List.of("0.4500000000"), () -> Workbench.column("Reliability"));
        editor.select("0.5").type("0.8");
        Robot.awaitEquals(List.of("0.7200000000"), () -> Workbench.column("Reliability"));
        assertEquals(List.of("2.80000e-01"), Robot.call(() -> Workbench.column("Unreliability")));
    }

    @Test
    void saysThatResultsAreOldWhileTheModelHasErrors() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        Robot.await("the result", () -> Workbench.says("1 result, up to date."));
        editor.select("0.5").type("5");
        Robot.await("the notice", () -> Workbench.says("The model has errors. These results are of an earlier text."));
    }

    @Test
    void followsTheActiveEditor() throws Exception {
        Editor first = Editor.open(file("first.msn", MODEL));
        Editor.open(file("second.msn", MODEL.replace("0.5", "1")));
        Robot.awaitEquals(List.of("0.9000000000"), () -> Workbench.column("Reliability"));
        Robot.run(() -> Workbench.page().activate(first.part()));
        Robot.awaitEquals(List.of("0.4500000000"), () -> Workbench.column("Reliability"));
        Robot.call(() -> Workbench.page().closeAllEditors(false));
        Robot.awaitEquals(List.of(), () -> Workbench.column("Reliability"));
    }

    @Test
    void followsAnImportedFileWhenThatIsSaved() throws Exception {
        file("values.msn", "param p = 0.5");
        Editor.open(file("line.msn", "import \"values.msn\"\n" + MODEL.replace("0.5", "p")));
        Robot.awaitEquals(List.of("0.4500000000"), () -> Workbench.column("Reliability"));
        file("values.msn", "param p = 0.1");
        Robot.awaitEquals(List.of("0.0900000000"), () -> Workbench.column("Reliability"));
    }

    @Test
    void stopsALongComputation() throws Exception {
        Editor.open(file("dense.msn", endless()));
        Robot.await("the job", ReliabilityViewTest::isComputing);
        Robot.run(() -> Workbench.press("Stop Computing"));
        Robot.await("the end of the job", () -> Workbench.says("Stopped before the end.") && !isComputing());
    }

    @Test
    void dropsALongComputationForANewerText() throws Exception {
        Editor editor = Editor.open(file("dense.msn", endless()));
        Robot.await("the job", ReliabilityViewTest::isComputing);
        Robot.run(() -> editor.document().set(MODEL));
        Robot.await("the new result alone", () -> Workbench.says("1 result, up to date.") && !isComputing());
        assertEquals(List.of("0.4500000000"), Robot.call(() -> Workbench.column("Reliability")));
    }
}
