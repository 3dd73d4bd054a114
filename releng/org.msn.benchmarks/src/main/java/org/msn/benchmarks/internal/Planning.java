package org.msn.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the planning reports' questions: a year of hourly loads, and the reports on backbones. */
final class Planning {
    private static final int HOURS = 8760;
    private static final String LOAD = "random load from \"load.csv\"\n";

    private Planning() {}

    /** The models read a table, which is written into the folder that they must be run in. */
    static Map<String, String> models(Path folder) throws IOException {
        Files.writeString(folder.resolve("load.csv"), loads());
        Map<String, String> backbones = Backbone.models(1, 1);
        String small = named(backbones, "Supply, 12");
        String large = named(backbones, "Supply, 50");
        String traffic = named(backbones, "Continuous");
        Map<String, String> models = new LinkedHashMap<>();
        models.put("36 generators, a year of loads", LOAD + generators());
        models.put("Supply, 12 nodes, a year of loads", overAYear(small));
        models.put("Supply, 50 nodes, a year of loads", overAYear(large));
        models.put("Supply, 50 nodes, causes", with(large, "report causes"));
        models.put("Supply, 50 nodes, demands", with(large, "report demands"));
        models.put("600 continuous demands, causes", with(traffic, "report causes"));
        models.put("600 continuous demands, shortfall", with(traffic, "report shortfall"));
        return models;
    }

    private static String named(Map<String, String> models, String start) {
        return models.entrySet().stream()
                .filter(model -> model.getKey().startsWith(start))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    private static String with(String model, String clauses) {
        return model.substring(0, model.lastIndexOf('}')) + "  " + clauses + "\n}\n";
    }

    private static String overAYear(String model) {
        return LOAD + with(model.replace("demand ", "demand load * "), "continuous report shortfall");
    }

    /** The seasons, the days, and noise. */
    private static String loads() {
        Random random = new Random(1);
        return IntStream.range(0, HOURS)
                .mapToDouble(hour -> 0.65
                        + 0.15 * Math.cos(2 * Math.PI * hour / HOURS)
                        - 0.15 * Math.cos(2 * Math.PI * hour / 24)
                        + 0.05 * random.nextDouble())
                .mapToObj(load -> String.format(Locale.ROOT, "%.5f", load))
                .collect(Collectors.joining("\n", "load\n", "\n"));
    }

    private static String generators() {
        return IntStream.rangeClosed(1, 9)
                .mapToObj(kind -> String.format(
                        Locale.ROOT,
                        "arc g%d: plants -> grid capacity repairable(4, %d, 50) * %d",
                        kind,
                        2000 - 120 * kind,
                        7 + 3 * kind * kind))
                .collect(Collectors.joining(
                        "\n",
                        "network N {\nnode plants, grid\n",
                        "\n}\nanalysis A on N { demand 3000 * load from plants to grid"
                                + " continuous report shortfall, outages }\n"));
    }
}
