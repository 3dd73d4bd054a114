package org.msn.dsl.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.syntax.Tokens;
import org.msn.testing.Models;
import org.msn.testing.Run;

class FormatterTest {
    private static MsnResource parse(String text) {
        return Models.LOADER.parse(Models.source(text), OpenTexts.NONE);
    }

    private static String format(String text) {
        return Formatter.format(parse(text)).orElseThrow();
    }

    @Test
    void laysOutAlignsAndKeepsComments() {
        assertEquals("""
                // About it
                param a = -(1 + 2) * exp(-.5) ^ 2 - - -1%

                network N {  // opens
                  node s, middle,
                    t  capacity fixed(1)
                  defaults lead 1  cost 2

                  /* first */ arc x: s -> t
                  arc e:      s      -> middle  capacity binary(1, 0.5)  lead 2  // why
                  // between
                  arc longer: middle -- t       capacity D * 10          lead 3
                  arc "q r":  t      -> s
                  arc f:      s      -> t       capacity {
                    0: 0.5,  // half
                    1: rest
                  }
                  // last
                }
                analysis A on N { demand 1 from s to t }
                analysis B on N {
                  sweep a in 0.. .5 step 0.1
                  sweep b in 1..2
                }
                """, format("""

                  // About it\t
                param a=-( 1+2 )*exp (- .5)^2- - - 1 %


                network N{ // opens

                node s,middle,
                t capacity fixed(1) defaults lead 1 cost 2

                /* first */ arc x:s->t
                arc e:s->middle capacity binary(1,0.5) lead 2// why
                // between
                      arc longer : middle--t capacity D*10 lead 3
                arc "q r":t->s arc f:s->t capacity{
                0:0.5, // half
                1:rest
                }
                // last

                } analysis A on N{demand 1 from s to t}
                analysis B on N{sweep a in 0 .. .5 step 0.1 sweep b in 1 .. 2}"""));
    }

    @Test
    void aNameThatStartsLikeAnAttributeIsSpacedAsAName() {
        assertEquals(
                "network N {\n  arc e: costa -> leader  cost 1\n}\n",
                format("network N {\narc e: costa -> leader cost 1 }"));
    }

    @Test
    void aKeywordStartsALineOnlyWhereItIsNoName() {
        assertEquals(
                """
                network N {
                  arc e:      continuous <-> t  lead 1
                  arc longer: s          -> t   lead 2
                }
                analysis A on N {
                  demand continuous from s to continuous
                  continuous
                  budget 1
                }
                """,
                format("network N{arc e:continuous<->t lead 1 arc longer:s->t lead 2}"
                        + "analysis A on N{demand continuous from s to continuous continuous budget 1}"));
    }

    @Property(tries = 400, seed = "31")
    void changesOnlyWhiteSpaceAndOnlyOnce(@ForAll long seed) throws IOException {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Path> examples = Models.in("examples");
        List<String> gaps =
                List.of(" ", " ", " ", " ", "  ", "\t", "\n", "\n\n\n", " /* a */ ", " // b  \n", "\n/* c\n d */");
        String ending = random.nextBoolean() ? "\n" : "\r\n";
        String scrambled = Tokens.visible(Files.readString(examples.get(random.nextInt(examples.size())))).stream()
                .map(token -> token.text() + gaps.get(random.nextInt(random.nextInt(4) == 0 ? gaps.size() : 1)))
                .collect(Collectors.joining("", "\n", ""))
                .replace("\n", ending);
        String formatted = format(scrambled);
        Function<String, List<String>> words = text -> Tokens.withComments(text).stream()
                .map(token -> token.text().strip())
                .toList();
        assertEquals(words.apply(scrambled), words.apply(formatted));
        assertEquals(formatted, format(formatted));
        assertEquals(formatted, Edit.apply(Formatter.edits(parse(scrambled)), scrambled));
        assertFalse(formatted.replace(ending, "").contains("\n"));
    }

    @Test
    void theCommandKeepsTheEncodingAndTheResult(@TempDir Path folder) throws IOException {
        String model = "network Zürich{node s,t arc e:s->t capacity binary(1,.5)}\r\nanalysis A on "
                + "Zürich{demand 1 from s to t}";
        for (String charset : List.of("UTF-8", "UTF-16LE", "windows-1252")) {
            String mark = charset.startsWith("UTF") ? "\uFEFF" : "";
            Path file = Files.write(folder.resolve("m.msn"), (mark + model).getBytes(charset));
            String before = Run.msn("run", file).out();
            assertEquals(new Run(1, file + "\n", ""), Run.msn("format", "--check", file));
            assertEquals(new Run(0, "", ""), Run.msn("format", file));
            assertEquals(mark + format(model), Files.readString(file, Charset.forName(charset)));
            assertEquals(before, Run.msn("run", file).out());
            assertEquals(new Run(0, "", ""), Run.msn("format", "--check", file));
        }
        Path broken = Files.writeString(folder.resolve("m.msn"), "param  a");
        assertEquals(2, Run.msn("format", broken).status());
        assertEquals("param  a", Files.readString(broken));
    }

    @Test
    void theExamplesAreFormatted() {
        assertEquals(
                new Run(0, "", ""),
                Run.msn(
                        "format",
                        "--check",
                        Models.ROOT.resolve("examples"),
                        Models.ROOT.resolve("org.msn.dsl.ui/src")));
    }

    @Test
    void togglingAMixedSelectionCommentsAllOfIt() {
        String text = "  a\n\n    // b\nc";
        String commented =
                Edit.apply(Typing.toggleComment(Models.source(text), Span.between(0, text.indexOf('c'))), text);
        assertEquals("  // a\n\n  //   // b\nc", commented);
        assertEquals(
                text,
                Edit.apply(
                        Typing.toggleComment(Models.source(commented), Span.between(0, commented.indexOf('c'))),
                        commented));
    }
}
