package org.msn.dsl.ui.internal;

import java.time.Duration;
import org.eclipse.core.runtime.Platform;
import org.msn.engine.Solver;

/** The user's settings. Workspaces store these keys, so they must not change. */
public final class Preferences {
    public static final String TIME_LIMIT_SECONDS = "timeLimitSeconds";
    public static final String COMPUTE_WHILE_TYPING = "computeWhileTyping";

    private Preferences() {}

    public static Solver solver() {
        long seconds = Platform.getPreferencesService()
                .getLong(Ui.BUNDLE, TIME_LIMIT_SECONDS, Solver.DEFAULT_TIMEOUT.toSeconds(), null);
        return Solver.standard().withTimeout(Duration.ofSeconds(Math.max(1, seconds)));
    }

    public static boolean computeWhileTyping() {
        return Platform.getPreferencesService().getBoolean(Ui.BUNDLE, COMPUTE_WHILE_TYPING, true, null);
    }
}
