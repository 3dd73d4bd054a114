package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.ModelBatch;
import org.msn.dsl.internal.batch.Selection;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.report.internal.Diagrams;
import org.msn.report.internal.picture.NetworkDiagram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msn draw}. */
@Command(name = "draw", description = "Draws a network as SVG, with the ends of an analysis's demands marked.")
final class DrawCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A model.")
    private Path file = Path.of("");

    @Option(
            names = "--output",
            paramLabel = "FILE.svg",
            description = "Write the picture here, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--analysis",
            paramLabel = "NAME",
            description = "Draw the network of this analysis. The default is the first.")
    private @Nullable String analysis;

    @Option(names = "--network", paramLabel = "NAME", description = "Draw this network.")
    private @Nullable String network;

    DrawCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Destination target = Destination.to(output, console, List.of(file));
        Optional<LoadedModel> model = new ModelBatch(console).load(file);
        if (model.isEmpty()) {
            return ExitStatus.WRONG_INPUT.code();
        }
        NetworkDiagram diagram = choose(Diagrams.of(model.get()));
        if (!diagram.graph().canBeDrawn()) {
            console.error(String.format(
                    Locale.ROOT,
                    "'%s' is too large to draw. The limit is %,d nodes and arcs",
                    diagram.network(),
                    Diagrams.MOST_ELEMENTS));
            return ExitStatus.NOT_COMPUTED.code();
        }
        target.write(Diagrams.svg(diagram));
        return ExitStatus.OK.code();
    }

    private NetworkDiagram choose(List<NetworkDiagram> all) {
        if (all.isEmpty()) {
            throw new UsageException("'" + file + "' has no network to draw");
        }
        List<NetworkDiagram> diagrams = narrow(
                narrow(all, "network", network, diagram -> Optional.of(diagram.network())),
                "analysis",
                analysis,
                NetworkDiagram::analysis);
        if (diagrams.stream().map(NetworkDiagram::network).distinct().count() > 1) {
            console.warning("The model has several networks, and only '"
                    + diagrams.get(0).network() + "' is drawn. Choose one with --network");
        }
        return diagrams.get(0);
    }

    private static List<NetworkDiagram> narrow(
            List<NetworkDiagram> diagrams,
            String kind,
            @Nullable String option,
            Function<NetworkDiagram, Optional<String>> nameOf) {
        if (option == null) {
            return diagrams;
        }
        String name = Selection.knownName(
                "--" + kind, kind, option, diagrams.stream().flatMap(diagram -> nameOf.apply(diagram).stream()));
        return diagrams.stream()
                .filter(diagram -> nameOf.apply(diagram).equals(Optional.of(name)))
                .toList();
    }
}
