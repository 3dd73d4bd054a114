package org.msn.cli.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.msn.dsl.internal.problems.Spelling;
import org.msn.dsl.internal.report.Column;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is one of a few words, in any locale, and says which they are when it is not. */
class Words<E extends Enum<E>> implements ITypeConverter<E> {
    private final List<E> choices;

    Words(Class<E> type) {
        choices = List.copyOf(EnumSet.allOf(type));
    }

    @Override
    public E convert(String text) {
        List<String> words = choices.stream()
                .map(choice -> Column.word(choice).replace('_', '-'))
                .toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new TypeConversionException("'" + text + "' is not known. " + Spelling.advice(text, words));
        }
        return choices.get(index);
    }
}
