package org.msn.importer.internal.options;

import org.msn.dsl.internal.run.SolverSettings;

/** What a user can say about an import, other than which column is which. The command and the wizard offer them all. */
public enum ImportOption {
    CAPACITY("DIST", "The distribution of every arc, such as binary(1, 0.99)."),
    AVAILABILITY("P", "The probability that an arc has its capacity rather than none, where the file does not say."),
    UNIT("N", "The capacities of the file are divided by this, and rounded down."),
    MISSING_CAPACITY("N", "The capacity of an arc that has none in the file, before it is divided by the unit."),
    FROM("NODE", "A source of an analysis to add, by its name, label or id."),
    TO("NODE", "A sink of that analysis."),
    DEMAND("N", "Its demand, in the units of the model. The default is 1."),
    NETWORK("NAME", "The name of the network. The default is that of the file."),
    FORMAT("FORMAT", "${FORMATS}. The default goes by the content."),
    DECIMAL("MARK", "point or comma: the decimal mark of a table."),
    DIRECTED("", "Make every arc directed."),
    UNDIRECTED("", "Make every arc undirected."),
    PERCENT("", "Read probabilities and shares that have no percent sign as percentages."),
    FRACTIONS("", "Read them as fractions, even under a title with a percent sign."),
    NORMALIZE("", "Rescale the probabilities of an arc's levels if they do not sum to 1.");

    private final String valueName;
    private final String help;

    ImportOption(String valueName, String help) {
        this.valueName = valueName;
        this.help = help;
    }

    public String flag() {
        return "--" + SolverSettings.word(this);
    }

    public boolean isSwitch() {
        return valueName.isEmpty();
    }

    public boolean isRepeatable() {
        return this == FROM || this == TO;
    }

    public String valueName() {
        return valueName;
    }

    /** Its help, given the words that name the formats. */
    public String help(String formats) {
        return help.replace("${FORMATS}", formats);
    }
}
