package org.msn.cli.internal;

import java.util.Iterator;
import org.msn.dsl.internal.run.SolverSettings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that is one of a few words, in any locale, and says which they are when it is not. */
class EnumConverter<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
    private final Class<E> type;

    EnumConverter(Class<E> type) {
        this.type = type;
    }

    @Override
    public E convert(String text) {
        try {
            return SolverSettings.choice(type, text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    @Override
    public Iterator<String> iterator() {
        return SolverSettings.words(type).iterator();
    }
}
