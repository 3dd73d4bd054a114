package org.msn.report.internal.formats;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.msn.dsl.internal.batch.BrokenModel;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.Outcome;
import org.msn.report.internal.content.ResultColumn;

/** Results as the XML that CI servers show for tests: a suite for each file, and a test case for each result. */
final class JUnitOutput {
    /** Servers cut or choke on more. */
    private static final int MOST_ROWS = 1_000;

    private JUnitOutput() {}

    static void write(RunResults run, Writer out) throws IOException {
        MarkupWriter xml = new MarkupWriter(out);
        xml.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        open("testsuites", "msn", run.outcomes(), run.broken().size(), xml);
        for (BrokenModel model : run.broken()) {
            brokenSuite(run.nameOf(model.file()), model.errors(), xml);
        }
        for (Map.Entry<Path, List<Outcome>> file :
                Outcome.byFile(run.outcomes()).entrySet()) {
            Path name = run.nameOf(file.getKey());
            open("testsuite", name.toString(), file.getValue(), 0, xml);
            for (Outcome outcome : file.getValue()) {
                testCase(name, outcome, xml);
            }
            xml.line("</testsuite>");
        }
        xml.line("</testsuites>");
    }

    private static void brokenSuite(Path file, List<String> errors, MarkupWriter xml) throws IOException {
        open("testsuite", file.toString(), List.of(), 1, xml);
        xml.line("  <testcase name=\"(model)\" classname=\"%s\" file=\"%s\" time=\"0.000\">", className(file), file);
        xml.line(
                "    <error message=\"%s\" type=\"invalid_model\">%s</error>",
                errors.get(0), errors.stream().limit(MOST_ROWS).collect(Collectors.joining("\n")));
        xml.line("  </testcase>\n</testsuite>");
    }

    private static void open(String element, String name, List<Outcome> outcomes, int broken, MarkupWriter xml)
            throws IOException {
        xml.line(
                "<" + element + " name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"%s\" time=\"%s\">",
                name,
                outcomes.size() + broken,
                outcomes.stream()
                        .filter(outcome ->
                                fault(outcome).filter(fault -> !isError(fault)).isPresent())
                        .count(),
                outcomes.stream()
                                .filter(outcome -> fault(outcome)
                                        .filter(JUnitOutput::isError)
                                        .isPresent())
                                .count()
                        + broken,
                seconds(outcomes));
    }

    /** Servers read the dots of a class name as packages, so the file's ending must go. */
    private static String className(Path file) {
        return file.toString()
                .replaceFirst("(?i)\\.msn$", "")
                .replaceAll("[/\\\\]+", ".")
                .replaceFirst("^\\.+", "");
    }

    private static void testCase(Path file, Outcome outcome, MarkupWriter xml) throws IOException {
        Place place = outcome.subject().place();
        xml.line(
                "  <testcase name=\"%s\" classname=\"%s\" file=\"%s\" line=\"%s\" time=\"%s\">",
                outcome.subject().name(), className(file), file, place.line(), seconds(List.of(outcome)));
        Optional<Problem> fault = fault(outcome);
        if (fault.isPresent()) {
            String element = isError(fault.get()) ? "error" : "failure";
            xml.line(
                    "    <" + element + " message=\"%s\" type=\"%s\">%s</" + element + ">",
                    fault.get().text(),
                    ResultColumn.word(fault.get().kind()),
                    outcome.problems().stream().map(Diagnostics::of).collect(Collectors.joining()));
        }
        StringWriter text = new StringWriter();
        TextOutput.write(List.of(outcome), MOST_ROWS, text);
        xml.block("system-out", text.toString());
        xml.line("  </testcase>");
    }

    /** A test case has one outcome, and a missed requirement says more than a missing report. */
    private static Optional<Problem> fault(Outcome outcome) {
        return outcome.problems().stream().filter(Problem::isError).findFirst();
    }

    private static boolean isError(Problem fault) {
        return fault.kind() == Message.NOT_COMPUTED;
    }

    private static String seconds(List<Outcome> outcomes) {
        Duration sum = Outcome.computed(outcomes).stream()
                .map(each -> each.result().elapsed())
                .reduce(Duration.ZERO, Duration::plus);
        return BigDecimal.valueOf(sum.toMillis(), 3).toPlainString();
    }
}
