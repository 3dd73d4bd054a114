package org.msn.benchmarks.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.msn.dsl.internal.source.SourceReader;

/** Times {@code msn run} as a whole process, and another program by turns with it. */
final class WholeCommands {
    private final int runs;
    private final List<String> options;
    private final Optional<String> beside;
    private final Path scratch;

    WholeCommands(int runs, List<String> options, Optional<String> beside, Path scratch) {
        this.runs = runs;
        this.options = options;
        this.beside = beside;
        this.scratch = scratch;
    }

    void generated(Map<String, String> models) throws Exception {
        Map<String, Path> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> model : models.entrySet()) {
            files.put(model.getKey(), Files.writeString(scratch.resolve(files.size() + ".msn"), model.getValue()));
        }
        table(files);
    }

    void table(Map<String, Path> models) throws Exception {
        System.out.println("\n| Model | Seconds | In the engine | Kind | Method | Unreliability | Half-width |"
                + beside.map(unused -> " Other program | Ratio |").orElse(""));
        System.out.println("| --- ".repeat(beside.isPresent() ? 9 : 7) + "|");
        double logRatios = 0;
        for (Map.Entry<String, Path> model : models.entrySet()) {
            logRatios += Math.log(row(model.getKey(), model.getValue()));
        }
        if (beside.isPresent()) {
            System.out.printf(
                    Locale.ROOT, "%nGeometric mean of the ratios: %.1f%n", Math.exp(logRatios / models.size()));
        }
    }

    /** Returns how many times as long the other program takes. */
    private double row(String name, Path model) throws Exception {
        Path output = scratch.resolve("results.json");
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("msn.command"), "run", model.toString(), "--format", "json"));
        command.addAll(options);
        ProcessBuilder ours = new ProcessBuilder(command).redirectOutput(output.toFile());
        ProcessBuilder theirs = new ProcessBuilder("sh", "-c", beside.orElse(""), "sh", model.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        if (beside.isPresent()) {
            theirs.redirectInput(Files.writeString(
                            scratch.resolve("plain.txt"), Lowering.plainForm(Lowering.first(SourceReader.read(model))))
                    .toFile());
        }
        double[][] seconds = new double[3][runs];
        List<JsonElement> results = List.of();
        for (int run = 0; run < runs; run++) {
            seconds[0][run] = time(ours, 1);
            results = JsonParser.parseString(Files.readString(output))
                    .getAsJsonObject()
                    .getAsJsonArray("results")
                    .asList();
            seconds[1][run] = results.stream()
                    .mapToDouble(
                            result -> result.getAsJsonObject().get("seconds").getAsDouble())
                    .sum();
            seconds[2][run] = beside.isPresent() ? time(theirs, 0) : 0;
        }
        double ratio = Stopwatch.median(seconds[2]) / Stopwatch.median(seconds[0]);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %s |%s%n",
                name,
                Stopwatch.median(seconds[0]),
                Stopwatch.median(seconds[1]),
                describe(results.get(0).getAsJsonObject()),
                beside.isPresent()
                        ? String.format(Locale.ROOT, " %.2f | %.1f |", Stopwatch.median(seconds[2]), ratio)
                        : "");
        return ratio;
    }

    private static String describe(JsonObject result) {
        JsonObject unreliability = result.getAsJsonObject("unreliability");
        double value = unreliability.get("value").getAsDouble();
        double width = unreliability.get("upper").getAsDouble()
                - unreliability.get("lower").getAsDouble();
        return String.format(
                Locale.ROOT,
                "%s | %s | %.4e | %s",
                result.get("kind").getAsString(),
                result.get("method").getAsString(),
                value,
                width == 0 ? "" : String.format(Locale.ROOT, "%.2g%%", 50 * width / value));
    }

    /** A run that fails is no measurement. */
    private static double time(ProcessBuilder command, int worstStatus) throws Exception {
        long start = System.nanoTime();
        int status =
                command.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor();
        if (status > worstStatus) {
            throw new IOException(command.command() + " ended with the status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
