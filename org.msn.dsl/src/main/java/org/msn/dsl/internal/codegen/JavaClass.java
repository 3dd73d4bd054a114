package org.msn.dsl.internal.codegen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.msn.Param;

/** The members of one generated class, as they are collected. */
final class JavaClass {
    /** A method holds 64 KB of code, and a class 65,535 constants. This much source stays far below both. */
    private static final int LONGEST_BODY = 20_000;

    private final ParamVariables variables;
    private final JavaNames names;
    private final List<String> members = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final Set<String> types = new HashSet<>();

    JavaClass(ParamVariables variables, JavaNames names) {
        this.variables = variables;
        this.names = names;
    }

    /** Returns the simple name of a type, which the class then imports. */
    String imported(Class<?> type) {
        types.add(type.getName());
        return type.getSimpleName();
    }

    /** The full names of the types that terms have asked for. */
    Set<String> types() {
        return types;
    }

    void add(CharSequence member) {
        members.add(member.toString());
    }

    List<String> members() {
        return Stream.concat(members.stream(), parts.stream()).toList();
    }

    /** Adds a public method that takes the params which its statements read, and returns a call of it. */
    Code method(String comment, String type, String name, List<Code> statements) {
        return method(
                comment,
                type,
                name,
                variables.inOrderOfDeclaration(Code.made("", statements).params()),
                statements);
    }

    Code method(String comment, String type, String name, List<Param> arguments, List<Code> statements) {
        add(Templates.method(
                JavaText.comment(comment).lines().toList(),
                "public static " + type + " " + JavaText.call(name, declared(arguments)),
                lines(statements)));
        return new Code(
                name + "(" + String.join(", ", arguments.stream().map(names::of).toList()) + ")",
                new LinkedHashSet<>(arguments),
                Set.of());
    }

    /** Statements that fill a variable; if they are too long for one method, calls of nested classes that hold them. */
    List<Code> filling(String type, String variable, List<Code> statements) {
        if (statements.stream().mapToInt(statement -> statement.text().length()).sum() <= LONGEST_BODY) {
            return statements;
        }
        List<Code> calls = new ArrayList<>();
        int from = 0;
        int length = 0;
        for (int index = 0; index < statements.size(); index++) {
            length += statements.get(index).text().length();
            if (length > LONGEST_BODY || index == statements.size() - 1) {
                calls.add(part(type, variable, statements.subList(from, index + 1)));
                from = index + 1;
                length = 0;
            }
        }
        return filling(type, variable, calls);
    }

    private Code part(String type, String variable, List<Code> statements) {
        List<Param> params =
                variables.inOrderOfDeclaration(Code.made("", statements).params());
        String name = "Part" + (parts.size() + 1);
        parts.add(Templates.part(
                        name,
                        JavaText.call(
                                "addTo",
                                Stream.concat(Stream.of(type + " " + variable), declared(params).stream())
                                        .toList()),
                        lines(statements))
                .toString());
        String arguments = Stream.concat(Stream.of(variable), params.stream().map(names::of))
                .collect(Collectors.joining(", "));
        return new Code(name + ".addTo(" + arguments + ");", new LinkedHashSet<>(params), Set.of());
    }

    private List<String> declared(List<Param> params) {
        return params.stream().map(param -> "Real " + names.of(param)).toList();
    }

    private static List<String> lines(List<Code> statements) {
        return Stream.concat(
                        Code.made("", statements).locals().stream(),
                        statements.stream().map(Code::text))
                .toList();
    }
}
