package org.msn.dsl.ui.internal.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.msn.report.internal.picture.Drawing;

/** A picture that is drawn anew for each size. */
final class ChartCanvas extends Canvas {
    private static final int SMALLEST = 16;

    ChartCanvas(Composite parent, Drawing chart) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> {
            if (getSize().x > SMALLEST && getSize().y > SMALLEST) {
                Painter.paint(chart.draw(getSize().x, getSize().y), event.gc, this);
            }
        });
    }
}
