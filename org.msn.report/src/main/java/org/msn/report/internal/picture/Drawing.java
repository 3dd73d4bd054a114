package org.msn.report.internal.picture;

/** Something that is drawn anew for each size. */
@FunctionalInterface
public interface Drawing {
    Picture draw(double width, double height);
}
