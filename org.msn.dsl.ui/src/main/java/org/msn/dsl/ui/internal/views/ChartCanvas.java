package org.msn.dsl.ui.internal.views;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.msn.report.internal.picture.Drawing;
import org.msn.report.internal.picture.Picture;
import org.msn.report.internal.picture.Point;
import org.msn.report.internal.picture.Shape;

/** A picture that is drawn anew for each size. Its spots can be selected, with the mouse or the arrow keys. */
public final class ChartCanvas extends Canvas {
    private static final int SMALLEST = 16;

    private final Drawing chart;
    private int selectedRow = -1;

    ChartCanvas(Composite parent, Drawing chart) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.chart = chart;
        addPaintListener(event -> Painter.paint(picture().marking(selectedRow), event.gc, this));
    }

    public Picture picture() {
        return getSize().x > SMALLEST && getSize().y > SMALLEST ? chart.draw(getSize().x, getSize().y) : Picture.EMPTY;
    }

    void onSpot(Consumer<Shape.Spot> listener) {
        Consumer<Shape.Spot> select = spot -> {
            selectedRow = spot.row();
            redraw();
            listener.accept(spot);
        };
        addListener(SWT.MouseDown, event -> {
            setFocus();
            picture().spotAt(new Point(event.x, event.y)).ifPresent(select);
        });
        addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                neighbour(event.keyCode == SWT.ARROW_RIGHT).ifPresent(select);
            }
        });
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    /** While nothing is selected, it is the spot at the end that the arrow comes from. */
    private Optional<Shape.Spot> neighbour(boolean toTheRight) {
        Stream<Shape.Spot> spots = picture().spots();
        Comparator<Shape.Spot> byRow = Comparator.comparingInt(Shape.Spot::row);
        return toTheRight
                ? spots.filter(spot -> spot.row() > selectedRow).min(byRow)
                : spots.filter(spot -> selectedRow < 0 || spot.row() < selectedRow)
                        .max(byRow);
    }
}
