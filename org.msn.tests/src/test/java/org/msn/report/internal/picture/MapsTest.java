package org.msn.report.internal.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msn.testing.Models;

/** Networks that are drawn as maps: at their places, or in the shape of their mesh. */
class MapsTest {
    private static DiagramGraph graph(String members) {
        return NetworkDiagram.of(Models.load("network N { defaults capacity binary(1, 0.9) " + members + " }"))
                .get(0)
                .graph();
    }

    private static NetworkLayout layOut(String members) {
        return LayoutChooser.toFit(graph(members), 600, 600, () -> false);
    }

    /** Node {@code 100 * row + column} is at the place that the function gives, which may be none. */
    private static String grid(int rows, int columns, BiFunction<Integer, Integer, String> place) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int node = 100 * row + column;
                text.append("node " + node + " " + place.apply(row, column) + "\n");
                text.append(row > 0 ? "arc v%d: %1$d -- %d%n".formatted(node, node - 100) : "");
                text.append(column > 0 ? "arc h%d: %1$d -- %d%n".formatted(node, node - 1) : "");
            }
        }
        return text.toString();
    }

    private static List<Shape.Label> labels(NetworkLayout layout, NetworkMarks marks) {
        return NetworkPicture.of(layout, marks).shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(Shape.Label.class::cast)
                .toList();
    }

    private static DoubleSummaryStatistics lengths(NetworkLayout layout) {
        return layout.graph().arcs().stream()
                .mapToDouble(arc -> layout.centres()
                        .get(arc.tail())
                        .distanceTo(layout.centres().get(arc.head())))
                .summaryStatistics();
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 50, 52, 1", "10.5, 12.5, 59, 61, 0.5", "179.5, -178.5, 59, 61, 0.5", "1000.5, 1002.5, 59, 61, 1"
    })
    void eastIsRightAndNorthIsUpAndDegreesKeepTheirShape(
            String west, String east, String south, String north, double ratio) {
        Map<String, Point> at = layOut(
                        "node a at (%s, %s) node b at (%s, %2$s) node c at (%1$s, %s) arc x: a -- b arc y: a -- c"
                                .formatted(west, south, east, north))
                .centres();
        assertEquals(at.get("a").y(), at.get("b").y(), 1e-9);
        assertEquals(at.get("a").x(), at.get("c").x(), 1e-9);
        assertTrue(at.get("a").x() < at.get("b").x());
        assertEquals(
                ratio,
                (at.get("b").x() - at.get("a").x())
                        / (at.get("a").y() - at.get("c").y()),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "3, 20"})
    void aGridWithoutPlacesStandsUprightWithEvenArcs(int rows, int columns) {
        NetworkLayout layout = layOut(grid(rows, columns, (row, column) -> ""));
        assertTrue(lengths(layout).getMax() < 1.5 * lengths(layout).getMin(), lengths(layout)::toString);
        for (List<Point> line : layout.polylines().values()) {
            double across = Math.abs(line.get(0).x() - line.get(1).x());
            double down = Math.abs(line.get(0).y() - line.get(1).y());
            assertTrue(Math.min(across, down) < 0.3 * Math.max(across, down), line::toString);
        }
    }

    @Test
    void nodesWithoutAPlaceFillTheGapsAmongTheirNeighbours() {
        NetworkLayout all = layOut(grid(7, 7, (row, column) -> "at (%d, %d)".formatted(column, row)));
        NetworkLayout some = layOut(grid(
                7, 7, (row, column) -> row % 2 == 1 && column % 2 == 1 ? "" : "at (%d, %d)".formatted(column, row)));
        all.centres()
                .forEach((node, at) -> assertTrue(
                        at.distanceTo(some.centres().get(node)) < lengths(all).getMin() / 4, node));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node a at (1, 1) node b at (1, 1) node c at (2, 1) arc x: a -- b arc y: b -> c arc z: c <-> b",
                "node a at (0, 0) node b at (0, 1e15) node c, d, e arc x: c -- d",
                "node a at (1, 1) node b at (2, 2)",
                "node a at (0, 0) node b at (1e-200, 0) node c arc x: a -- c",
                "node a at (3, 3) node b at (3, 3) node c arc x: a -- b"
            })
    void everyNodeCanBeSeenAndClickedWhateverThePlaces(String members) {
        NetworkLayout layout = layOut(members);
        layout.centres().forEach((node, at) -> {
            assertTrue(at.x() > 0 && at.x() < layout.width() && at.y() > 0 && at.y() < layout.height(), node + at);
            assertEquals(Optional.of(node), layout.elementAt(at, 1));
        });
        assertTrue(labels(layout, NetworkMarks.NONE).stream()
                .map(Shape.Label::text)
                .toList()
                .containsAll(layout.graph().nodes()));
    }

    @Test
    void namesGiveWayToEachOtherAndToTheNodesButNotWhereTheyAreAskedFor() {
        NetworkLayout layout = layOut(grid(25, 25, (row, column) -> "at (%d, %d)".formatted(column, row)));
        assertTrue(labels(layout, NetworkMarks.NONE.highlighting(List.of("h1212"))).stream()
                .map(Shape.Label::text)
                .toList()
                .containsAll(List.of("h1212", "1212")));
        NetworkLayout larger = layout.stretched(2);
        List<Shape.Label> labels = labels(larger, NetworkMarks.NONE);
        for (Shape.Label one : labels) {
            double half = Shape.Label.width(one.text()) / 2;
            labels.stream()
                    .filter(other -> !other.equals(one))
                    .forEach(other -> assertTrue(
                            Math.abs(one.at().x() - other.at().x()) >= half + Shape.Label.width(other.text()) / 2
                                    || Math.abs(one.at().y() - other.at().y()) >= Shape.Label.SIZE,
                            one + " on " + other));
            larger.centres()
                    .values()
                    .forEach(node -> assertTrue(
                            Math.abs(one.at().x() - node.x()) >= half
                                    || Math.abs(one.at().y() - node.y()) >= Shape.Label.SIZE / 2.0,
                            one::text));
        }
        assertTrue(labels.size() > 100
                && labels(layout, NetworkMarks.NONE).size() < 100
                && labels(layout.stretched(7), NetworkMarks.NONE).size() > 625);
    }

    @Test
    void aFlowThatRunsOneWayKeepsItsLayers() {
        assertFalse(layOut(grid(5, 5, (row, column) -> "").replace("--", "->")).isMap());
        assertTrue(layOut(grid(5, 5, (row, column) -> "")).isMap());
    }

    @Test
    void aLayoutCanBeCancelled() {
        DiagramGraph graph = graph(grid(6, 6, (row, column) -> ""));
        assertThrows(CancellationException.class, () -> LayoutChooser.toFit(graph, 600, 600, () -> true));
    }
}
