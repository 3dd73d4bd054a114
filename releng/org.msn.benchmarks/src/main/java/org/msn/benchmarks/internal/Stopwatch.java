package org.msn.benchmarks.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Times a task a few times over, and prints a row of a Markdown table. */
final class Stopwatch {
    private static final int RUNS = 5;

    private Stopwatch() {}

    static void header() {
        System.out.println(
                "\n| Task | First run (s) | Median of the next " + RUNS + " (s) | Gives |\n| --- | --- | --- | --- |");
    }

    /** What the task returns is printed, so that one sees that the work was done. */
    static void time(String name, Callable<Object> task) throws Exception {
        double[] seconds = new double[1 + RUNS];
        Object gives = "";
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            gives = task.call();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }

        System.out.printf(
                Locale.ROOT,
                "| %s | %.3f | %.3f | %s |%n",
                name,
                seconds[0],
                median(Arrays.copyOfRange(seconds, 1, seconds.length)),
                gives);
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
