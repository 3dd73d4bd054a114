package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.views.Export;

class ReliabilityViewTest extends InProject {
    /** Ten thousand points of a dense network: far more than any test waits for. */
    static String endless() {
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

    /** The ring fits only in halves, so with this many demands the test of a state gets as far as the linear solver. */
    @Test
    void reachesTheLinearSolverAndExplainsAReliabilityOf0() throws Exception {
        Editor.open(file("ring.msn", """
                network Ring {
                  node a, b, c, d, e
                  defaults capacity binary(1, 0.5)
                  arc ab: a -- b  arc bc: b -- c  arc cd: c -- d  arc da: d -- a
                  arc ae: a -- e  capacity fixed(5)
                }
                analysis Crossing on Ring { demand 1 from a to c  demand 1 from b to d  %s }
                """.formatted("demand 1 from a to e ".repeat(5))));
        Robot.awaitEquals(List.of("1"), () -> Workbench.column("Unreliability"));
        assertTrue(Robot.call(() -> Workbench.column("Note")).get(0).startsWith("The intact network carries"));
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
    void showsTheChartsAndReportsOfTheSelectedResult() throws Exception {
        Editor.open(file(
                "line.msn",
                "param p = 0.5\n" + MODEL.replace("1, 0.5", "1, p")
                        + "analysis Curve on Line { demand 1 from plant to depot sweep p in 0.5, "
                        + "1 report importance, throughput, paths }"));
        Robot.awaitEquals(List.of("", "p = 0.5", "p = 1"), () -> Workbench.column("Parameters"));
        assertEquals(List.of(), Robot.call(Workbench::detailTabs));
        Robot.run(() -> Workbench.selectRow("Parameters", 1));
        List<String> tabs = List.of("Sweep", "Importance", "Throughput", "Paths", "Measures", "Amounts");
        Robot.awaitEquals(tabs, Workbench::detailTabs);
        for (String tab : tabs) {
            Robot.run(() -> Workbench.showDetail(tab));
            Robot.run(() -> Workbench.shell().update());
        }
        assertEquals(List.of("0.9000000000"), Robot.call(() -> Workbench.column("Probability")));
    }

    @Test
    void showsTheIntervalOfBounds() throws Exception {
        Editor.open(file(
                "line.msn",
                MODEL.replace(
                                "  arc road",
                                "  defaults lead 1 arc spur: plant -> depot capacity binary(1, 0.01) arc road")
                        .replace("  demand", "prune 1 demand")));
        Robot.awaitEquals(List.of("0 to 5.50000e-01"), () -> Workbench.column("Unreliability interval"));
        assertEquals(List.of("bounds"), Robot.call(() -> Workbench.column("Kind")));
    }

    @Test
    void holdsMoreThanAHundredThousandRows() throws Exception {
        String ladder = IntStream.range(0, 17)
                .mapToObj(i -> "node %d arc a%d: %d -> %1$d arc b%2$d: %3$d -> %1$d%n".formatted(i + 1, i, i))
                .collect(Collectors.joining("", "network N { node 0 defaults capacity fixed(1)\n", "}"));
        Editor.open(file("ladder.msn", ladder + " analysis A on N { demand 1 from 0 to 17 report paths }"));
        Robot.await("the paths", () -> Workbench.says("131,072 minimal paths"));
        assertTrue(Robot.call(() -> Workbench.tableWithColumn("Arcs")
                        .orElseThrow()
                        .getItem(131_071)
                        .getText())
                .startsWith("b0 (0 → 1), b1 (1 → 2), "));
    }

    @Test
    void copiesAndExports(@TempDir Path folder) throws Exception {
        IFile file = file("line.msn", MODEL);
        Editor.open(file);
        Robot.await("the result", () -> Workbench.says("1 result, up to date."));
        assertEquals(
                "Analysis\tReliability\tUnreliability\tKind\tMethod\nSupply\t0.4500000000\t5.50000e-01\texact\tsweep\n",
                Robot.call(() -> {
                    Workbench.tableWithColumn("Kind")
                            .orElseThrow()
                            .getMenu()
                            .getItem(0)
                            .notifyListeners(SWT.Selection, null);
                    Clipboard clipboard = new Clipboard(Display.getCurrent());
                    Object text = clipboard.getContents(TextTransfer.getInstance());
                    clipboard.dispose();
                    return text;
                }));

        // The file dialog is the system's own, which a test cannot drive.
        List<Outcome> outcomes = ModelSession.find(file.getLocation().toPath().toRealPath())
                .orElseThrow()
                .results()
                .outcomes();
        for (Map.Entry<String, String> format : Map.of(
                        "out.json",
                        "\"reliability\": {\"value\":0.45",
                        "out.csv",
                        "Supply,exact,sweep,0.45",
                        "out.html",
                        ">St. Gallen</text>",
                        "out.xml",
                        "<testcase name=\"Supply\"",
                        "out.txt",
                        "Supply    0.4500000000")
                .entrySet()) {
            Path saved = folder.resolve(format.getKey());
            Export.save(outcomes, saved);
            Robot.await("the file", () -> Files.exists(saved));
            assertTrue(Files.readString(saved).contains(format.getValue()), Files.readString(saved));
        }
    }

    @Test
    void stopsALongComputation() throws Exception {
        Editor.open(file("dense.msn", endless()));
        Robot.await("the job", ReliabilityViewTest::isComputing);
        Robot.await("the progress bar", () -> !Robot.visible(ProgressBar.class).isEmpty());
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
