package org.msn.importer.internal.columns;

import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.msn.dsl.internal.run.SolverSettings;

/** What a column of a table, or an attribute of a graph's edges, can stand for, and the titles by which it is known. */
public enum Role {
    FROM(
            "each arc's start",
            Titles.end("from|source|src|tail|start|origin|init|initial|begin|upstream|von|quelle"),
            Titles.either("a|1|u|i|s")),
    TO(
            "each arc's end",
            Titles.end("to|target|tgt|dst|dest|destination|head|end|sink|term|terminal|downstream|nach|ziel"),
            Titles.either("b|z|2|v|j|t")),
    NAME(
            "each arc's name",
            "(arc|edge|link|line|branch|pipe|component|kante)(id|name|no|number)?|id|name",
            "label|no|nr"),
    DIRECTION("each arc's direction", "(is)?(un)?directed|direction|oneway|twoway|bidirectional", "type"),
    CAPACITY(
            "each arc's capacity",
            Titles.measured(
                    "(max|arc|edge|link|preinstalled)?(capacity|capacities|cap|bandwidth|kapazitat|capacite|capacidad)"
                            + "(level)?|linkspeedraw"),
            Titles.measured("level|state|bw|throughput")),
    AVAILABILITY(
            "the probability that an arc works",
            Titles.measured("(arc|edge|link)?(availability|avail|reliability|uptime|verfugbarkeit|disponibilite)"),
            "rel"),
    UNAVAILABILITY(
            "the probability that an arc fails",
            Titles.measured("unavailability|unreliability|fail(ure)?prob(ability)?|probabilityoffailure|pfail"),
            ""),
    MTBF("the mean time between failures", Titles.measured("mtbf|mttf|meantime(between|to)failures?"), ""),
    MTTR("the mean time to repair", Titles.measured("mttr|mdt|meantimeto(repair|recovery|restore)|repairtime"), ""),
    PROBABILITY(
            "the probability of the row's capacity level",
            Titles.measured("(state|level)?(probability|prob|wahrscheinlichkeit|probabilite)"),
            "pr?"),
    COST("the cost for each unit", Titles.measured("(unit|transmission)?costs?(perunit)?|kosten"), ""),
    LEAD("the lead time", Titles.measured("lead(time)?|(transit|travel)time"), Titles.measured("delay|latency")),
    KEEPS("the share of the goods that is kept", Titles.measured("(deterioration)?(keeps|keep|kept)|retention"), ""),
    LOSES(
            "the share of the goods that is lost",
            Titles.measured("(deterioration)?(loses|loss|losses|lost)(rate)?"),
            "");

    public static final List<Role> NUMERIC = List.copyOf(EnumSet.range(CAPACITY, LOSES));

    private final String meaning;
    private final Pattern usual;
    private final Pattern possible;

    Role(String meaning, String usual, String possible) {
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
        String key = Titles.key(title);
        return !key.isEmpty() && keys.matcher(key).matches();
    }
}
