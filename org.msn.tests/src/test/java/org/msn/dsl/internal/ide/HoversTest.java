package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.msn.dsl.internal.model.Builtin;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.testing.Models;

class HoversTest {
    private static final String MODEL = """
            // Far above.

            // The chance that
            // a line works.
            param p = 1 - 1/4  // Not its comment.
            /** Two
             * lines. */
            distribution Pair = binomial(2, p) * 10
            network N { node s, paths  arc e: s -> paths capacity Pair }
            analysis A on N { demand 1 from s to paths  report paths }
            """;

    private static String hover(String text, int offset) {
        return Models.INJECTOR
                .getInstance(Hovers.class)
                .at(Models.source(text), offset, OpenTexts.NONE)
                .map(Hovers.Hover::asPlainText)
                .orElse("");
    }

    private static String hover(String at) {
        return hover(MODEL, MODEL.indexOf(at.replace("|", "")) + at.indexOf('|'));
    }

    @Test
    void aParamHasItsCommentAndValue() {
        assertEquals("param p = 1 - 1/4\n\nThe chance that\na line works.\n\nValue: 0.75", hover("2, |p"));
    }

    @Test
    void aDistributionHasItsTableAndMean() {
        assertEquals("""
                distribution Pair = binomial(2, p) * 10

                Two
                lines.

                Capacity  Probability
                       0  0.0625000000
                      10  0.3750000000
                      20  0.5625000000
                Mean: 15""", hover("capacity |Pair"));
        assertTrue(hover("|binomial").endsWith("Mean: 15"));
    }

    @Test
    void aWordIsExplainedOnlyWhereItIsOneOfTheLanguage() {
        assertEquals("paths\n\nThe minimal paths.", hover("report |paths"));
        assertEquals("node paths", hover("to |paths"));
        assertEquals("network N\n\n2 nodes, 1 arc", hover("on |N"));
        assertEquals("", hover("|Far"));
    }

    @Test
    void arrowsAndAKeywordThatIsAlsoANameAreExplained() {
        String text = "network N { node continuous, t arc e: continuous <-> t } analysis A on N { continuous }";
        assertTrue(hover(text, text.indexOf("<->")).startsWith("<->\n\nA full-duplex arc"));
        assertTrue(hover("s |-> paths").startsWith("->\n\nA directed arc"));
        assertEquals("node continuous", hover(text, text.indexOf("continuous <")));
        assertTrue(hover(text, text.lastIndexOf("continuous")).startsWith("continuous\n\nAmounts may be fractions"));
        List<OutlineItem> outline = OutlineItem.of(Models.LOADER.parse(Models.source(text), OpenTexts.NONE));
        assertEquals(
                List.of("node continuous ", "node t ", "arc e continuous <-> t", "continuous continuous "),
                outline.stream()
                        .flatMap(item -> item.children().stream())
                        .map(item -> item.keyword() + " " + item.label() + " " + item.detail())
                        .toList());
    }

    @Test
    void everyWordOfTheLanguageHasAMeaning() {
        Stream.of(
                        GrammarUtil.getAllKeywords(Models.INJECTOR
                                .getInstance(IGrammarAccess.class)
                                .getGrammar()),
                        ReportWords.ALL,
                        Builtin.all().stream().map(Builtin::word).toList())
                .flatMap(Collection::stream)
                .filter(word -> Character.isLetter(word.charAt(0)))
                .forEach(word -> assertTrue(Glossary.meaning(word).isPresent(), word));
    }

    @Test
    void hoverAndOutlineSurviveEveryPrefix() {
        for (int end = 0; end <= MODEL.length(); end++) {
            String prefix = MODEL.substring(0, end);
            for (int offset = Math.max(0, end - 12); offset <= end; offset += 3) {
                assertFalse(hover(prefix, offset).contains("null"), prefix);
            }
            OutlineItem.of(Models.LOADER.parse(Models.source(prefix), OpenTexts.NONE))
                    .forEach(item -> assertTrue(item.whole().end() <= prefix.length(), prefix));
        }
    }
}
