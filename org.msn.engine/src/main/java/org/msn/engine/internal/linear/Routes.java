package org.msn.engine.internal.linear;

import java.util.Arrays;

/** How the grains of one demand are spread over paths. It never changes, so plans can share it. */
final class Routes {
    /** The bound on rounding errors counts on this. A plan with more is checked in exact fractions. */
    static final int MOST_PATHS = 64;

    final Path[] paths;
    final long[] grains;

    private Routes(Path[] paths, long[] grains) {
        this.paths = paths;
        this.grains = grains;
    }

    static Routes along(Path path, long grains) {
        return new Routes(new Path[] {path}, new long[] {grains});
    }

    /** The same with some grains moved from one of its paths to any other. */
    Routes moving(Path from, Path to, long moved) {
        Path[] newPaths = Arrays.copyOf(paths, paths.length + 1);
        long[] newGrains = new long[newPaths.length];
        int size = 0;
        long arriving = moved;
        for (int i = 0; i < paths.length; i++) {
            long left = grains[i] - (paths[i].isSameAs(from) ? moved : 0);
            if (paths[i].isSameAs(to)) {
                left += arriving;
                arriving = 0;
            }
            if (left > 0) {
                newPaths[size] = paths[i];
                newGrains[size++] = left;
            }
        }
        if (arriving > 0) {
            newPaths[size] = to;
            newGrains[size++] = arriving;
        }
        return new Routes(Arrays.copyOf(newPaths, size), Arrays.copyOf(newGrains, size));
    }
}
