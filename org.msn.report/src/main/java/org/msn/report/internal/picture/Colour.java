package org.msn.report.internal.picture;

import java.util.List;
import java.util.stream.IntStream;

/** A colour, as 0xRRGGBB, for a light background and for a dark one. */
public record Colour(int onLight, int onDark) {
    static final Colour TEXT = new Colour(0x24292F, 0xE6E6E6);
    static final Colour MUTED = new Colour(0x66707A, 0xA5ADB6);
    static final Colour GRID = new Colour(0xE1E4E8, 0x484C50);
    static final Colour ARC = new Colour(0x8792A0, 0x8B96A3);
    static final Colour FAINT = new Colour(0xD3D8DE, 0x50555B);
    static final Colour NODE = new Colour(0xEAF0F7, 0x3D4650);
    static final Colour SOURCE = new Colour(0xB9E6C6, 0x24633B);
    static final Colour SINK = new Colour(0xD9CCF5, 0x56428F);
    static final Colour HIGHLIGHT = new Colour(0x0B63D6, 0x5CB0FF);
    /** Lies under what an option has changed. */
    static final Colour BOUGHT = new Colour(0x86DDB0, 0x1F7A55);

    /** Near the usual backgrounds, so that it hides the lines under a name and is hardly seen itself. */
    static final Colour BEHIND_TEXT = new Colour(0xFCFCFC, 0x2F2F2F);

    /** The interval around a line in the first colour of a series. */
    static final Colour BAND = new Colour(0xBCD7F2, 0x2F4F70);

    static final List<Colour> SERIES = List.of(
            new Colour(0x2374C9, 0x5CA8F0),
            new Colour(0xD9730D, 0xF0A050),
            new Colour(0x238551, 0x55C080),
            new Colour(0xC23A50, 0xF07888),
            new Colour(0x7A52C7, 0xB497F0),
            new Colour(0x14868F, 0x4CC8D0));

    private static final List<Colour> IMPORTANCE =
            List.of(ARC, new Colour(0xE8A317, 0xE8B83C), new Colour(0xCF1F2E, 0xFF5A5F));

    /** Grey for 0, through amber, to red for 1. */
    static Colour ofImportance(double share) {
        double position = Math.max(0, Math.min(1, share)) * (IMPORTANCE.size() - 1);
        int step = Math.min((int) position, IMPORTANCE.size() - 2);
        return new Colour(
                mix(IMPORTANCE.get(step).onLight, IMPORTANCE.get(step + 1).onLight, position - step),
                mix(IMPORTANCE.get(step).onDark, IMPORTANCE.get(step + 1).onDark, position - step));
    }

    private static int mix(int from, int to, double share) {
        return IntStream.of(0, 8, 16)
                .map(shift -> (int) Math.round(((from >> shift) & 0xFF) * (1 - share) + ((to >> shift) & 0xFF) * share)
                        << shift)
                .sum();
    }
}
