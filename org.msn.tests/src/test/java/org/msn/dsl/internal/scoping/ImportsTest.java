package org.msn.dsl.internal.scoping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.testing.Models;
import org.msn.testing.Run;

class ImportsTest {
    private static final String USE =
            " network N { node s, t arc e: s -> t capacity binary(1, p) } analysis A on N { demand 1 from s to t }";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> problems(Path file) throws IOException {
        return Models.LOADER.load(SourceReader.read(file)).problems().stream()
                .map(problem -> folder.relativize(problem.place().file()) + ":"
                        + problem.place().line() + " " + problem.text().replace(folder + "/", ""))
                .toList();
    }

    @Test
    void areRelativeTransitiveAndMayFormCirclesAndDiamonds() throws IOException {
        write("lib #1/50% é/base.msn", "import \"../../main.msn\" param p = q / 2");
        write("lib #1/middle.msn", "import \"50% é/base.msn\" analysis A on N { demand 0 from s to t }");
        write("other.msn", "import \"lib #1\\50% e\u0301\\base.msn\"");
        Path main = write("main.msn", "import \"lib #1/middle.msn\" import \"other.msn\" param q = 0.5" + USE);
        assertEquals(List.of(0.25), Run.msn("run", main, "--format", "json").reliabilities());
        assertEquals(
                List.of(0.125),
                Run.msn("run", main, "--format", "json", "--set", "p=1/8").reliabilities());
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "2, 3"})
    void aCommodityOfTheImporterHasTheUsualWeight(int light, int heavy) throws IOException {
        write(
                "lib.msn",
                "commodity Light, Heavy network N { node s, t arc e: s -> t capacity binary(1, 0.75) weight { Light: "
                        + light + ", Heavy: " + heavy + " } }");
        Path main = write(
                "main.msn",
                "import \"lib.msn\" commodity Mail analysis A on N { demand 1 of Mail from s to t } "
                        + "analysis B on N { demand 1 of Light from s to t }");
        assertEquals(
                List.of(0.75, 0.0), Run.msn("run", main, "--format", "json").reliabilities());
    }

    @Test
    void aMissingFileIsTheOnlyError() throws IOException {
        assertEquals(
                List.of("main.msn:1 The file 'gone.msn' does not exist"),
                problems(write("main.msn", "import \"gone.msn\"" + USE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param p = 1/0 | This is a division by 0
            param p =     | Expected a number after '='
            param p = x   | There is no param 'x'. Declare it with 'param x = ...'
            """)
    void anErrorIsShownWhereItLiesAndInAnEditorAtTheImport(String library, String message) throws IOException {
        write("lib.msn", "\n" + library);
        Path main = write("main.msn", "import \"lib.msn\"" + USE);
        assertEquals(List.of("lib.msn:2 " + message), problems(main));

        var resource = Models.INJECTOR.getInstance(XtextResourceSet.class).getResource(MsnResource.uriOf(main), true);
        var issues = Models.INJECTOR.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL, null);
        assertEquals(1, issues.size());
        assertEquals(
                List.of(0, 16), List.of(issues.get(0).getOffset(), issues.get(0).getLength()));
        assertTrue(issues.get(0)
                .getMessage()
                .matches("An imported file has an error at lib.msn:2:\\d+: " + Pattern.quote(message)));
    }

    @Test
    void nothingIsShadowedInSilence() throws IOException {
        write("a.msn", "param p = 1");
        write("b.msn", "\nparam p = 0");
        assertEquals(
                List.of("main.msn:2 The name 'p' is declared twice: here and at a.msn:1:7"),
                problems(write("main.msn", "import \"a.msn\"\nparam p = 0")));
        assertEquals(
                List.of("main.msn:2 The name 'p' is declared twice: at a.msn:1:7 and at b.msn:2:7"),
                problems(write("main.msn", "import \"a.msn\"\nimport \"b.msn\"")));
    }

    @Test
    void aSweepIsCheckedInImportedFilesToo() throws IOException {
        write("lib.msn", "param p = 1" + USE);
        assertEquals(
                List.of("main.msn:1 With p = 2, there is an error at lib.msn:1:68: A probability must "
                        + "lie between 0 and 1, but this is 2"),
                problems(write(
                        "main.msn", "import \"lib.msn\" analysis B on N { demand 1 from s to t sweep p in 0..2 }")));
    }
}
