package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Token;
import org.msn.dsl.internal.syntax.Tokens;
import org.msn.testing.Models;

/** The editor's services on random params and options. */
class DrawsAndOptionsTest {
    private static final String MODEL = """
        // Measured in 2030.
        random load from "hours.csv"
        random wind, gust = { [0, -1]: 25%, [4, 2]: rest }
        param half = wind / 2

        network N {
          node s, t
          arc e: s -> t  capacity fixed(wind)

          option Spare  price 2 * 3  adds binary(1, 0.5) to e up to 3
          option B      price 100    sets e to fixed(9)
        }

        analysis A on N {
          demand load from s to t
          take Spare * 2
          maximize reliability spending 50
        }
        """;
    private static final Workspace ALONE = new Workspace(List::of, OpenTexts.NONE);

    @TempDir
    Path folder;

    private SourceText source;

    @BeforeEach
    void writeTable() throws IOException {
        Files.writeString(folder.resolve("hours.csv"), "load\n1\n2\n6\n");
        source = new SourceText(folder.resolve("m.msn"), MODEL);
    }

    private String hover(String text) {
        return EditorServices.hover(source, MODEL.indexOf(text), OpenTexts.NONE)
                .orElseThrow()
                .asPlainText();
    }

    @Test
    void hoversSumUpDrawsAndSayWhichOneAValueIsFor() {
        assertEquals(
                "random load from \"hours.csv\"\n\nMeasured in 2030.\n\n3 hours, from 1 to 6\nMean: 3",
                hover("load from s"));
        assertTrue(hover("wind / 2").endsWith("2 draws, from 0 to 4\nMean: 3"));
        assertEquals("param half = wind / 2\n\nAt the draw wind = 4:\nValue: 2", hover("half"));
        assertTrue(hover("e: s").contains("At the draw wind = 4:\nCapacity"));
        assertTrue(hover("Spare * 2").contains("\n\nPrice: 6\nCapacity"));
    }

    @Test
    void theOutlineListsEachRandomParam() {
        assertEquals(
                List.of("random load from \"hours.csv\"", "random wind = { [0, -1]: 25%, [4, 2]: rest }"),
                EditorServices.outline(source).stream()
                        .limit(2)
                        .map(item -> item.keyword() + " " + item.label() + " " + item.detail())
                        .toList());
    }

    @Test
    void formattingAlignsOptionsAndHugsBrackets() {
        String untidy = MODEL.replaceAll(" +", " ").replace("[", "[ ").replace("]", " ]");
        assertEquals(
                MODEL, Edit.apply(EditorServices.format(Models.source(untidy)).orElseThrow(), untidy));
    }

    @Test
    void aRenameCannotPartAParamFromItsColumn() throws Exception {
        assertEquals(
                MODEL.replace("wind", "breeze"),
                Edit.apply(
                        EditorServices.rename(source, MODEL.indexOf("wind"), "breeze", ALONE)
                                .get(source),
                        MODEL));
        assertEquals(
                "'load' is the title of a column in 'hours.csv'. Change that first, and then rename it here",
                assertThrows(
                                Navigation.RefusedException.class,
                                () -> EditorServices.rename(source, MODEL.indexOf("load"), "use", ALONE))
                        .getMessage());
        Files.writeString(folder.resolve("hours.csv"), "use\n1\n");
        assertEquals(
                MODEL.replace("load", "use"),
                Edit.apply(
                        EditorServices.rename(source, MODEL.indexOf("load"), "use", ALONE)
                                .get(source),
                        MODEL));
    }

    @Test
    void theLineAboveAnAnalysisHasThePriceOfItsDesign() {
        List<Outcome> outcomes = Models.run(EditorServices.check(source, OpenTexts.NONE));
        assertTrue(LexicalServices.resultSummaries(MODEL, outcomes)
                .get(MODEL.indexOf("analysis"))
                .endsWith(", price 18"));
    }

    @Test
    void allServicesSurviveTheLossOfAnyToken() {
        for (Token token : Tokens.visible(MODEL)) {
            SourceText broken = new SourceText(source.file(), Edit.apply(List.of(new Edit(token.span(), " ")), MODEL));
            LoadedModel model = EditorServices.check(broken, OpenTexts.NONE);
            assertEquals(model.hasErrors(), model.problems().stream().anyMatch(Problem::isError), broken.text());
            assertTrue(model.importedFiles().size() <= 1, broken.text());
            assertFalse(EditorServices.outline(model).isEmpty() && !model.hasErrors(), broken.text());
            EditorServices.hover(broken, token.offset() + 2, OpenTexts.NONE)
                    .ifPresent(hover -> assertFalse(hover.asPlainText().contains("null"), broken.text()));
        }
    }

    @Test
    void thePathLeadsToTheTable() {
        assertEquals(
                folder.resolve("hours.csv"),
                EditorServices.declaration(source, MODEL.indexOf("hours"), OpenTexts.NONE)
                        .orElseThrow()
                        .file());
    }
}
