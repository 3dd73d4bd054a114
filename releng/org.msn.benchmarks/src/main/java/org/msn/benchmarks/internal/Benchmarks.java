package org.msn.benchmarks.internal;

import com.google.inject.Injector;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.msn.dsl.internal.generator.QuestionGenerator;
import org.msn.dsl.internal.generator.ReportWords;
import org.msn.dsl.internal.ide.Completer;
import org.msn.dsl.internal.ide.MsnIdeSetup;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.run.Figures;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Report;
import org.msn.engine.Result;
import org.msn.engine.Solver;

/** What {@code releng/benchmark} runs. */
public final class Benchmarks {
    private static final Injector LANGUAGE = new MsnIdeSetup().createInjectorAndDoEMFRegistration();
    private static final ModelLoader LOADER = LANGUAGE.getInstance(ModelLoader.class);

    private Benchmarks() {}

    public static void main(String[] files) throws Exception {
        Stopwatch.header();
        if (files.length == 0) {
            vectors();
            editor();
        }
        for (String file : files) {
            model(Path.of(file));
        }
    }

    private static void vectors() throws Exception {
        dmps(
                "5-MPs of the 4x4 grid, listed directly",
                Grids.model(4, 4, "capacity binomial(5, 0.9)", 5, "report dmps"),
                Solver.standard());
        dmps(
                "3-MPs of the 3x4 grid, by fast enumeration and merge search",
                Grids.model(3, 4, "capacity binomial(3, 0.9)", 3, "report dmps"),
                Solver.standard().withMethod(Method.VECTORS).withFilter(Filter.MERGE_SEARCH));
        dmps(
                "The 8x8 grid (112 arcs) within a time limit",
                Grids.model(8, 8, "lead 1 capacity binomial(3, 0.9)", 2, "within 16 report dmps"),
                Solver.standard());
    }

    private static void dmps(String name, SourceText model, Solver solver) throws Exception {
        Question question = firstQuestion(model);
        Stopwatch.time(
                name, () -> solver.solve(question).dmps().orElseThrow().items().size() + " d-MPs");
    }

    private static void editor() throws Exception {
        String text = Grids.model(4, 144, "capacity binomial(3, 0.9)", 3, "").text();
        int caret = text.indexOf("-- n300") + "-- n3".length();
        SourceText typing = new SourceText(Path.of("grid.msn"), text.replace("-- n300", "-- n3oo"));
        SourceText broken = new SourceText(Path.of("grid.msn"), text.replace("-- n300", "-- n300 capacty"));
        Stopwatch.time(
                "An unknown name among 1,004 arcs",
                () -> LOADER.load(typing).problems().size() + " error");
        Stopwatch.time(
                "A syntax error among 1,004 arcs",
                () -> LOADER.load(broken).problems().size() + " error");
        Stopwatch.time(
                "Completion among 1,004 arcs",
                () -> LANGUAGE.getInstance(Completer.class)
                                .complete(typing, caret, OpenTexts.NONE)
                                .size() + " proposals");
    }

    private static void model(Path file) throws Exception {
        Question question = firstQuestion(SourceReader.read(file));
        for (Set<Report> reports : List.of(Set.<Report>of(), Set.of(Report.IMPORTANCE), Set.of(Report.THROUGHPUT))) {
            String name = file.getFileName()
                    + reports.stream()
                            .map(report -> " with " + ReportWords.of(report))
                            .collect(Collectors.joining());
            Stopwatch.time(name + ", engine alone", () -> {
                Result result = Solver.standard().solve(question.withReports(reports));
                return Figures.unreliability(result) + (result.shortcomings().isEmpty() ? "" : ", no report");
            });
            wholeCommand(name, file, reports);
        }
    }

    private static void wholeCommand(String name, Path file, Set<Report> reports) throws Exception {
        String clause = reports.stream()
                .map(report -> " report " + ReportWords.of(report))
                .collect(Collectors.joining());
        String text = SourceReader.read(file)
                .text()
                .replaceFirst("(?m)^(analysis\\b[^{]*\\{)", "$1" + clause)
                .replaceAll(
                        "(?m)^import \"",
                        Matcher.quoteReplacement(
                                "import \"" + file.toAbsolutePath().getParent() + "/"));
        Path copy = Files.writeString(Files.createTempFile("benchmark", ".msn"), text);
        ProcessBuilder command = new ProcessBuilder(System.getProperty("msn.command"), "run", copy.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        try {
            Stopwatch.time(
                    name + ", whole command", () -> "status " + command.start().waitFor());
        } finally {
            Files.delete(copy);
        }
    }

    private static Question firstQuestion(SourceText source) {
        LoadedModel model = LOADER.load(source);
        if (model.hasErrors() || model.analyses().isEmpty()) {
            throw new IllegalArgumentException(source.file() + " needs an analysis and no errors");
        }
        Analysis analysis = model.analyses().get(0);
        return new QuestionGenerator(Evaluator.of(analysis)).question(analysis);
    }
}
