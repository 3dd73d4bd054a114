package org.msn.dsl.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.dsl.internal.problems.Edit;
import org.msn.dsl.internal.source.ModelSearch;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.dsl.internal.source.SourceText;
import org.msn.testing.Models;

class NavigationTest {
    private static final Navigation NAVIGATION = Models.INJECTOR.getInstance(Navigation.class);
    private static final String LIBRARY =
            "param a = 1\nnetwork N { node a, 7 arc e: a -> 7 capacity fixed(a) hazard h probability 0 fails a, e }";
    private static final String USER = "import \"lib.msn\"\nparam b = a\nanalysis A on N { demand a from \"a\" to 7 }";
    private static final String STRANGER = "import \"nothing.msn\"\nparam a = 2 param c = a";

    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("lib.msn"), LIBRARY);
        Files.writeString(folder.resolve("user.msn"), USER);
        Files.writeString(folder.resolve("stranger.msn"), STRANGER);
        workspace = new Workspace(() -> ModelSearch.below(folder, 1, path -> {}), OpenTexts.NONE);
    }

    private List<String> renamed(String file, String after, String name) throws Exception {
        SourceText source = SourceReader.read(folder.resolve(file));
        return NAVIGATION
                .rename(source, source.text().indexOf(after) + after.length(), name, workspace)
                .entrySet()
                .stream()
                .map(change -> Edit.apply(change.getValue(), change.getKey().text()))
                .sorted()
                .toList();
    }

    @Test
    void renamesANodeEverywhereButNotItsNamesakes() throws Exception {
        List<String> expected = List.of(
                USER.replace("\"a\"", "12"),
                LIBRARY.replace("node a", "node 12").replace(": a", ": 12").replace("fails a", "fails 12"));
        assertEquals(expected, renamed("user.msn", "from \"", "12"));
        assertEquals(expected, renamed("lib.msn", "node a", "12"));
    }

    @Test
    void quotesANameThatNeedsIt() throws Exception {
        assertEquals(
                USER.replace("= a", "= \"12\"").replace("demand a", "demand \"12\""),
                renamed("lib.msn", "param ", "12").get(0));
    }

    @Test
    void refusesWhatCouldChangeAMeaning() throws Exception {
        BiFunction<String, String, String> refusal =
                (after, name) -> assertThrows(Navigation.RefusedException.class, () -> renamed("lib.msn", after, name))
                        .getMessage();
        assertEquals("The name 'b' is taken, at user.msn:2", refusal.apply("param ", "b"));
        assertEquals("The name 'h' is taken, at lib.msn:2", refusal.apply("node ", "h"));
        assertEquals("There is no declared name here", refusal.apply("capa", "x"));
        assertTrue(refusal.apply("param ", "x\"y").contains("double quote"));
        Files.writeString(folder.resolve("user.msn"), USER + " oops");
        assertTrue(refusal.apply("param ", "z").startsWith("'user.msn' has a syntax error"));
    }

    @Test
    void goesToDeclarationsAndImportedFiles() throws IOException {
        SourceText user = SourceReader.read(folder.resolve("user.msn"));
        Function<String, String> target = at -> NAVIGATION
                .declaration(user, USER.indexOf(at), OpenTexts.NONE)
                .map(place -> place.file().getFileName() + ":" + place.line() + ":" + place.column())
                .orElse("");
        assertEquals(
                List.of("lib.msn:1:1", "lib.msn:2:9", "lib.msn:2:21", ""),
                Stream.of("lib.msn", "N {", "7 }", "emand").map(target).toList());
    }
}
