package org.msn.dsl.internal.codegen;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.msn.dsl.internal.msn.Param;

/**
 * A Java expression or statement, with what must be in scope for it.
 *
 * @param params the params that it reads
 * @param locals the declarations of the other variables that it reads
 */
record Code(String text, Set<Param> params, Set<String> locals) {
    static Code of(String text) {
        return new Code(text, Set.of(), Set.of());
    }

    /** Fills each {@code %s} of a pattern with a part. */
    static Code format(String pattern, Code... parts) {
        return made(
                String.format(
                        Locale.ROOT,
                        pattern,
                        Arrays.stream(parts).map(Code::text).toArray()),
                List.of(parts));
    }

    static Code call(String callee, List<Code> arguments) {
        return made(JavaText.call(callee, arguments.stream().map(Code::text).toList()), arguments);
    }

    static Code string(String text) {
        return of(JavaText.string(text));
    }

    static Code made(String text, List<Code> parts) {
        Set<Param> params = new LinkedHashSet<>();
        Set<String> locals = new LinkedHashSet<>();
        for (Code part : parts) {
            params.addAll(part.params);
            locals.addAll(part.locals);
        }
        return new Code(text, params, locals);
    }

    /** A variable that holds this, and is declared in each method that reads it. */
    Code asLocal(String type, String name) {
        Set<String> all = new LinkedHashSet<>(locals);
        all.add(type + " " + name + " = " + text + ";");
        return new Code(name, params, all);
    }
}
