package org.msn.release;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Lists all that a program can rely on when it compiles against a type, or links to it. */
final class Signatures {
    private Signatures() {}

    static Stream<String> of(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return Stream.empty();
        }
        List<String> lines = new ArrayList<>();
        lines.add(kind(type) + Arrays.toString(type.getTypeParameters()).replace("[]", ""));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(name -> !name.equals("java.lang.Object") && !name.contains(".internal."))
                .forEach(name -> lines.add("is a " + name));
        Arrays.stream(type.getConstructors()).forEach(each -> lines.add(member(type, each.toGenericString())));
        Arrays.stream(type.getFields()).forEach(each -> lines.add(member(type, each.toGenericString())));
        Arrays.stream(type.getMethods())
                .filter(Signatures::isOurs)
                .forEach(each -> lines.add(member(each.getDeclaringClass(), each.toGenericString())));
        if (type.isInterface() && !type.isSealed()) {
            // One more abstract method would break every class that implements it.
            lines.add("is implemented by "
                    + Arrays.stream(type.getMethods())
                            .filter(each -> Modifier.isAbstract(each.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        } else if (type.getConstructors().length > 0 && !Modifier.isFinal(type.getModifiers())) {
            lines.add("can be extended");
        }
        return lines.stream().map(line -> (type.getName() + ": " + line).replace("java.lang.", ""));
    }

    private static boolean isOurs(Member member) {
        return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith("org.msn.");
    }

    private static String kind(Class<?> type) {
        return type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    /** Without the modifiers that a caller cannot notice. */
    private static String member(Class<?> owner, String signature) {
        return signature
                .replaceAll("\\b(public|final|abstract|default|synchronized) ", "")
                .replace(owner.getName() + ".", "");
    }
}
