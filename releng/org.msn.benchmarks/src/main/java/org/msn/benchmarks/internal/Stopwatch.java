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
                "| Task | First run (s) | Median of the next " + RUNS + " (s) | Gives |\n| --- | --- | --- | --- |");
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
        Arrays.sort(seconds, 1, seconds.length);
        System.out.printf(Locale.ROOT, "| %s | %.3f | %.3f | %s |%n", name, seconds[0], seconds[1 + RUNS / 2], gives);
    }
}
