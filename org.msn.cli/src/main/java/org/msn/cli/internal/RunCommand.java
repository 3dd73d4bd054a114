package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.ModelFiles;
import org.msn.dsl.internal.batch.Selection;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.AnalysisRunner;
import org.msn.dsl.internal.run.Outcome;
import org.msn.report.internal.formats.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msn run}. */
@Command(name = "run", description = "Computes the analyses of models.")
final class RunCommand implements Callable<Integer> {
    private final Console console;
    private final List<Outcome> outcomes = new ArrayList<>();

    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Models, or folders to search for them.")
    private List<Path> places = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "text (the default), json, csv, html or junit.")
    private Format format = Format.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Write the results here, not to standard output.")
    private @Nullable Path output;

    @Option(names = "--analysis", paramLabel = "NAME", description = "Run only this analysis. May be repeated.")
    private List<String> analyses = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "PARAM=VALUE",
            description = "Give a param another value, which also takes the place of a sweep over it. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private SolverOptions solverOptions;

    static final class Formats extends Words<Format> {
        Formats() {
            super(Format.class);
        }
    }

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ModelFiles files = new ModelFiles(console);
        List<Path> paths = files.expand(places);
        Output target = Output.to(output, console, paths);
        List<Analysis> chosen = new Selection(
                        analyses,
                        settings.stream()
                                .map(text -> Selection.assignment("--set", text))
                                .toList(),
                        new Selection.Options("--analysis", "--set"))
                .choose(files, paths);

        console.interruption().defer();
        try (ProgressBar progress = new ProgressBar(console)) {
            new AnalysisRunner(solverOptions.solver(), progress).run(chosen, outcome -> receive(outcome, progress));
        }
        if (!outcomes.isEmpty()) {
            target.write(format.of(outcomes));
        }
        if (format == Format.CSV
                && Outcome.computed(outcomes).stream()
                        .anyMatch(each -> !each.question().reports().isEmpty())) {
            console.warning("CSV has no place for the reports that the models ask for. All other formats have");
        }
        return outcomes.stream()
                .map(RunCommand::status)
                .reduce(
                        console.interruption().isRequested() ? ExitStatus.INTERRUPTED : ExitStatus.of(files),
                        ExitStatus::and)
                .code();
    }

    private void receive(Outcome outcome, ProgressBar progress) {
        outcomes.add(outcome);
        if (!outcome.problems().isEmpty()) {
            progress.aside(() -> outcome.problems().forEach(console::show));
        }
    }

    private static ExitStatus status(Outcome outcome) {
        return outcome.problems().stream()
                .filter(Problem::isError)
                .map(error -> error.kind() == Message.NOT_COMPUTED ? ExitStatus.NOT_COMPUTED : ExitStatus.NOT_MET)
                .reduce(ExitStatus.OK, ExitStatus::and);
    }
}
