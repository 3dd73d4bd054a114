package org.msn.report.internal.picture;

import java.util.List;

/** A drawing that any toolkit can paint: shapes from back to front, in pixels from the top left. */
public record Picture(double width, double height, List<Shape> shapes) {}
