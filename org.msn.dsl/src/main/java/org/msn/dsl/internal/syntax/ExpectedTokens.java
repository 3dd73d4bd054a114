package org.msn.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.msn.dsl.internal.problems.Spelling;

/**
 * What the grammar allows at one point of a text.
 *
 * @param spellings the keywords and symbols
 */
record ExpectedTokens(boolean name, boolean number, boolean quoted, SortedSet<String> spellings) {
    /** These may follow any number, and are seldom what is missing. */
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "^", "%", "(");

    boolean allows(String spelling) {
        return spellings.contains(spelling);
    }

    List<String> keywords() {
        return spellings.stream()
                .filter(word -> Character.isLetter(word.charAt(0)))
                .toList();
    }

    String inWords() {
        List<String> choices = new ArrayList<>();
        if (number) {
            choices.add("a number");
        } else if (allows("normalized")) {
            return "a distribution, such as binary(1, 0.9), fixed(5) or a table in braces";
        } else if (name) {
            choices.add("a name");
        } else if (quoted) {
            choices.add("a file name in double quotes");
        }
        Set<String> rest = new LinkedHashSet<>(spellings);
        rest.removeAll(OPERATORS);
        if (rest.removeAll(Keywords.ATTRIBUTES)) {
            choices.add("an attribute (such as 'capacity')");
        }
        if (rest.removeAll(Keywords.CLAUSES)) {
            choices.add("a clause (such as 'demand')");
        }
        Stream.concat(Keywords.MEMBERS.stream(), Keywords.DECLARATIONS.stream())
                .filter(rest::remove)
                .forEach(word -> choices.add("'" + word + "'"));
        rest.forEach(spelling -> choices.add("'" + spelling + "'"));
        return choices.isEmpty() ? "something else" : Spelling.oneOf(choices);
    }
}
