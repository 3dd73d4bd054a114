package org.msn.dsl.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msn.dsl.internal.problems.Place;
import org.msn.testing.Models;
import org.msn.testing.Run;

/** A model gives the same result however an editor has saved it. */
class SavedFormsTest {
    private static final String MODEL = """
            // Zürich, in 1 €
            network N {
              node Zürich, Genève
              arc e: Zürich -> Genève capacity { 0: 0.25, 1: rest }
            }
            analysis A on N { demand 1 from Zürich to "Genève" }
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        return Stream.of(
                Arguments.of("\uFEFF" + MODEL, "UTF-8"),
                Arguments.of("\uFEFF" + MODEL, "UTF-16LE"),
                Arguments.of("\uFEFF" + MODEL, "UTF-16BE"),
                Arguments.of(MODEL.replace("\n", "\r\n"), "UTF-8"),
                Arguments.of(MODEL.replace("\n", "\r"), "UTF-8"),
                Arguments.of(MODEL.replace(' ', '\t'), "UTF-8"),
                Arguments.of(MODEL.replace(' ', '\u00A0'), "UTF-8"),
                Arguments.of(MODEL.strip() + " // no newline", "UTF-8"),
                Arguments.of(MODEL.replace("rest", "rest,"), "UTF-8"),
                Arguments.of(MODEL.replace("e: Zürich", "e: Zu\u0308rich"), "UTF-8"),
                Arguments.of(MODEL.replace("Zürich", "東京").replace("Genève", "\uD840\uDC0Bदिल्ली"), "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource
    void forms(String text, String charset) throws IOException {
        Files.write(folder.resolve("MODEL.MSN"), text.getBytes(charset));
        Run run = Run.msn("run", folder, "--format", "json");
        assertEquals("", run.err());
        assertEquals(List.of(0.75), run.reliabilities());
    }

    @Test
    void aLegacyEncodingIsGuessedAloud() throws IOException {
        Run run = Run.msn(
                "run", Files.write(folder.resolve("old.msn"), MODEL.getBytes("windows-1252")), "--format", "json");
        assertEquals(List.of(0.75), run.reliabilities());
        assertTrue(
                run.err().contains("old.msn:1:5: warning: This file is not UTF-8, so it was read as Windows-1252"),
                run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedWithAnyEnding(String ending) {
        Place place = Models.load("param a = 1" + ending + ending + "param \uD840\uDC0B = x" + ending)
                .problems()
                .get(0)
                .place();
        assertEquals(List.of(3, 11, "param \uD840\uDC0B = x"), List.of(place.line(), place.column(), place.lineText()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        Object[] arguments = {"run", Models.ROOT.resolve("examples/bridge.msn"), "--format", "TEXT"};
        Run expected = Run.msn(arguments);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertEquals(expected, Run.msn(arguments));
            assertEquals(List.of(), Models.problems("distribution D = binomial(1, min(1, ceil(0.5)))"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aBinaryFileIsNamed() throws IOException {
        Path file = Files.write(folder.resolve("sheet.msn"), new byte[] {'P', 'K', 3, 4, 0, 0, -1});
        assertEquals(
                new Run(
                        2,
                        "",
                        "msn: error: '" + file + "' is not a text file. Save it as plain text in UTF-8, "
                                + "and a spreadsheet as CSV\n"),
                Run.msn("check", file));
    }
}
