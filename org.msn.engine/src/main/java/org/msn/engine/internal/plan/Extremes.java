package org.msn.engine.internal.plan;

import java.util.Optional;
import org.msn.engine.Method;
import org.msn.engine.internal.Answer;

/** Tests at the edge of the region of states that succeed. */
public final class Extremes {
    private Extremes() {}

    /** The answer, if the best state that can occur fails or the worst succeeds. */
    public static Optional<Answer> certainty(Layout layout, Fitter fitter, Method method) {
        if (!fitter.fits(layout.extreme(true))) {
            return Optional.of(Answer.certain(method, false));
        }
        return fitter.fits(layout.extreme(false)) ? Optional.of(Answer.certain(method, true)) : Optional.empty();
    }

    /** Tells whether a state that succeeds fails once any one component is a level lower (Lin and Chen 2017). */
    public static boolean isMinimal(char[] state, Fitter fitter) {
        char[] lower = state.clone();
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] > 0) {
                lower[i]--;
                if (fitter.fits(lower)) {
                    return false;
                }
                lower[i]++;
            }
        }
        return true;
    }

    /** Tells whether a state that fails succeeds once any one component is a level higher. */
    public static boolean isMaximal(char[] state, char[] top, Fitter fitter) {
        char[] higher = state.clone();
        for (int i = 0; i < higher.length; i++) {
            if (higher[i] < top[i]) {
                higher[i]++;
                if (!fitter.fits(higher)) {
                    return false;
                }
                higher[i]--;
            }
        }
        return true;
    }
}
