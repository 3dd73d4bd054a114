package org.msn.dsl.ui.internal.views;

import java.util.function.Consumer;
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
                picture()
                        .spotOf(selectedRow + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1))
                        .ifPresent(select);
            }
        });
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }
}
