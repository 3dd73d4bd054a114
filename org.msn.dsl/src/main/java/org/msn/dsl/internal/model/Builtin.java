package org.msn.dsl.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A function or a form of distribution. Their names are no keywords, so they stay free for models to use. */
public sealed interface Builtin permits MathFunction, DistributionForm {
    /** The name of the enum constant. */
    String name();

    /** The names of the parameters, with commas between. They end in "..." if there may be any number. */
    String parameters();

    default String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    default String signature() {
        return word() + "(" + parameters() + ")";
    }

    default boolean isVariadic() {
        return parameters().endsWith("...");
    }

    static List<Builtin> functions() {
        return List.of(MathFunction.values());
    }

    static List<Builtin> forms() {
        return List.of(DistributionForm.values());
    }

    static List<Builtin> all() {
        return Stream.concat(functions().stream(), forms().stream()).toList();
    }
}
