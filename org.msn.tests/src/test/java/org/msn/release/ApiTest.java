package org.msn.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msn.engine.Rational;
import org.msn.testing.Close;
import org.msn.testing.Release;
import org.msn.testing.Run;
import org.msn.testing.Shell;

/** Programs that were written for the first release still compile, link and run. */
class ApiTest {
    @Test
    void keepsItsSignatures() throws IOException {
        Release.assertKept(
                "api.txt",
                new ClassFileImporter()
                        .importPackages("org.msn.engine", "org.msn.dsl").stream()
                                .filter(type -> type.getPackageName().matches("org.msn.(engine|dsl)"))
                                .map(JavaClass::reflect)
                                .flatMap(Signatures::of)
                                .collect(Collectors.toSet()));
    }

    @Test
    void itsGeneratedJavaGivesTheSameResultsOnThisEngine(@TempDir Path folder) throws Exception {
        Path source = Files.copy(
                Release.FOLDER.resolve("EveryConstructModel.java.txt"), folder.resolve("EveryConstructModel.java"));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                log,
                                log,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                engine(),
                                "-d",
                                folder.toString(),
                                source.toString()),
                log::toString);
        Run run = Shell.run(
                new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        folder + File.pathSeparator + System.getProperty("java.class.path"),
                        "models.EveryConstructModel"),
                folder);
        assertEquals(0, run.status(), run.err());

        List<Double> expected =
                new Run(0, Files.readString(Release.FOLDER.resolve("models/every-construct.json")), "").reliabilities();
        List<Double> found = Pattern.compile("[A-Z] reliability ([-\\d.E]+)")
                .matcher(run.out())
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
        assertEquals(expected.size(), found.size(), run.out());
        for (int i = 0; i < found.size(); i++) {
            Close.assertClose(expected.get(i), found.get(i), run.out());
        }
    }

    private static String engine() throws URISyntaxException {
        return Path.of(Rational.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }
}
