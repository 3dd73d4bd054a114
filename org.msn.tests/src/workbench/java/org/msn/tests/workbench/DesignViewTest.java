package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.msn.dsl.ui.internal.views.ChartCanvas;
import org.msn.report.internal.picture.Shape;

/** From a search for a design to the one that is taken. */
class DesignViewTest extends InProject {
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
}
