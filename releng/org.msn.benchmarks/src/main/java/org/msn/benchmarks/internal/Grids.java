package org.msn.benchmarks.internal;

import java.nio.file.Path;
import org.msn.dsl.internal.source.SourceText;

/** Writes models of grids, with a demand from corner to corner. */
final class Grids {
    private Grids() {}

    static SourceText model(int rows, int columns, String attributes, long demand, String clauses) {
        StringBuilder text = new StringBuilder("network Grid {\n  defaults " + attributes + "\n");
        for (int cell = 0; cell < rows * columns; cell++) {
            text.append("  node n" + cell + "\n");
            if (cell % rows > 0) {
                text.append("  arc v" + cell + ": n" + (cell - 1) + " -- n" + cell + "\n");
            }
            if (cell >= rows) {
                text.append("  arc h" + cell + ": n" + (cell - rows) + " -- n" + cell + "\n");
            }
        }
        text.append("}\nanalysis Across on Grid {\n  demand " + demand + " from n0 to n" + (rows * columns - 1) + "\n  "
                + clauses + "\n}\n");
        return new SourceText(Path.of("grid.msn"), text.toString());
    }
}
