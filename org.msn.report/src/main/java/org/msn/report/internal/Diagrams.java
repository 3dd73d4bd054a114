package org.msn.report.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.msn.dsl.internal.batch.Content;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.report.internal.formats.SvgWriter;
import org.msn.report.internal.picture.DiagramGraph;
import org.msn.report.internal.picture.LayoutChooser;
import org.msn.report.internal.picture.Legend;
import org.msn.report.internal.picture.NetworkDiagram;
import org.msn.report.internal.picture.NetworkLayout;
import org.msn.report.internal.picture.NetworkMarks;
import org.msn.report.internal.picture.NetworkPicture;
import org.msn.report.internal.picture.Picture;

/** The entrance to pictures of networks: list those of a model, lay one out, and draw it. */
public final class Diagrams {
    /** The most nodes and arcs that can be drawn. */
    public static final int MOST_ELEMENTS = NetworkLayout.MOST_ELEMENTS;

    public static final double LEGEND_HEIGHT = Legend.HEIGHT;

    /** The shape of a screen, which decides whether a file's picture reads rightwards or downwards. */
    private static final double WIDTH = 1600;

    private static final double HEIGHT = 1200;

    private Diagrams() {}

    /** One for each analysis of a valid model, and for each of its own networks that has none. */
    public static List<NetworkDiagram> of(LoadedModel model) {
        return NetworkDiagram.of(model);
    }

    /**
     * Lays a network out for an area of the given size.
     *
     * @throws java.util.concurrent.CancellationException if it is cancelled
     */
    public static NetworkLayout layOut(DiagramGraph graph, double width, double height, BooleanSupplier cancelled) {
        return LayoutChooser.toFit(graph, width, height, cancelled);
    }

    public static Picture draw(NetworkLayout layout, NetworkMarks marks) {
        return NetworkPicture.of(layout, marks);
    }

    /** The line that explains the marks of {@link #draw}. */
    public static Picture legend(DiagramGraph graph, NetworkMarks marks) {
        return Legend.of(graph, marks, 0);
    }

    /** A diagram with its legend, as the content of an SVG file. */
    public static Content svg(NetworkDiagram diagram) {
        NetworkLayout layout = layOut(diagram.graph(), WIDTH, HEIGHT, () -> false);
        return SvgWriter.file(NetworkPicture.withLegend(layout, NetworkMarks.NONE), diagram.title());
    }
}
