package org.msn.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages texts at random, with no regard for their format. */
public final class Mutants {
    /** How many mutants a test takes of each few samples. {@code -Dfuzz.rounds} asks for more. */
    public static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);

    public static final boolean AT_LENGTH = ROUNDS > 1_000;

    private static final List<String> PIECES = List.of(
            "\"",
            "'",
            "\\",
            "<",
            ">",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            ",",
            ";",
            ".",
            ":",
            "=",
            "%",
            "#",
            "~",
            "&",
            "-",
            "--",
            "->",
            "/*",
            "//",
            "\n",
            "\r",
            "\t",
            " ",
            "\u00A0",
            "\uFEFF",
            "\uD83D",
            "\u0308",
            "“",
            "→",
            "0",
            "-1",
            "0,5",
            "1.000",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "inf",
            "NaN",
            "&#0;",
            "&#x110000;",
            "<!DOCTYPE a [",
            "<![CDATA[",
            "<!--",
            "");

    private Mutants() {}

    public static String of(String original, SplittableRandom random) {
        String text = original;
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            text = once(text, random);
        }
        return text;
    }

    private static String once(String text, SplittableRandom random) {
        List<MatchResult> words = Pattern.compile(random.nextInt(4) == 0 ? ".*\\R?" : "[\\w.]+|\\W|$")
                .matcher(text)
                .results()
                .toList();
        MatchResult victim = words.get(random.nextInt(words.size()));
        String other = words.get(random.nextInt(words.size())).group();
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        String replacement =
                switch (random.nextInt(6)) {
                    case 0 -> "";
                    case 1 -> victim.group() + other;
                    case 2 -> other;
                    case 3 -> piece + victim.group();
                    case 4 -> victim.group().repeat(2 + random.nextInt(3));
                    default -> piece;
                };
        return text.substring(0, victim.start())
                + replacement
                + (random.nextInt(25) == 0 ? "" : text.substring(victim.end()));
    }
}
