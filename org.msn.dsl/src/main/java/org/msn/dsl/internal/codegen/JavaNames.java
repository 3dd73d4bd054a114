package org.msn.dsl.internal.codegen;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.msn.dsl.internal.msn.Named;

/** Gives the things of one model names that Java takes, each different from all the others. */
public final class JavaNames {
    private static final int LONGEST = 60;

    private static final Set<String> KEYWORDS = words("""
            abstract assert boolean break byte case catch char class const continue default do double else enum extends
            false final finally float for goto if implements import instanceof int interface long native new null
            package private protected public return short static strictfp super switch synchronized this throw throws
            transient true try void volatile while yield _""");

    /** The methods of every object, and the names that the generated code uses for its own. */
    private static final Set<String> RESERVED = words("""
            clone equals finalize getClass hashCode notify notifyAll toString wait
            arguments demands main network print range rows solver summingToOne withRest""");

    private final Set<String> taken = new HashSet<>();
    private final Map<Object, String> given = new HashMap<>();

    private static Set<String> words(String text) {
        return Set.copyOf(Splitter.on(CharMatcher.whitespace()).splitToList(text));
    }

    /** The name of a method or a variable. The same thing always gets the same. */
    String of(Named thing) {
        return of(thing, thing.getName(), thing.eClass().getName().replace("Named", ""));
    }

    /** The name of something else that belongs to a thing. */
    String of(Named thing, String role) {
        return of(List.of(thing, role), thing.getName() + " " + role, role);
    }

    String of(Object key, String wanted, String kind) {
        return given.computeIfAbsent(key, unused -> {
            String name = lowerFirst(camel(wanted));
            if (name.isEmpty() || !Character.isJavaIdentifierStart(name.charAt(0))) {
                name = lowerFirst(kind) + name;
            }
            if (KEYWORDS.contains(name) || RESERVED.contains(name) || taken.contains(name)) {
                name += camel(kind);
            }
            String free = name;
            for (int number = 2; !taken.add(free); number++) {
                free = name + number;
            }
            return JavaText.ascii(free);
        });
    }

    /**
     * The class for a file. It is the name of a file too, so it is in ASCII, and its ending keeps it from Java's own.
     */
    static String ofClass(Path file) {
        String name = camel(withoutAccents(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")));
        return (name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Msn" : "") + name + "Model";
    }

    /** The package that the folders below {@code src/main/msn} spell, or else {@code models}. */
    static String ofPackage(Path file) {
        List<String> folders = new ArrayList<>();
        Objects.requireNonNull(file.toAbsolutePath().normalize().getParent())
                .forEach(folder -> folders.add(folder.toString()));
        int root = Collections.lastIndexOfSubList(folders, List.of("src", "main", "msn"));
        if (root < 0 || root + 3 == folders.size()) {
            return "models";
        }
        return folders.stream()
                .skip(root + 3L)
                .map(folder -> withoutAccents(folder).replaceAll("\\W", "_"))
                .map(part -> isPackage(part) ? part : "_" + part)
                .collect(Collectors.joining("."));
    }

    public static boolean isPackage(String name) {
        return !name.matches("java(\\..*)?")
                && Splitter.on('.')
                        .splitToStream(name)
                        .allMatch(part -> part.matches("[A-Za-z_]\\w*") && !KEYWORDS.contains(part));
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{ASCII}]", " ");
    }

    private static String camel(String text) {
        StringBuilder name = new StringBuilder();
        boolean startsWord = true;
        for (int i = 0; i < text.length() && name.length() < LONGEST; i++) {
            char c = text.charAt(i);
            // Only letters that every Java from 17 on knows can be taken as they are.
            boolean kept = Character.isLetterOrDigit(c) && Character.isJavaIdentifierPart(c);
            name.append(kept ? String.valueOf(startsWord ? Character.toUpperCase(c) : c) : "");
            startsWord = !kept;
        }
        return name.toString();
    }

    private static String lowerFirst(String name) {
        boolean allCapitals = name.chars().noneMatch(Character::isLowerCase);
        int length = allCapitals ? name.length() : 1;
        return name.substring(0, length).toLowerCase(Locale.ROOT) + name.substring(length);
    }
}
