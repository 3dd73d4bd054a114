package org.msn.report.internal.picture;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.msn.dsl.internal.msn.Direction;
import org.msn.engine.ImportanceRanking.Measures;

/** Draws a network that has been laid out. */
public final class NetworkPicture {
    private static final double ARROW_LENGTH = 9;
    private static final double ARROW_HALF_WIDTH = 4;

    /** Where there is no room for every arc's name, so many of the most important still get theirs. */
    private static final int MOST_NAMED_ARCS = 5;

    private NetworkPicture() {}

    /**
     * Draws the network, with its sources and sinks marked.
     *
     * @param importance colours the arcs and the borders of the nodes, if there is any
     * @param highlighted the arcs and nodes to bring out, if any; the others then fade
     */
    public static Picture of(NetworkLayout layout, List<Measures> importance, Set<String> highlighted) {
        ImportanceScale scale = new ImportanceScale(importance);
        List<Shape> shapes = new ArrayList<>();
        layout.graph().arcs().stream()
                .sorted(Comparator.comparing((DiagramGraph.Link arc) -> highlighted.contains(arc.name()))
                        .thenComparing(arc -> scale.share(arc.name())))
                .forEach(arc -> {
                    boolean chosen = highlighted.contains(arc.name());
                    Colour colour = chosen
                            ? Colour.HIGHLIGHT
                            : highlighted.isEmpty() ? scale.colour(arc.name()).orElse(Colour.ARC) : Colour.FAINT;
                    double width = chosen ? 3.5 : 1.4 + (highlighted.isEmpty() ? 1.8 * scale.share(arc.name()) : 0);
                    addArc(
                            shapes,
                            Objects.requireNonNull(layout.polylines().get(arc.name())),
                            arc.direction(),
                            width,
                            colour);
                });
        layout.labels()
                .forEach((arc, at) -> shapes.add(new Shape.Label(
                        at,
                        NetworkLayout.shortName(arc),
                        Shape.Anchor.MIDDLE,
                        highlighted.contains(arc) ? Colour.HIGHLIGHT : Colour.MUTED)));
        layout.centres().forEach((node, centre) -> {
            Colour fill = layout.graph().sources().contains(node)
                    ? Colour.SOURCE
                    : layout.graph().sinks().contains(node) ? Colour.SINK : Colour.NODE;
            Optional<Colour> accent = highlighted.isEmpty()
                    ? scale.colour(node)
                    : Optional.of(Colour.HIGHLIGHT).filter(unused -> highlighted.contains(node));
            // The ends differ in shape too, for those who cannot tell the colours apart.
            boolean end = !fill.equals(Colour.NODE);
            shapes.add(new Shape.Box(
                    centre,
                    NetworkLayout.nodeWidth(node),
                    NetworkLayout.NODE_HEIGHT,
                    end ? 2 : 8,
                    fill,
                    accent.orElse(end ? Colour.TEXT : Colour.ARC),
                    accent.isPresent() || end ? 2 : 1));
            shapes.add(new Shape.Label(centre, NetworkLayout.shortName(node), Shape.Anchor.MIDDLE, Colour.TEXT));
        });
        return new Picture(layout.width(), layout.height(), shapes);
    }

    /** A picture that stands on its own, with a line below it that explains its marks. */
    public static Picture withLegend(NetworkLayout layout, List<Measures> importance) {
        List<Shape> shapes = new ArrayList<>(of(layout, importance, Set.of()).shapes());
        if (layout.labels().isEmpty()) {
            importance.stream()
                    .filter(each ->
                            each.birnbaum().lower() > 0 && layout.polylines().containsKey(each.component()))
                    .limit(MOST_NAMED_ARCS)
                    .forEach(each -> addName(
                            shapes,
                            each.component(),
                            Objects.requireNonNull(layout.polylines().get(each.component()))));
        }
        layout.graph()
                .arcs()
                .forEach(arc -> shapes.add(new Shape.Tooltip(
                        Objects.requireNonNull(layout.polylines().get(arc.name())), arc.title())));
        layout.centres().forEach((node, centre) -> {
            double half = Math.max(1, (NetworkLayout.nodeWidth(node) - NetworkLayout.NODE_HEIGHT) / 2);
            shapes.add(new Shape.Tooltip(
                    List.of(new Point(centre.x() - half, centre.y()), new Point(centre.x() + half, centre.y())), node));
        });
        if (layout.graph().sources().isEmpty()) {
            return new Picture(layout.width(), layout.height(), shapes);
        }
        Picture legend = legend(!importance.isEmpty(), "", layout.height());
        shapes.addAll(legend.shapes());
        return new Picture(Math.max(layout.width(), legend.width()), legend.height(), shapes);
    }

