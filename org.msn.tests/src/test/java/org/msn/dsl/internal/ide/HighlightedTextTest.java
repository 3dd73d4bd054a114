package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msn.dsl.internal.problems.Span;
import org.msn.testing.Models;

class HighlightedTextTest {
    private static final List<String> TYPED = List.of(
            "",
            "",
            " ",
            "\n",
            "\"",
            "/*",
            "*/",
            "//",
            "/",
            "*",
            "(",
            "{",
            "}",
            "<-",
            ">",
            "1e",
            ".",
            "5",
            "a",
            ",",
            " report ",
            " node ",
            " connect ",
            " all ",
            " rate ",
            " binary ");

    /** The style of each character, after the runs in a part have been painted over what was there. */
    private static String paint(String styles, HighlightedText text, Span part) {
        char[] painted = styles.toCharArray();
        Arrays.fill(painted, part.offset(), part.end(), ' ');
        text.runs(part)
                .forEach(run -> Arrays.fill(
                        painted,
                        run.span().offset(),
                        run.span().end(),
                        run.style().name().charAt(0)));
        return new String(painted);
    }

    @Test
    void afterAnyEditsTheStylesAreThoseOfAFreshText() throws IOException {
        String original = Files.readString(Models.EVERY_CONSTRUCT);
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 60); round++) {
            String text = round % 3 == 0 ? original.replaceAll("//.*", "").replace('\n', ' ') : original;
            HighlightedText edited = new HighlightedText();
            String styles = paint(" ".repeat(text.length()), edited, edited.update(text));
            for (int edit = 0; edit < 12; edit++) {
                int from = random.nextInt(text.length() + 1);
                int to = Math.min(text.length(), from + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
                String typed = TYPED.get(random.nextInt(TYPED.size()));
                int shift = typed.length() - (to - from);
                text = text.substring(0, from) + typed + text.substring(to);
                Span lexed = edited.update(text);
                if (lexed.length() > 0 || shift != 0) {
                    String moved = styles.substring(0, lexed.offset())
                            + " ".repeat(lexed.length())
                            + styles.substring(lexed.end() - shift);
                    styles = paint(moved, edited, lexed);
                }

                HighlightedText fresh = new HighlightedText();
                Span all = fresh.update(text);
                assertEquals(fresh.runs(all), edited.runs(all), text);
                assertEquals(paint(" ".repeat(text.length()), fresh, all), styles, text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", " "})
    void aKeyPressAmongTenThousandArcsLexesAFewOfThem(String separator) {
        String arcs = IntStream.range(0, 5_000)
                .mapToObj(i -> "arc e" + i + ": a -> b capacity binary(1, 0.9)" + separator)
                .collect(Collectors.joining());
        String line = "arc spare: a <-> b capacity { 0: 0.1, 1: rest }";
        HighlightedText text = new HighlightedText();
        text.update("network N { " + arcs + separator + arcs + "}");
        for (int typed = 1; typed <= line.length(); typed++) {
            Span lexed = text.update("network N { " + arcs + line.substring(0, typed) + separator + arcs + "}");
            assertTrue(0 < lexed.length() && lexed.length() < 1000, lexed::toString);
        }
    }
}
