package org.msn.dsl.ui.internal.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Control;
import org.msn.dsl.ui.internal.Ui;
import org.msn.report.internal.picture.Colour;
import org.msn.report.internal.picture.Picture;
import org.msn.report.internal.picture.Point;
import org.msn.report.internal.picture.Shape;

/** Paints a picture with SWT, in the colours for the control's background. */
final class Painter {
    private static final double POINTS_PER_INCH = 72;

    private final GC gc;
    private final boolean dark;

    private Painter(GC gc, boolean dark) {
        this.gc = gc;
        this.dark = dark;
    }

    static void paint(Picture picture, GC gc, Control control) {
        var face = control.getFont().getFontData()[0];
        Font font = new Font(
                gc.getDevice(),
                face.getName(),
                (int) Math.round(
                        Shape.Label.SIZE * POINTS_PER_INCH / gc.getDevice().getDPI().y),
                SWT.NORMAL);
        gc.setFont(font);
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
        picture.shapes().forEach(new Painter(gc, Ui.isDark(control.getBackground()))::paint);
        gc.setFont(null);
        font.dispose();
    }

    private void paint(Shape shape) {
        if (shape instanceof Shape.Label label) {
            var size = gc.stringExtent(label.text());
            gc.setForeground(colour(label.colour()));
            double left = label.at().x()
                    - switch (label.anchor()) {
                        case START -> 0;
                        case MIDDLE -> size.x / 2.0;
                        case END -> size.x;
                    };
            gc.drawString(
                    label.text(),
                    (int) Math.round(left),
                    (int) Math.round(label.at().y() - size.y / 2.0),
                    true);
            return;
        }
        Path path = new Path(gc.getDevice());
        if (shape instanceof Shape.Stroke stroke) {
            trace(path, stroke.points());
            stroke(path, stroke.width(), stroke.colour(), stroke.dashed());
        } else if (shape instanceof Shape.Area area) {
            trace(path, area.corners());
            fill(path, area.colour());
        } else if (shape instanceof Shape.Box box) {
            trace(path, box.outline());
            path.close();
            fill(path, box.fill());
            stroke(path, box.borderWidth(), box.border(), false);
        }
        path.dispose();
    }

    private static void trace(Path path, List<Point> points) {
        path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    }

    private void stroke(Path path, double width, Colour colour, boolean dashed) {
        if (width > 0) {
            LineAttributes line = new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND);
            if (dashed) {
                line.style = SWT.LINE_CUSTOM;
                line.dash = new float[] {Shape.Stroke.DASH, Shape.Stroke.DASH};
            }
            gc.setLineAttributes(line);
            gc.setForeground(colour(colour));
            gc.drawPath(path);
        }
    }

    private void fill(Path path, Colour colour) {
        gc.setBackground(colour(colour));
        gc.fillPath(path);
    }

    private Color colour(Colour colour) {
        return Ui.colour(dark ? colour.onDark() : colour.onLight());
    }
}
