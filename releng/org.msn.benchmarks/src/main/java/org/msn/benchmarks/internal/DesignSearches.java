package org.msn.benchmarks.internal;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.msn.dsl.internal.source.SourceText;
import org.msn.engine.Design;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.Solver;

/** Times the search for a design: many mixes in a short series, and one spare for each link of a backbone. */
final class DesignSearches {
    private static final Pattern LINK = Pattern.compile("arc (\\w+): .* capacity (binary\\(\\d+, ([.\\d]+)\\))");

    private DesignSearches() {}

    static Map<String, String> models() throws IOException {
        String feeder =
                Resources.toString(Resources.getResource(DesignSearches.class, "feeder.msn"), StandardCharsets.UTF_8);
        Map<String, String> models = new LinkedHashMap<>();
        models.put("Coal feeder, 29 options, at least 0.975", feeder.replace("target = 0.99", "target = 0.975"));
        models.put("Coal feeder, 29 options, at least 0.99", feeder);
        models.put(
                "Coal feeder, 29 options, spending 15",
                feeder.replaceAll("minimize price\\s+require .*", "maximize reliability spending 15"));
        for (int nodes : new int[] {12, 50}) {
            models.put(
                    "A spare for each link between " + nodes + " nodes, at least 1 - 1e-7",
                    withSpares(Backbone.supplyOf(nodes), "minimize price require reliability >= 1 - 1e-7"));
        }
        return models;
    }

    /** A link fails in proportion to its length, which is also the price of its spare. */
    private static String withSpares(String model, String goal) {
        String offered = LINK.matcher(model)
                .replaceAll(link -> "$0\n  option spare_$1 price "
                        + Math.round((1 - Double.parseDouble(link.group(3))) / 3e-6) + " adds $2 to $1");
        return offered.substring(0, offered.lastIndexOf('}')) + goal + "\n}\n";
    }

    static void time(Map<String, SourceText> models) throws Exception {
        Stopwatch.header();
        for (Map.Entry<String, SourceText> model : models.entrySet()) {
            Question question = Lowering.first(model.getValue());
            Stopwatch.time(model.getKey(), () -> describe(Solver.standard().solve(question)));
        }
    }

    private static String describe(Result result) {
        Design design = result.design().orElseThrow(() -> new IllegalArgumentException("The model has no goal"));
        String proof = design.priceBound()
                .map(bound -> "none below " + bound.toDouble())
                .orElse(
                        design.optimal()
                                ? "optimal"
                                : "none below " + design.unreliabilityBound().orElse(0));
        return String.format(
                Locale.ROOT,
                "price %s, unreliability %.3e, %s",
                design.price().toDouble(),
                result.unreliability().value(),
                proof);
    }
}
