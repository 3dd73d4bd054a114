package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.msn.dsl.ui.internal.views.ChartCanvas;
import org.msn.report.internal.picture.Shape;

/** From a search for a design to the one that is taken. */
class DesignViewTest extends InProject {
    private static final String TAKE = "org.msn.dsl.ui.takeDesign";

    /** The designs on the curve are none, Van, Truck and both, with unreliabilities of 0.1, 0.05, 0.01 and 0.005. */
    private static final String SEARCH = """
            param target = 0.94
            network Line {
              node plant, depot
              arc road: plant -> depot  capacity binary(1, 0.9)
              option Van    price 1   adds binary(1, 0.5) to road
              option Truck  price 10  adds binary(1, 0.9) to road
            }
            analysis Today on Line {
              demand 1 from plant to depot
            }
            analysis Plan on Line {
              demand 1 from plant to depot
              require reliability >= target
              minimize price
              report tradeoff
            }
            """;

    private static String taking(String model, String options) {
        return model.replace("minimize price\n  report tradeoff", "take " + options);
    }

    private Editor computed(String model, int results) throws Exception {
        Editor editor = Editor.open(file("search.msn", model));
        Robot.await("the results", () -> Workbench.says(results + " results, up to date."));
        return editor;
    }

    private static void assertRefused(Editor editor, String why) throws Exception {
        editor.command(TAKE);
        Robot.await(why, () -> Robot.visible(CLabel.class).stream().anyMatch(label -> why.equals(label.getText())));
    }

    private static void arrow(int key, String caption) throws Exception {
        Robot.run(() -> Robot.visible(ChartCanvas.class).forEach(chart -> Robot.press(chart, SWT.NONE, key)));
        Robot.await(caption, () -> Workbench.says(caption));
    }

    private static List<String> contextMenu(Editor editor) {
        Menu menu = editor.widget().getMenu();
        menu.notifyListeners(SWT.Show, null);
        List<String> items =
                Arrays.stream(menu.getItems()).map(MenuItem::getText).toList();
        menu.notifyListeners(SWT.Hide, null);
        return items;
    }

    private static long dashed() {
        return NetworkViewTest.shapes(Shape.Stroke.class).stream()
                .filter(Shape.Stroke::dashed)
                .count();
    }

    /** Only the band under what is bought is this wide. */
    private static long bought() {
        return NetworkViewTest.shapes(Shape.Stroke.class).stream()
                .filter(line -> line.width() > 5)
                .count();
    }

    @Test
    void aPointOfTheCurveShowsItsDesignAndOneClickTakesIt() throws Exception {
        Editor editor = Editor.open(file("county.msn", Files.readString(Path.of("examples/county.msn"))));
        Robot.await("the results", () -> Workbench.says("2 results, up to date."));
        Robot.awaitEquals(List.of(6L, 0L), () -> List.of(dashed(), bought()));
        Robot.run(() -> Workbench.selectRow("Analysis", 1));
        Robot.awaitEquals(List.of(3L, 3L), () -> List.of(dashed(), bought()));
        Robot.run(() -> {
            Workbench.showDetail("Tradeoff");
            editor.viewer().setTopIndex(editor.document().getNumberOfLines() - 25);
        });
        Robot.screenshot("workbench.png");

        Robot.run(() -> {
            for (ChartCanvas chart : Robot.visible(ChartCanvas.class)) {
                chart.picture()
                        .spotOf(3)
                        .ifPresent(spot -> Robot.mouse(
                                chart, SWT.MouseDown, spot.at().x(), spot.at().y()));
            }
        });
        Robot.awaitEquals(List.of(5L, 1L), () -> List.of(dashed(), bought()));
        Robot.screenshot("design.png");
        Robot.run(() -> Workbench.click("Take This Design"));
        Robot.awaitEquals(List.of("", "70"), () -> Workbench.column("Price"));
        String text = editor.document().get();
        assertTrue(text.contains("  take Lake\n") && !text.contains("minimize"), text);
    }

