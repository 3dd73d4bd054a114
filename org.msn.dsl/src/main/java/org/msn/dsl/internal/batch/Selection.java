package org.msn.dsl.internal.batch;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.syntax.Names;

/**
 * Which analyses to run, and with which values of params, all as the user has typed it.
 *
 * @param analyses none stands for all
 * @param analysesOption the option that gave the analyses, as messages name it
 * @param paramsOption the same for the values
 */
public record Selection(
        List<String> analyses, List<Map.Entry<String, String>> values, String analysesOption, String paramsOption) {
    /**
     * Splits PARAM=VALUE.
     *
     * @throws UsageException if the text has no such form
     */
    public static Map.Entry<String, String> assignment(String option, String text) {
        int equals = text.lastIndexOf('=');
        if (equals <= 0) {
            throw new UsageException(option + " " + text + ": write PARAM=VALUE, as in p=99.5%");
        }
        return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1));
    }

    /**
     * Reads a name that an option gives, with or without quotes.
     *
     * @throws UsageException if it is not among those declared
     */
    public static String knownName(String option, String kind, String typed, Stream<String> declared) {
        String name = Names.read(typed);
        requireKnown(option, kind, List.of(name), declared);
        return name;
    }

    static void requireKnown(String option, String kind, Collection<String> names, Stream<String> declared) {
        List<String> known = declared.distinct().toList();
        for (String name : names) {
            if (!known.contains(name)) {
                String advice = known.isEmpty() ? "None is declared" : Spelling.advice(name, known);
                throw new UsageException(option + ": there is no " + kind + " '" + name + "'. " + advice);
            }
        }
    }
}