    private static void addName(List<Shape> shapes, String arc, List<Point> polyline) {
        Point middle = polyline.get((polyline.size() - 1) / 2).towards(polyline.get(polyline.size() / 2), 0.5);
        String name = NetworkLayout.shortName(arc);
        shapes.add(Shape.Box.filled(middle, Shape.Label.width(name) + 4, Shape.Label.SIZE + 2, 3, Colour.NODE));
        shapes.add(new Shape.Label(middle, name, Shape.Anchor.MIDDLE, Colour.ofImportance(1)));
    }

    /** That line alone. */
    public static Picture legend(boolean withImportance) {
        return legend(withImportance, "'report importance' colours the arcs", 0);
    }

    private static Picture legend(boolean withImportance, String otherwise, double top) {
        List<Shape> shapes = new ArrayList<>();
        double x = 8;
        double y = top + 11;
        for (Map.Entry<String, Colour> end :
                List.of(Map.entry("source", Colour.SOURCE), Map.entry("sink", Colour.SINK))) {
            shapes.add(new Shape.Box(new Point(x + 6, y), 12, 12, 1, end.getValue(), Colour.TEXT, 1));
            shapes.add(new Shape.Label(new Point(x + 17, y), end.getKey(), Shape.Anchor.START, Colour.MUTED));
            x += 26 + Shape.Label.width(end.getKey());
        }
        for (int step = 0; withImportance && step <= 10; step++) {
            shapes.add(Shape.Box.filled(new Point(x + 3, y), 6, 8, 0, Colour.ofImportance(step / 10.0)));
            x += 5;
        }
        String text = withImportance ? "low to high importance" : otherwise;
        shapes.add(new Shape.Label(new Point(x + 6, y), text, Shape.Anchor.START, Colour.MUTED));
        return new Picture(x + 12 + Shape.Label.width(text), y + 11, shapes);
    }

    private static void addArc(
            List<Shape> shapes, List<Point> polyline, Direction direction, double width, Colour colour) {
        List<Shape> heads = new ArrayList<>();
        List<Point> shaft =
                switch (direction) {
                    case UNDIRECTED -> polyline;
                    case DIRECTED -> addHead(heads, polyline, width, colour);
                    case DUPLEX ->
                        addHead(
                                heads,
                                Lists.reverse(addHead(heads, Lists.reverse(polyline), width, colour)),
                                width,
                                colour);
                };
        shapes.add(new Shape.Stroke(shaft, width, colour));
        shapes.addAll(heads);
    }

    /** Adds an arrowhead at the end of a polyline, and returns the polyline up to its base. */
    private static List<Point> addHead(List<Shape> shapes, List<Point> polyline, double width, Colour colour) {
        Point tip = polyline.get(polyline.size() - 1);
        List<Point> shaft = new ArrayList<>(polyline);
        while (shaft.size() > 1 && shaft.get(shaft.size() - 1).distanceTo(tip) < ARROW_LENGTH) {
            shaft.remove(shaft.size() - 1);
        }
        Point from = shaft.get(shaft.size() - 1);
        Point base = tip.towards(from, ARROW_LENGTH / Math.max(ARROW_LENGTH, tip.distanceTo(from)));
        double spread = (ARROW_HALF_WIDTH + width / 3) / ARROW_LENGTH;
        double dx = (tip.y() - base.y()) * spread;
        double dy = (base.x() - tip.x()) * spread;
        shaft.add(base);
        shapes.add(new Shape.Area(
                List.of(tip, new Point(base.x() + dx, base.y() + dy), new Point(base.x() - dx, base.y() - dy)),
                colour));
        return shaft;
    }
}
