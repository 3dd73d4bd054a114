package org.msn.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.internal.batch.ModelBatch;
import org.msn.dsl.internal.batch.Selection;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.run.SolverSettings;
import org.msn.engine.Method;
import org.msn.engine.Monitor;
import org.msn.engine.Solver;
import org.msn.report.internal.Reports;
import org.msn.report.internal.formats.OutputFormat;
import org.msn.report.internal.formats.RunResults;

/**
 * Computes the analyses of the models, and writes reports. The build fails on an error in a model, on a requirement
 * that is missed or cannot be decided, and on a result that cannot be computed.
 */
@Mojo(name = "run", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
public final class RunMojo extends ModelsMojo {
    /** The names of the analyses to run. The default is all. */
    @Parameter(property = "msn.analyses")
    private List<String> analyses = new ArrayList<>();

    /** Other values for params, each in an element of the param's name, such as 99.5% or 1/3. */
    @Parameter
    private Map<String, @Nullable String> parameters = new LinkedHashMap<>();

    /** The same as PARAM=VALUE, for the command line and for names that XML does not take. These go first. */
    @Parameter(property = "msn.set")
    private List<String> set = new ArrayList<>();

    /** The method: auto, sweep, vectors, decompose or sample. */
    @Parameter(property = "msn.method", defaultValue = "auto")
    private String method = "";

    /** The time for each result, such as 500ms, 90s, 5m or 2h. */
    @Parameter(property = "msn.timeout", defaultValue = "60s")
    private String timeout = "";

    /** Where the exact value is out of reach, the relative half-width of the unreliability at which to stop. */
    @Parameter(property = "msn.precision", defaultValue = "1%")
    private String precision = "";

    /** The seed for sampling. */
    @Parameter(property = "msn.seed", defaultValue = "1")
    private long seed;

    /** The most threads for one result. The default is one for each processor. */
    @Parameter(property = "msn.threads")
    private @Nullable String threads;

    /** The reports to write: any of text, json, csv, html and junit. */
    @Parameter(property = "msn.formats", defaultValue = "json,html,junit")
    private List<String> formats = new ArrayList<>();

    /** Where the reports go. Give each execution its own. */
    @Parameter(property = "msn.reportsDirectory", defaultValue = "${project.build.directory}/msn-reports")
    private File reportsDirectory = new File("");

    /** Skips the goal, as it does the project's tests. */
    @Parameter(property = "skipTests", defaultValue = "false")
    private boolean skipTests;

    /** The same, by Maven's other property for it. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean testSkip;

    /** Lets the build go on after a requirement or a computation has failed. An error in a model still stops it. */
    @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
    private boolean testFailureIgnore;

    @Parameter(defaultValue = "${project.basedir}", readonly = true, required = true)
    private File basedir = new File("");

    @Override
    boolean isSkipped() {
        return super.isSkipped() || skipTests || testSkip;
    }

    @Override
    void process(List<Path> paths, ModelBatch batch) {
        List<OutputFormat> wanted = formats.stream()
                .map(word -> read("formats", word, text -> SolverSettings.choice(OutputFormat.class, text)))
                .toList();
        // However this run ends, an old report must not stay to pass for its own.
        wanted.forEach(format -> delete(format, batch));
        Solver solver = solver();
        List<Outcome> outcomes = new ArrayList<>();
        if (!paths.isEmpty()) {
            batch.select(paths, new Selection(analyses, values(), "analyses", "parameters"))
                    .run(solver, Monitor.NONE, outcomes::add);
        }
        Reports.summary(outcomes).lines().forEach(getLog()::info);
        Runnable showFailures =
                () -> outcomes.forEach(outcome -> outcome.problems().forEach(batch::show));
        if (testFailureIgnore) {
            withoutFailing(showFailures);
        } else {
            showFailures.run();
        }
        RunResults run = new RunResults(outcomes, batch.brokenModels(), basedir.toPath());
        wanted.stream().filter(format -> format.showsAnyOf(run)).forEach(format -> write(format, run, batch));
    }

    private Solver solver() {
        Solver solver = Solver.standard()
                .withMethod(read("method", method, text -> SolverSettings.choice(Method.class, text)))
                .withTimeout(read("timeout", timeout, SolverSettings::timeout))
                .withPrecision(read("precision", precision, SolverSettings::precision))
                .withSeed(seed);
        return threads == null ? solver : solver.withThreads(read("threads", threads, SolverSettings::threads));
    }

    private List<Map.Entry<String, String>> values() {
        Map<String, String> values = new LinkedHashMap<>();
        parameters.forEach((name, value) -> values.put(name, Objects.requireNonNullElse(value, "")));
        set.stream()
                .map(text -> Selection.assignment("set", text))
                .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
        return List.copyOf(values.entrySet());
    }

    private static <T> T read(String parameter, String text, Function<String, T> reader) {
        try {
            return reader.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new UsageException(parameter + ": " + e.getMessage());
        }
    }

    private Path report(OutputFormat format) {
        return reportsDirectory
                .toPath()
                .resolve((format == OutputFormat.JUNIT ? "TEST-msn." : "results.") + format.ending());
    }

    private void delete(OutputFormat format, ModelBatch batch) {
        try {
            Files.deleteIfExists(report(format));
        } catch (IOException e) {
            batch.fail(AtomicFile.unwritable(report(format), e));
        }
    }

    private void write(OutputFormat format, RunResults run, ModelBatch batch) {
        Path file = report(format);
        try {
            Files.createDirectories(reportsDirectory.toPath());
            AtomicFile.write(file, StandardCharsets.UTF_8, Reports.export(run, format));
            getLog().info("Wrote " + file);
        } catch (IOException e) {
            batch.fail(AtomicFile.unwritable(file, e));
        }
    }
}
