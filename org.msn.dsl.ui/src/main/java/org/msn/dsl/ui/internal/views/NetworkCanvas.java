package org.msn.dsl.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.msn.engine.ImportanceRanking.Measures;
import org.msn.report.internal.Diagrams;
import org.msn.report.internal.picture.NetworkLayout;
import org.msn.report.internal.picture.Picture;
import org.msn.report.internal.picture.Point;

/** A network that can be zoomed with the wheel, moved by dragging, and clicked. Until it is, it fits the canvas. */
public final class NetworkCanvas extends Canvas {
    static final double ZOOM_STEP = 1.25;

    private static final double LARGEST_FIT = 1.3;
    private static final double SMALLEST = 0.02;
    private static final double LARGEST = 8;
    private static final double CLICK_REACH = 6;

    private @Nullable NetworkLayout drawing;
    private Picture picture = new Picture(1, 1, List.of());
    private boolean fitted = true;
    private double scale = 1;
    private Point origin = new Point(0, 0);
    private @Nullable Point grabbed;
    private boolean dragged;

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

    void show(@Nullable NetworkLayout layout, List<Measures> importance, Set<String> highlighted) {
        drawing = layout;
        picture = layout == null ? new Picture(1, 1, List.of()) : Diagrams.draw(layout, importance, highlighted);
        redraw();
    }

    public Picture picture() {
        return picture;
    }

    /** Where a point of the picture is on the canvas. */
    public Point onCanvas(Point point) {
        place();
        return new Point(origin.x() + point.x() * scale, origin.y() + point.y() * scale);
    }

    void fit() {
        fitted = true;
        redraw();
    }

    void zoom(double factor) {
        zoom(factor, new Point(getSize().x / 2.0, getSize().y / 2.0));
    }

    private void zoom(double factor, Point fixed) {
        Point anchor = inPicture(fixed);
        fitted = false;
        scale = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
        origin = new Point(fixed.x() - anchor.x() * scale, fixed.y() - anchor.y() * scale);
        redraw();
    }

    private void moved(Event event) {
        Point now = at(event);
        if (grabbed == null) {
            setToolTipText(elementAt(now).map(name -> name.replace("&", "&&")).orElse(null));
        } else if (dragged || grabbed.distanceTo(now) > CLICK_REACH / 2) {
            origin = new Point(origin.x() + now.x() - grabbed.x(), origin.y() + now.y() - grabbed.y());
            grabbed = now;
            dragged = true;
            fitted = false;
            redraw();
        }
    }

    private void place() {
        if (fitted) {
            scale = Math.max(
                    SMALLEST,
                    Math.min(LARGEST_FIT, Math.min(getSize().x / picture.width(), getSize().y / picture.height())));
            origin = new Point(
                    (getSize().x - picture.width() * scale) / 2, (getSize().y - picture.height() * scale) / 2);
        }
    }

    private void paint(GC gc) {
        place();
        Transform view =
                new Transform(getDisplay(), (float) scale, 0, 0, (float) scale, (float) origin.x(), (float) origin.y());
        gc.setTransform(view);
        Painter.paint(picture, gc, this);
        gc.setTransform(null);
        view.dispose();
    }

    private Optional<String> elementAt(Point onCanvas) {
        Point point = inPicture(onCanvas);
        return Optional.ofNullable(drawing).flatMap(layout -> layout.elementAt(point, CLICK_REACH / scale));
    }

    private Point inPicture(Point onCanvas) {
        place();
        return new Point((onCanvas.x() - origin.x()) / scale, (onCanvas.y() - origin.y()) / scale);
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}
