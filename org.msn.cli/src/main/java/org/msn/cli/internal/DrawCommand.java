package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.ModelFiles;
import org.msn.dsl.internal.batch.Selection;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.syntax.Names;
import org.msn.report.internal.formats.Svg;
import org.msn.report.internal.picture.Layouter;
import org.msn.report.internal.picture.NetworkLayout;
import org.msn.report.internal.picture.NetworkPicture;
import org.msn.report.internal.picture.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msn draw}. */
@Command(name = "draw", description = "Draws a network as SVG, with the ends of an analysis's demands marked.")
final class DrawCommand implements Callable<Integer> {
    /** The shape of a screen, which decides whether the picture reads rightwards or downwards. */
    private static final double WIDTH = 1600;

    private static final double HEIGHT = 1200;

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
        Output target = Output.to(output, console, List.of(file));
        Optional<LoadedModel> model = new ModelFiles(console).load(file, Map.of());
        if (model.isEmpty()) {
            return ExitStatus.WRONG_INPUT.code();
        }
        Scene scene = choose(Scene.of(model.get()));
        if (!scene.sketch().canBeDrawn()) {
            console.error(String.format(
                    Locale.ROOT,
                    "'%s' is too large to draw. The limit is %,d nodes and arcs",
                    scene.network(),
                    NetworkLayout.MOST_ELEMENTS));
            return ExitStatus.NOT_COMPUTED.code();
        }
        target.write(Svg.file(
                NetworkPicture.withLegend(Layouter.toFit(scene.sketch(), WIDTH, HEIGHT, () -> false), List.of()),
                scene.title()));
        return ExitStatus.OK.code();
    }

    private Scene choose(List<Scene> all) {
        if (all.isEmpty()) {
            throw new UsageException("'" + file + "' has no network to draw");
        }
        List<Scene> scenes = narrow(
                narrow(all, "network", network, scene -> Optional.of(scene.network())),
                "analysis",
                analysis,
                Scene::analysis);
        if (scenes.stream().map(Scene::network).distinct().count() > 1) {
            console.warning("The model has several networks, and only '"
                    + scenes.get(0).network() + "' is drawn. Choose one with --network");
        }
        return scenes.get(0);
    }

    private static List<Scene> narrow(
            List<Scene> scenes, String kind, @Nullable String option, Function<Scene, Optional<String>> nameOf) {
        if (option == null) {
            return scenes;
        }
        String name = Names.read(option);
        Selection.requireKnown(
                "--" + kind, kind, List.of(name), scenes.stream().flatMap(scene -> nameOf.apply(scene).stream()));
        return scenes.stream()
                .filter(scene -> nameOf.apply(scene).equals(Optional.of(name)))
                .toList();
    }
}
