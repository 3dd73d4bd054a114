package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.views.NetworkCanvas;
import org.msn.report.internal.picture.Point;
import org.msn.report.internal.picture.Shape;

class NetworkViewTest extends InProject {
    private static final String FORK = MODEL.replace(
                    "  arc rail", "  arc air: plant -> \"St. Gallen\"  capacity binary(1, 0.1)\n  arc rail")
            .replace("  demand", "  report importance, paths\n  demand");

    private static NetworkCanvas canvas() {
        return Robot.visible(NetworkCanvas.class).get(0);
    }

    static <T extends Shape> List<T> shapes(Class<T> kind) {
        return canvas().picture().shapes().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static Optional<Point> label(String text) {
        return shapes(Shape.Label.class).stream()
                .filter(label -> label.text().equals(text))
                .map(label -> canvas().onCanvas(label.at()))
                .findFirst();
    }

    private static long colours() {
        return shapes(Shape.Stroke.class).stream()
                .map(Shape.Stroke::colour)
                .distinct()
                .count();
    }

    @Test
    void coloursByImportanceAndBringsOutTheSelectedPath() throws Exception {
        Editor.open(file("fork.msn", FORK));
        Robot.await("the colours", () -> label("air").isPresent() && colours() == 3);
        assertEquals(
                3,
                Robot.call(() -> shapes(Shape.Box.class).stream()
                        .map(Shape.Box::fill)
                        .distinct()
                        .count()),
                "source, sink and neither");
        Robot.run(() -> {
            Workbench.showDetail("Paths");
            Workbench.selectRow(
                    "Arcs", Workbench.column("Arcs").indexOf("road (plant → depot), rail (depot → St. Gallen)"));
        });
        Robot.awaitEquals(
                List.of(false, true, true),
                () -> shapes(Shape.Stroke.class).stream()
                        .map(arc -> arc.width() > 3)
                        .toList());
        Robot.screenshot("path.png");
    }

    @Test
    void aClickOnAnArcSelectsItsTextAtAnyZoom() throws Exception {
        Editor editor = Editor.open(file("fork.msn", FORK));
        Robot.await("the picture", () -> label("air").isPresent());
        Callable<Double> size =
                () -> label("plant").orElseThrow().distanceTo(label("depot").orElseThrow());
        double fitted = Robot.call(size);
        Robot.run(() -> Workbench.press("Zoom Out"));
        assertEquals(fitted / 1.25, Robot.call(size), 1e-9);
        Robot.run(() -> {
            Point onArc = canvas().onCanvas(shapes(Shape.Stroke.class).stream()
                    .flatMap(arc -> arc.points().stream())
                    .min(Comparator.comparing(point ->
                            canvas().onCanvas(point).distanceTo(label("air").orElseThrow())))
                    .orElseThrow());
            Robot.mouse(canvas(), SWT.MouseDown, onArc.x(), onArc.y());
            Robot.mouse(canvas(), SWT.MouseUp, onArc.x(), onArc.y());
        });
        assertEquals("arc air: plant -> \"St. Gallen\"  capacity binary(1, 0.1)", Robot.call(editor::selectedText));
        Robot.run(() -> Workbench.press("Fit"));
        assertEquals(fitted, Robot.call(size), 1e-9);
    }

    @Test
    void followsTheTextAndLaysOutALargeNetworkToo() throws Exception {
        Editor editor = Editor.open(file("line.msn", MODEL));
        Robot.await("the picture", () -> label("depot").isPresent());
        Robot.run(() -> editor.document().set(ReliabilityViewTest.endless().replaceFirst("analysis.*", "")));
        Robot.awaitEquals(36, () -> shapes(Shape.Stroke.class).size());
    }

    @Test
    void drawsAMapWhoseNamesKeepTheirSizeAtAnyZoom() throws Exception {
        Editor editor = Editor.open(file(
                "map.msn", MODEL.replace("node plant, depot, ", "node plant at (0, 0)  node depot at (0, 1)  node ")));
        Robot.await("the map", () -> label("depot").isPresent());
        Callable<List<Shape.Box>> dots = () -> shapes(Shape.Box.class).stream()
                .filter(box -> box.width() == box.height())
                .toList();
        List<Shape.Box> fitted = Robot.call(dots);
        Robot.run(() -> Workbench.press("Zoom Out"));
        List<Shape.Box> smaller = Robot.call(dots);
        assertEquals(fitted.get(0).width(), smaller.get(0).width());
        assertEquals(
                fitted.get(0).centre().distanceTo(fitted.get(1).centre()) / 1.25,
                smaller.get(0).centre().distanceTo(smaller.get(1).centre()),
                1e-6);
        Robot.run(() -> {
            Point depot = canvas().onCanvas(smaller.get(0).centre());
            Robot.mouse(canvas(), SWT.MouseDown, depot.x(), depot.y());
            Robot.mouse(canvas(), SWT.MouseUp, depot.x(), depot.y());
        });
        assertEquals("depot", Robot.call(editor::selectedText));
    }

    @Test
    void theTextStaysReadableInBothThemes() throws Exception {
        Editor editor = Editor.open(file("fork.msn", "// A comment\n" + FORK));
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        for (String theme : List.of("e4_dark", "e4_default")) {
            Robot.run(() -> themes.setTheme("org.eclipse.e4.ui.css.theme." + theme, false));
            Robot.await(
                    theme,
                    () -> Ui.isDark(editor.widget().getBackground()) == theme.endsWith("dark")
                            && Stream.of("// A", "network", "binary", "0.9", "\"St")
                                    .allMatch(text -> contrast(
                                                    editor.styleOf(text).foreground,
                                                    editor.widget().getBackground())
                                            >= 4.5));
            Robot.screenshot(theme + ".png");
        }
    }

    /** As the Web Content Accessibility Guidelines define it, which ask for 4.5. */
    private static double contrast(Color one, Color other) {
        return Math.exp(Math.abs(Math.log((luminance(one) + 0.05) / (luminance(other) + 0.05))));
    }

    private static double luminance(Color colour) {
        IntToDoubleFunction linear = channel -> Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }
}
