package org.msn.engine.internal.system;

/** Tests at the edge of the region of states that succeed. */
public final class BoundaryTests {
    private BoundaryTests() {}

    /** Tells whether a state that succeeds fails once any one component is a level lower (Lin and Chen 2017). */
    public static boolean isMinimal(char[] state, FeasibilityTest test) {
        char[] lower = state.clone();
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] > 0) {
                lower[i]--;
                if (test.fits(lower)) {
                    return false;
                }
                lower[i]++;
            }
        }
        return true;
    }

    /** Tells whether a state that fails succeeds once any one component is a level higher. */
    public static boolean isMaximal(char[] state, char[] top, FeasibilityTest test) {
        char[] higher = state.clone();
        for (int i = 0; i < higher.length; i++) {
            if (higher[i] < top[i]) {
                higher[i]++;
                if (!test.fits(higher)) {
                    return false;
                }
                higher[i]--;
            }
        }
        return true;
    }
}
