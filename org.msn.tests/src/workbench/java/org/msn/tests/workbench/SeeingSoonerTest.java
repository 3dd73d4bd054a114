package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.engine.Result;
import org.msn.report.internal.picture.Shape;

/** What the Reliability view shows while it computes, what it does not compute twice, and how it explains a result. */
class SeeingSoonerTest extends InProject {
    /** Its first analysis is quick. The second cannot be exact, and takes far longer than a test to become precise. */
    private static String slow() {
        StringBuilder text = new StringBuilder(MODEL + "network Dense { node 0 defaults capacity binomial(3, 0.7)\n");
        for (int i = 1; i < 40; i++) {
            text.append("node ").append(i).append('\n');
            for (int j = 0; j < i; j++) {
                text.append("arc e%d_%d: %1$d -- %2$d\n".formatted(i, j));
            }
        }
        return text + "} analysis Slow on Dense { demand 45 from 0 to 39  demand 45 from 1 to 38  report importance }"
                + " analysis Last on Line { demand 1 from plant to depot }";
    }

    private static ModelSession session(IFile file) throws Exception {
        return ModelSession.find(file.getLocation().toPath().toRealPath()).orElseThrow();
    }

    private static List<Result> results(ModelSession session) {
        return Outcome.computed(session.results().outcomes()).stream()
                .map(Outcome.Computed::result)
                .toList();
    }

    private static void replace(Editor editor, ModelSession session, String before, String after) throws Exception {
        assertTrue(editor.document().get().contains(before), before);
        Robot.run(() -> editor.document().set(editor.document().get().replace(before, after)));
        Robot.await("the new text's rows", () -> !session.results().stale());
    }

    @Test
    void showsEachRowAtOnceGoesOnThroughAnEditAndKeepsWhatWasReached() throws Exception {
        IFile file = file("slow.msn", slow());
        Editor editor = Editor.open(file);
        Robot.awaitEquals(List.of("0.4500000000", "computing...", "waiting"), () -> Workbench.column("Reliability"));
        Robot.await(
                "an interval",
                () -> Workbench.column("Unreliability interval").stream().anyMatch(cell -> cell.contains(" to ")));
        Robot.screenshot("computing.png");

        List<Job> solving = Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> job.getName().equals("Reliability of slow.msn"))
                .toList();
        replace(editor, session(file), "network Line", "// A comment\nnetwork Line");
        Robot.awaitEquals(List.of("0.4500000000", "computing...", "waiting"), () -> Workbench.column("Reliability"));
        assertEquals(List.of(Job.RUNNING), solving.stream().map(Job::getState).toList());

        Robot.run(() -> Workbench.press("Stop Computing"));
        Robot.await("the end", () -> Workbench.says("Stopped before the end."));
        List<String> kinds = Robot.call(() -> Workbench.column("Kind"));
        assertTrue(String.join(",", kinds).matches("exact,(bounds|estimate),"), kinds::toString);
        assertEquals(
                "not computed",
                Robot.call(() -> Workbench.column("Reliability")).get(2));
    }

    @Test
    void computesOnlyTheQuestionsThatAnEditChanges() throws Exception {
        IFile file = file("line.msn", MODEL + "analysis Near on Line { demand 1 from plant to depot }");
        Editor editor = Editor.open(file);
        Robot.await("the results", () -> Workbench.says("2 results, up to date."));
        ModelSession session = session(file);
        List<Result> first = results(session);

        replace(editor, session, "node plant, ", "node plant at (1, 2)\n node ");
        replace(editor, session, "to depot }", "to depot require reliability >= 0.95 }");
        assertEquals(first, results(session));
        Robot.awaitEquals(List.of("", "missed (>= 95%)"), () -> Workbench.column("Requirement"));

        replace(editor, session, "from plant to depot", "from depot to \"St. Gallen\"");
        Robot.awaitEquals(List.of("0.4500000000", "0.5000000000"), () -> Workbench.column("Reliability"));
        assertSame(first.get(0), results(session).get(0));

        Robot.run(() -> Workbench.press("Compute Again"));
        Robot.await("the results", () -> Workbench.says("2 results, up to date."));
        assertNotSame(first.get(0), results(session).get(0));
    }

    @Test
    void oneClickExplainsAResultAndACauseShowsInThePicture() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        Robot.await("the result", () -> Workbench.says("1 result, up to date."));
        Robot.run(() -> Workbench.click("Explain"));
        Robot.awaitEquals(
                List.of("rail (depot → St. Gallen) at 0", "road (plant → depot) at 0"),
                () -> Workbench.column("Cause"));
        assertEquals(List.of("Importance", "Measures", "Causes"), Robot.call(Workbench::detailTabs));
        Robot.run(() -> Workbench.selectRow("Cause", 0));
        Robot.awaitEquals(
                List.of(false, true),
                () -> NetworkViewTest.shapes(Shape.Stroke.class).stream()
                        .map(arc -> arc.width() > 3.4)
                        .toList());
        assertEquals(MODEL, editor.document().get());
        Robot.screenshot("explained.png");
    }
}
