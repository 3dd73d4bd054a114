package org.msn.dsl.internal.ide;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;

/** The larger pieces that completion offers. The parts in angle brackets are there to be typed over. */
enum Template {
    NETWORK("network", "network with two nodes and an arc", """
            network <Name> {
              node s, t

              arc e1: s -> t  capacity <binary(1, 0.99)>
            }"""),
    ARC("arc", "arc with its ends and capacity", "arc <name>: <tail> -> <head>  capacity <binary(1, 0.99)>"),
    TABLE("normalized", "table of capacities and probabilities", "{ 0: <0.01>, <1>: <0.04>, <2>: rest }"),
    CHAIN("markov", "markov chain of two capacities", "markov { <1> -> 0: <1 / 1000>, 0 -> <1>: <1 / 20> }"),
    HAZARD("hazard", "hazard that comes and goes", "hazard <Name> every <20000> lasts <30> fails <component>"),
    RANDOM("random", "random param with its draws", "random <load> = { <0.6>: <40%>, <1>: rest }"),
    HOURS("random", "random param from a table of hours", "random <load> from \"<hours.csv>\""),
    OPTION(
            "option",
            "option that adds a unit",
            "option <Name> price <10> adds <binary(1, 0.99)> to <component> up to <2>"),
    CHEAPEST("minimize", "minimize price to meet a requirement", "minimize price  require reliability >= <99.9%>"),
    BEST("maximize", "maximize reliability within a price", "maximize reliability spending <100>"),
    ANALYSIS("analysis", "analysis with a demand", """
            analysis <Name> on <Network> {
              demand <1> from <s> to <t>
            }""");

    private static final Pattern BLANK = Pattern.compile("<([^<>]+)>");

    private final String keyword;
    private final String label;
    private final String text;

    Template(String keyword, String label, String text) {
        this.keyword = keyword;
        this.label = label;
        this.text = text;
    }

    /** The templates that are offered wherever a keyword may stand. */
    static Stream<Template> beside(String keyword) {
        return Arrays.stream(values()).filter(template -> template.keyword.equals(keyword));
    }

    boolean matches(String prefix) {
        return label.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    /** The proposal, whose edit positions count from its own start. */
    ContentAssistEntry entry(String prefix, String lineBreak) {
        ContentAssistEntry entry = new ContentAssistEntry();
        StringBuilder proposal = new StringBuilder();
        Matcher blank = BLANK.matcher(text.replace("\n", lineBreak));
        while (blank.find()) {
            blank.appendReplacement(proposal, "$1");
            entry.getEditPositions()
                    .add(new TextRegion(
                            proposal.length() - blank.group(1).length(),
                            blank.group(1).length()));
        }
        entry.setProposal(blank.appendTail(proposal).toString());
        entry.setPrefix(prefix);
        entry.setLabel(label);
        entry.setDocumentation(entry.getProposal());
        entry.setKind(ContentAssistEntry.KIND_SNIPPET);
        return entry;
    }
}
