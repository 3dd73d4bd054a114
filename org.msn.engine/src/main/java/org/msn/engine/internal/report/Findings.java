package org.msn.engine.internal.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Importance;
import org.msn.engine.Listing;
import org.msn.engine.Report;
import org.msn.engine.Routing;
import org.msn.engine.Throughput;

/** The reports of one result. They are filled in once, before the result is handed out. */
public final class Findings {
    public @Nullable Listing<List<String>> paths;
    public @Nullable Listing<List<String>> cuts;
    public @Nullable Listing<Map<String, Long>> dmps;
    public @Nullable Listing<Map<String, Long>> dmcs;
    public @Nullable List<Importance> importance;
    public @Nullable Throughput throughput;
    public @Nullable Routing routing;
    public @Nullable Map<String, Double> currents;

    /** For each report that is cut short or missing, why. */
    public final Map<Report, String> shortcomings = new EnumMap<>(Report.class);
}
