package org.msn.dsl.internal.source;

import java.util.regex.Pattern;

/** How wide a text is in a font of fixed width. */
public final class TextWidth {
    private static final Pattern WIDE =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\uFF01-\uFF60]");

    private TextWidth() {}

    /** An accent takes no cell, and an East Asian character two. */
    public static int of(String text) {
        int cells = (int) text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .count();
        return cells + (int) WIDE.matcher(text).results().count();
    }
}
