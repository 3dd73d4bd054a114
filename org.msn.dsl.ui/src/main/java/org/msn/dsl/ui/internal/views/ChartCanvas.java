package org.msn.dsl.ui.internal.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.msn.report.internal.picture.Picture;

/** A picture that is drawn anew for each size. */
final class ChartCanvas extends Canvas {
    /** Draws a picture to fill a size. */
    interface Chart {
        Picture draw(double width, double height);
    }

    private static final int SMALLEST = 16;

    ChartCanvas(Composite parent, Chart chart) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> {
            if (getSize().x > SMALLEST && getSize().y > SMALLEST) {
                Painter.paint(chart.draw(getSize().x, getSize().y), event.gc, this);
            }
        });
    }
}
