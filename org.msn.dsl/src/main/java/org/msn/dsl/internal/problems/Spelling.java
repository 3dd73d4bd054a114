package org.msn.dsl.internal.problems;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Guesses which word was meant. */
public final class Spelling {
    private static final int LONGEST_WORD = 100;

    private Spelling() {}

    /** The first of the nearest words, if it is near enough to be a slip. Letter case counts for nothing. */
    public static Optional<String> nearest(String typed, Collection<String> words) {
        String folded = typed.toLowerCase(Locale.ROOT);
        int best = Math.min(3, Math.max(1, (typed.length() + 1) / 3)) + 1;
        String nearest = null;
        for (String word : typed.length() > LONGEST_WORD ? List.<String>of() : words) {
            if (Math.abs(word.length() - typed.length()) < best) {
                int distance = distance(folded, word.toLowerCase(Locale.ROOT));
                if (distance < best && distance < Math.max(typed.length(), word.length())) {
                    best = distance;
                    nearest = word;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A question if one of a fixed set of words is near, and otherwise the whole set. */
    public static String advice(String typed, List<String> words) {
        return nearest(typed, words)
                .map(Spelling::didYouMean)
                .orElseGet(() -> "Use "
                        + oneOf(words.stream().map(word -> "'" + word + "'").toList()));
    }

    public static String didYouMean(String word) {
        return "Did you mean '" + word + "'?";
    }

    /** Joins as in "a, b or c". */
    public static String oneOf(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** The edit distance, with a swap of two neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