    @Test
    void theKeyTakesTheDesignAtTheCaretWhicheverRowIsSelected() throws Exception {
        Editor editor = computed(SEARCH, 2);
        assertRefused(editor.placeAfter("node"), "Put the caret into the analysis whose design you want to take");
        assertRefused(
                editor.placeAfter("Today"),
                "'Today' searches for no design. Add 'minimize price' or 'maximize reliability' to it");
        List<String> menu = Robot.call(() -> contextMenu(editor));
        assertTrue(menu.contains("Take This Design\tShift+Alt+K"), menu::toString);

        editor.placeAfter("require").press(SWT.MOD2 | SWT.MOD3, 'k');
        Robot.awaitEquals(taking(SEARCH, "Van"), editor.document()::get);
        editor.command(IWorkbenchCommandConstants.EDIT_UNDO);
        Robot.awaitEquals(SEARCH, editor.document()::get);
        Robot.await("the results", () -> Workbench.says("2 results, up to date."));

        editor.placeAfter("minimize").type("d");
        Robot.await("the error", () -> Workbench.says("The model has errors."));
        assertRefused(
                editor, "There is no design to take. The model has errors. These results are of an earlier text.");
    }

    @Test
    void arrowKeysWalkTheCurveAndTheCommandTakesTheSelectedPoint() throws Exception {
        String model = SEARCH.replace("0.94", "0.992");
        Editor editor = computed(model, 2);
        Robot.run(() -> {
            Workbench.selectRow("Analysis", 1);
            Workbench.showDetail("Tradeoff");
        });
        Robot.await(
                "the curve",
                () -> Robot.visible(ChartCanvas.class).stream()
                        .anyMatch(chart -> chart.picture().spotOf(0).isPresent()));
        arrow(SWT.ARROW_LEFT, "5.00000e-03");
        arrow(SWT.ARROW_RIGHT, "5.00000e-03");
        arrow(SWT.ARROW_LEFT, "1.00000e-02");
        arrow(SWT.ARROW_LEFT, "5.00000e-02");
        arrow(SWT.ARROW_LEFT, "1.00000e-01");
        Robot.awaitEquals(0L, DesignViewTest::bought);
        arrow(SWT.ARROW_LEFT, "1.00000e-01");
        arrow(SWT.ARROW_RIGHT, "5.00000e-02");
        Robot.awaitEquals(1L, DesignViewTest::bought);
        Robot.run(() -> Workbench.showDetail("Design"));
        Robot.run(() -> Workbench.showDetail("Tradeoff"));
        editor.placeAfter("Plan").command(TAKE);
        Robot.awaitEquals(taking(model, "Van"), editor.document()::get);
    }

    @Test
    void theDesignOfAParameterSweepIsThatOfTheSelectedRow() throws Exception {
        String model = SEARCH.replace("  require", "  sweep target in 0.94, 0.98\n  require");
        Editor editor = computed(model, 3).placeAfter("Plan");
        assertRefused(editor, "'Plan' has several results. Select one in the Reliability view to take its design");
        Robot.run(() -> Workbench.selectRow("Analysis", 2));
        Robot.awaitEquals(1L, DesignViewTest::bought);
        editor.command(TAKE);
        Robot.awaitEquals(taking(model, "Truck"), editor.document()::get);
    }

    @Test
    void aSearchIsExplainedWithTheDesignThatItFound() throws Exception {
        computed(SEARCH, 2);
        Robot.run(() -> {
            Workbench.selectRow("Analysis", 1);
            Workbench.click("Explain");
        });
        Robot.awaitEquals(List.of("road (plant → depot) at 0"), () -> Workbench.column("Cause"));
        assertEquals(List.of("5.00000e-02"), Robot.call(() -> Workbench.column("Probability")));
        assertTrue(Robot.call(Workbench::detailTabs).containsAll(List.of("Tradeoff", "Importance")));
        Robot.awaitEquals(1L, DesignViewTest::bought);
    }
}
