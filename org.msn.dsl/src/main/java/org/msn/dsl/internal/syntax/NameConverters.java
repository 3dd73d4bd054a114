package org.msn.dsl.internal.syntax;

import com.google.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Converts the grammar's names and strings. None of these fails: what is wrong with a value is for the validators. */
@Singleton
public class NameConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return new Converter(Names::read, name -> Names.write(name, true));
    }

    @ValueConverter(rule = "NameButAll")
    public IValueConverter<String> nameButAll() {
        return new Converter(Names::read, name -> name.equals("all") ? "\"all\"" : Names.write(name, true));
    }

    @ValueConverter(rule = "Word")
    public IValueConverter<String> word() {
        return new Converter(Names::read, name -> Names.write(name, false));
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return new Converter(Names::unquote, text -> "\"" + text + "\"");
    }

    private record Converter(UnaryOperator<String> read, UnaryOperator<String> write)
            implements IValueConverter<String> {
        @Override
        public @Nullable String toValue(@Nullable String typed, INode node) {
            return typed == null ? null : read.apply(typed);
        }

        @Override
        public String toString(String value) {
            return write.apply(value);
        }
    }
}
