package org.msn.report.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.msn.dsl.internal.batch.Content;
import org.msn.report.internal.content.ResultColumn;
import org.msn.report.internal.picture.Colour;
import org.msn.report.internal.picture.Picture;
import org.msn.report.internal.picture.Point;
import org.msn.report.internal.picture.Shape;

/** Writes pictures as SVG, in the colours for a light background. */
public final class SvgWriter {
    private final MarkupWriter xml;

    private SvgWriter(Writer out) {
        xml = new MarkupWriter(out);
    }

    /** A file of its own. */
    public static Content file(Picture picture, String title) {
        return out -> new SvgWriter(out).write(picture, title, " xmlns=\"http://www.w3.org/2000/svg\"");
    }

    /** A part of a web page. */
    static void embed(Picture picture, String title, Writer out) throws IOException {
        new SvgWriter(out).write(picture, title, "");
    }

    private void write(Picture picture, String title, String namespace) throws IOException {
        xml.line(
                "<svg" + namespace + " role=\"img\" width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\""
                        + " font-family=\"sans-serif\" font-size=\"%3$s\" stroke-linejoin=\"round\">",
                number(picture.width()),
                number(picture.height()),
                Shape.Label.SIZE);
        xml.line("<title>%s</title><rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>", title);
        for (Shape shape : picture.shapes()) {
            write(shape);
        }
        xml.line("</svg>");
    }

    private void write(Shape shape) throws IOException {
        if (shape instanceof Shape.Stroke stroke) {
            xml.line(
                    "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\""
                            + (stroke.dashed() ? " stroke-dasharray=\"" + Shape.Stroke.DASH + "\"/>" : "/>"),
                    points(stroke.points()),
                    colour(stroke.colour()),
                    number(stroke.width()));
        } else if (shape instanceof Shape.Area area) {
            xml.line("<polygon points=\"%s\" fill=\"%s\"/>", points(area.corners()), colour(area.colour()));
        } else if (shape instanceof Shape.Box box) {
            xml.line(
                    "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\""
                            + " fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\"/>",
                    number(box.centre().x() - box.width() / 2),
                    number(box.centre().y() - box.height() / 2),
                    number(box.width()),
                    number(box.height()),
                    number(box.radius()),
                    colour(box.fill()),
                    colour(box.border()),
                    number(box.borderWidth()));
        } else if (shape instanceof Shape.Tooltip tip) {
            xml.line(
                    "<polyline points=\"%s\" fill=\"none\" stroke-width=\"12\" pointer-events=\"stroke\">"
                            + "<title>%s</title></polyline>",
                    points(tip.along()), tip.text());
        } else if (shape instanceof Shape.Spot spot) {
            xml.line(
                    "<circle cx=\"%s\" cy=\"%s\" r=\"7\" fill=\"none\" pointer-events=\"all\">"
                            + "<title>%s</title></circle>",
                    number(spot.at().x()), number(spot.at().y()), spot.text());
        } else if (shape instanceof Shape.Label label) {
            // Not dominant-baseline, which some drawing programs ignore.
            xml.line(
                    "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
                    number(label.at().x()),
                    number(label.at().y() + 0.35 * Shape.Label.SIZE),
                    ResultColumn.word(label.anchor()),
                    colour(label.colour()),
                    label.text());
        }
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String colour(Colour colour) {
        return "#" + HexFormat.of().toHexDigits(colour.onLight(), 6);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
