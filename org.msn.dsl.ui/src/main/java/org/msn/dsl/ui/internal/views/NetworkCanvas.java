package org.msn.dsl.ui.internal.views;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.msn.report.internal.Diagrams;
import org.msn.report.internal.picture.NetworkLayout;
import org.msn.report.internal.picture.NetworkMarks;
import org.msn.report.internal.picture.Picture;
import org.msn.report.internal.picture.Point;

/**
 * A network that can be zoomed with the wheel, moved by dragging, and clicked. Until it is, it fits the canvas. A map
 * is stretched and not magnified, so that more of its names appear.
 */
public final class NetworkCanvas extends Canvas {
    static final double ZOOM_STEP = 1.25;

    private static final double LARGEST_FIT = 1.3;
    private static final double SMALLEST = 0.02;
    private static final double LARGEST = 8;
    /** A map begins at the size of the canvas, however dense it is. */
    private static final double MORE_FOR_A_MAP = 3;

    private static final double CLICK_REACH = 6;

    private @Nullable NetworkLayout drawing;
    private NetworkMarks marks = NetworkMarks.NONE;
    private @Nullable Drawn drawn;
    private boolean fitted = true;
    private double scale = 1;
    private Point origin = new Point(0, 0);
    private @Nullable Point grabbed;
    private boolean dragged;

    /** A layout as it is shown, with the factor by which it was stretched. */
    private record Drawn(NetworkLayout layout, Picture picture, double stretch) {}

    NetworkCanvas(Composite parent, Consumer<String> onClick) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseVerticalWheel, event -> zoom(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, at(event)));
        addListener(SWT.MouseDown, event -> {
            grabbed = event.button == 1 ? at(event) : null;
            dragged = false;
        });
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, event -> {
            if (grabbed != null && !dragged) {
                elementAt(at(event)).ifPresent(onClick);
            }
            grabbed = null;
        });
    }

    void show(@Nullable NetworkLayout layout, NetworkMarks newMarks) {
        if (!Objects.equals(layout, drawing) || !newMarks.equals(marks)) {
            drawing = layout;
            marks = newMarks;
            drawn = null;
            redraw();
        }
    }

    public Picture picture() {
        return drawn().map(Drawn::picture).orElse(Picture.EMPTY);
    }

    private Optional<Drawn> drawn() {
        place();
        if (drawing != null && (drawn == null || drawn.stretch() != stretch())) {
            NetworkLayout layout = isMap() ? drawing.stretched(scale) : drawing;
            drawn = new Drawn(layout, Diagrams.draw(layout, marks), stretch());
        }
        return Optional.ofNullable(drawn);
    }

    private boolean isMap() {
        return drawing != null && drawing.isMap();
    }

    private double stretch() {
        return isMap() ? scale : 1;
    }

    private double magnification() {
        return isMap() ? 1 : scale;
    }

    private double within(double largest, double wanted) {
        return Math.max(SMALLEST, Math.min(largest * (isMap() ? MORE_FOR_A_MAP : 1), wanted));
    }

    /** Where a point of the picture is on the canvas. */
    public Point onCanvas(Point point) {
        place();
        return new Point(origin.x() + point.x() * magnification(), origin.y() + point.y() * magnification());
    }

    void fit() {
        fitted = true;
        redraw();
    }

    void zoom(double factor) {
        zoom(factor, new Point(getSize().x / 2.0, getSize().y / 2.0));
    }

    private void zoom(double factor, Point fixed) {
        place();
        fitted = false;
        double before = scale;
        scale = within(LARGEST, scale * factor);
        origin = new Point(
                fixed.x() + (origin.x() - fixed.x()) * scale / before,
                fixed.y() + (origin.y() - fixed.y()) * scale / before);
        redraw();
    }

    private void moved(Event event) {
        Point now = at(event);
        if (grabbed == null) {
            setToolTipText(elementAt(now)
                    .map(name ->
                            Objects.requireNonNull(drawing).graph().title(name).replace("&", "&&"))
                    .orElse(null));
        } else if (dragged || grabbed.distanceTo(now) > CLICK_REACH / 2) {
            origin = new Point(origin.x() + now.x() - grabbed.x(), origin.y() + now.y() - grabbed.y());
            grabbed = now;
            dragged = true;
            fitted = false;
            redraw();
        }
    }

    private void place() {
        if (fitted && drawing != null) {
            scale = within(LARGEST_FIT, Math.min(getSize().x / drawing.width(), getSize().y / drawing.height()));
            origin = new Point(
                    (getSize().x - drawing.width() * scale) / 2, (getSize().y - drawing.height() * scale) / 2);
        }
    }

    private void paint(GC gc) {
        Picture picture = picture();
        float size = (float) magnification();
        Transform view = new Transform(getDisplay(), size, 0, 0, size, (float) origin.x(), (float) origin.y());
        gc.setTransform(view);
        Painter.paint(picture, gc, this);
        gc.setTransform(null);
        view.dispose();
    }

    private Optional<String> elementAt(Point onCanvas) {
        Point point = inPicture(onCanvas);
        return drawn().flatMap(shown -> shown.layout().elementAt(point, CLICK_REACH / magnification()));
    }

    private Point inPicture(Point onCanvas) {
        place();
        return new Point((onCanvas.x() - origin.x()) / magnification(), (onCanvas.y() - origin.y()) / magnification());
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}
