package org.msn.importer.internal.columns;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.msn.dsl.internal.run.SolverSettings;

/** What a column of a table, or an attribute of a graph's edges, can stand for, and the titles by which it is known. */
public enum ColumnRole {
    FROM(
            "each arc's start",
            ColumnTitles.end("from|source|src|tail|start|origin|init|initial|begin|upstream|von|quelle"),
            ColumnTitles.either("a|1|u|i|s")),
    TO(
            "each arc's end",
            ColumnTitles.end("to|target|tgt|dst|dest|destination|head|end|sink|term|terminal|downstream|nach|ziel"),
            ColumnTitles.either("b|z|2|v|j|t")),
    NAME(
            "each arc's name",
            "(arc|edge|link|line|branch|pipe|component|kante)(id|name|no|number)?|id|name",
            "label|no|nr"),
    DIRECTION("each arc's direction", "(is)?(un)?directed|direction|oneway|twoway|bidirectional", "type"),
    CAPACITY(
            "each arc's capacity",
            ColumnTitles.measured(
                    "(max|arc|edge|link|preinstalled)?(capacity|capacities|cap|bandwidth|kapazitat|capacite|capacidad)"
                            + "(level)?|linkspeedraw"),
            ColumnTitles.measured("level|state|bw|throughput")),
    AVAILABILITY(
            "the probability that an arc works",
            ColumnTitles.measured(
                    "(arc|edge|link)?(availability|avail|reliability|uptime|verfugbarkeit|disponibilite)"),
            "rel"),
    UNAVAILABILITY(
            "the probability that an arc fails",
            ColumnTitles.measured("unavailability|unreliability|fail(ure)?prob(ability)?|probabilityoffailure|pfail"),
            ""),
    MTBF("the mean time between failures", ColumnTitles.measured("mtbf|mttf|meantime(between|to)failures?"), ""),
    MTTR(
            "the mean time to repair",
            ColumnTitles.measured("mttr|mdt|meantimeto(repair|recovery|restore)|repairtime"),
            ""),
    PROBABILITY(
            "the probability of the row's capacity level",
            ColumnTitles.measured("(state|level)?(probability|prob|wahrscheinlichkeit|probabilite)"),
            "pr?"),
    COST("the cost for each unit", ColumnTitles.measured("(unit|transmission)?costs?(perunit)?|kosten"), ""),
    LEAD(
            "the lead time",
            ColumnTitles.measured("lead(time)?|(transit|travel)time"),
            ColumnTitles.measured("delay|latency")),
    KEEPS(
            "the share of the goods that is kept",
            ColumnTitles.measured("(deterioration)?(keeps|keep|kept)|retention"),
            ""),
    LOSES(
            "the share of the goods that is lost",
            ColumnTitles.measured("(deterioration)?(loses|loss|losses|lost)(rate)?"),
            "");

    public static final List<ColumnRole> NUMERIC = List.copyOf(EnumSet.range(CAPACITY, LOSES));

    private final String meaning;
    private final Pattern usual;
    private final Pattern possible;

    ColumnRole(String meaning, String usual, String possible) {
        this.meaning = meaning;
        this.usual = Pattern.compile(usual);
        this.possible = Pattern.compile(possible);
    }

    public String flag() {
        return "--" + word() + "-column";
    }

    public String help() {
        return "The column or attribute with " + meaning + ".";
    }

    public String word() {
        return SolverSettings.word(this);
    }

    public String meaning() {
        return meaning;
    }

    public boolean isUsual(String title) {
        return fits(title, usual);
    }

    /** Such a title counts only where no column has a usual one. */
    public boolean isPossible(String title) {
        return fits(title, possible);
    }

    private static boolean fits(String title, Pattern keys) {
        String key = ColumnTitles.key(title);
        return !key.isEmpty() && keys.matcher(key).matches();
    }
}
