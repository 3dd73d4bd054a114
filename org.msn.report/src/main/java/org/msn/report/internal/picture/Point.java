package org.msn.report.internal.picture;

/** A point in pixels, with y growing downwards. */
public record Point(double x, double y) {
    public double distanceTo(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The point a share of the way to another. */
    Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    double distanceToSegment(Point from, Point to) {
        double squared = Math.pow(from.distanceTo(to), 2);
        double along = squared == 0 ? 0 : ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / squared;
        return distanceTo(from.towards(to, Math.max(0, Math.min(1, along))));
    }

    /** The centre of a label of this half size that stands clear of the line to the next point, on side 1 or -1. */
    Point beside(Point next, int side, double halfWidth, double halfHeight) {
        double across = (next.y - y) / distanceTo(next);
        double down = (x - next.x) / distanceTo(next);
        double distance = side * (4 + Math.abs(across) * halfWidth + Math.abs(down) * halfHeight);
        return new Point(x + across * distance, y + down * distance);
    }
}
