package org.msn.engine.internal.sample;

import java.util.List;
import org.msn.engine.internal.Watch;

/** Independent random variables, and a test that fails on no state above one on which it succeeds. */
public interface Structure {
    /** For each variable, the chance of each of its levels. Equal distributions should share one array. */
    List<double[]> chances();

    /** A test for one thread. */
    StateTest newTest(Watch watch);
}
