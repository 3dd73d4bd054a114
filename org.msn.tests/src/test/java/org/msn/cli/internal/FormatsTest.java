package org.msn.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.internal.syntax.Names;
import org.msn.report.internal.formats.OutputFormat;
import org.msn.testing.Models;
import org.msn.testing.Run;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** CSV, JUnit XML, the web page and the drawing. */
class FormatsTest {
    private static final String HOSTILE = "=<script>&amp;,'y'</title>]]>";

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("model.msn"), """
        param NAME = 1
        network N {
          node s, NAME
          arc "-e": s -> NAME  capacity binomial(2, 0.5)
        }
        analysis NAME on N {
          demand NAME from s to NAME
          sweep NAME in 1..2
          require reliability >= 0.5
          report importance, throughput, paths
        }
        """.replace("NAME", Names.write(HOSTILE, false)));
    }

    private static List<Element> elements(String xml, String tag) throws Exception {
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    private static List<String> texts(String xml, String tag) throws Exception {
        return elements(xml, tag).stream().map(Element::getTextContent).toList();
    }

    @Test
    void csvHasARowForEachResultAndNoFormula() throws IOException {
        Run run = Run.msn("run", model, "--format", "csv");
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(run.out()))
                .getRecords();
        assertEquals(1, run.status());
        assertEquals(
                List.of(
                        List.of("'" + HOSTILE, "1", "0.75", "0.25", "met"),
                        List.of("'" + HOSTILE, "2", "0.25", "0.75", "missed")),
                rows.stream()
                        .map(row -> Stream.of("analysis", "'" + HOSTILE, "reliability", "unreliability", "requirement")
                                .map(row::get)
                                .toList())
                        .toList());
    }

    @Test
    void junitHasATestCaseForEachResultAndAFailureForAMissedRequirement() throws Exception {
        String xml = Run.msn("run", model, "--format", "junit").out();
        List<Element> cases = elements(xml, "testcase");
        assertEquals(
                List.of(0, 1),
                cases.stream()
                        .map(each -> each.getElementsByTagName("failure").getLength())
                        .toList());
        assertTrue(cases.get(0).getAttribute("name").startsWith(HOSTILE));
        Element suite = elements(xml, "testsuite").get(0);
        assertEquals(
                List.of("2", "1", "0"),
                Stream.of("tests", "failures", "errors")
                        .map(suite::getAttribute)
                        .toList());
    }

    @Test
    void aResultThatCannotBeComputedIsAnErrorInJunit() throws Exception {
        Run run = Run.msn(
                "run",
                Models.ROOT.resolve("examples/papers/multicommodity.msn"),
                "--method",
                "sweep",
                "--format",
                "junit");
        assertEquals(3, run.status());
        assertEquals(
                List.of("not_computed"),
                elements(run.out(), "error").stream()
                        .map(error -> error.getAttribute("type"))
                        .distinct()
                        .toList());
        assertEquals(
                run.err().lines().filter(line -> line.contains(": error: ")).count(),
                elements(run.out(), "error").size());
        assertEquals(List.of(), elements(run.out(), "failure"));
    }

    @Test
    void everyModelThatCannotBeRunIsAnErrorInJunitAndOnThePage() throws Exception {
        Path bad = Files.writeString(folder.resolve("bad.msn"), "param p = 1 / 0");
        Path user = Files.writeString(folder.resolve("user.msn"), "import \"bad.msn\"");
        Path missing = folder.resolve("missing.msn");
        Path empty = Files.createDirectory(folder.resolve("empty"));
        String xml = Run.msn("run", bad, user, missing, empty, model, "--format", "junit")
                .out();
        assertEquals(
                Stream.of(empty, bad, user, missing).map(Path::toString).toList(),
                elements(xml, "error").stream()
                        .map(error -> ((Element) error.getParentNode()).getAttribute("file"))
                        .toList());
        assertTrue(texts(xml, "error").get(2).matches(".*bad.msn:1:.*division by 0.*"), xml);
        assertTrue(xml.contains("<testsuites name=\"msn\" tests=\"6\" failures=\"1\" errors=\"4\""), xml);

        String page = Run.msn("run", bad, Models.ROOT.resolve("examples/bridge.msn"), "--format", "html")
                .out();
        assertTrue(
                Pattern.compile("summary bad\">.*, 1 model with errors")
                        .matcher(page)
                        .find(),
                page);
        assertTrue(page.contains("division by 0"), page);
    }

    @ParameterizedTest
    @EnumSource(names = {"JUNIT", "HTML"})
    void anOldReportIsReplacedThoughNoModelCanBeRun(OutputFormat format) throws IOException {
        Path output = Files.writeString(folder.resolve("out"), "old");
        for (String text : List.of("param p = 1 / 0", "param p = 1")) {
            Run run = Run.msn("run", Files.writeString(model, text), "--format", format, "--output", output);
            assertEquals(2, run.status());
            assertTrue(
                    Files.readString(output)
                            .contains(run.err().lines().findFirst().orElseThrow()),
                    run::err);
        }
    }

    @Test
    void thePageHoldsAllAndLoadsNothing() throws Exception {
        String page = Run.msn("run", model, "--format", "html").out();
        String body = page.substring(page.indexOf("<body>"), page.indexOf("</html>"));
        assertEquals(List.of(HOSTILE), texts(body, "h2"));
        assertTrue(texts(body, "td").containsAll(List.of("0.7500000000", "0.2500000000", "-e (s → " + HOSTILE + ")")));
        assertTrue(texts(body, "title")
                .containsAll(List.of(
                        "The network",
                        "The reliability over the sweep",
                        "Birnbaum importance",
                        "Throughput",
                        HOSTILE)));
        assertTrue(body.contains("<td class=\"number\">2.50000e-01</td>"));
        assertTrue(body.contains("The frontier sweep") && body.contains("1 requirement missed"));
        assertFalse(Pattern.compile("<script|<link|<img|src=|href=|url\\(|@import|http:|https:")
                .matcher(page)
                .find());
    }

    @Test
    void theDrawingIsSvgWithEveryName() throws Exception {
        Path picture = folder.resolve("picture.svg");
        assertEquals(new Run(0, "", ""), Run.msn("draw", model, "--output", picture));
        String svg = Files.readString(picture);
        assertEquals(Run.msn("draw", model).out(), svg);
        assertEquals("http://www.w3.org/2000/svg", elements(svg, "svg").get(0).getAttribute("xmlns"));
        assertTrue(texts(svg, "title").containsAll(List.of("s", "-e (s → " + HOSTILE + ")", HOSTILE)));
    }

    @ParameterizedTest
    @EnumSource
    void aBadFileDoesNotLoseTheResultsOfTheOthers(OutputFormat format) throws IOException {
        Path output = folder.resolve("out");
        Run run = Run.msn(
                "run",
                Files.writeString(folder.resolve("bad.msn"), "network {"),
                model,
                "--format",
                format,
                "--output",
                output);
        assertEquals(2, run.status());
        assertTrue(Files.readString(output).contains("0.75"));
    }

    /** Linux holds the file of a running program as Windows holds one that is open in Excel. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatAnotherProgramHoldsIsRefusedBeforeAnythingIsComputed() throws IOException {
        Path output = Files.copy(Path.of("/bin/sh"), folder.resolve("sh"), StandardCopyOption.COPY_ATTRIBUTES);
        Process holder = new ProcessBuilder(output.toString()).start();
        try {
            Run run = Run.msn("run", model, "--output", output);
            assertEquals(2, run.status());
            // A computation would have told of the requirement that is missed.
            assertTrue(run.err().matches("msn: error: .* such as Excel, has it open, close it there\n"), run::err);
        } finally {
            holder.destroyForcibly();
        }
    }

    @Test
    void aDeniedReplacementOfAWritableFileSuggestsClosingIt() {
        assertTrue(AtomicFile.unwritable(model, new AccessDeniedException("")).contains("such as Excel"));
        assertTrue(AtomicFile.unwritable(folder.resolve("new.csv"), new AccessDeniedException(""))
                .endsWith("permission denied"));
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFileWhole() throws IOException {
        String before = Files.readString(model);
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(model, StandardCharsets.UTF_8, out -> {
                    out.write("x".repeat(100_000));
                    throw new IOException("No space left on device");
                }));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(before, List.of(model)), List.of(Files.readString(model), files.toList()));
        }
    }
}
