package org.msn.importer.internal.readers;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The entities of HTML, by which GML and DOT spell characters. */
final class Entities {
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#0*([0-9]{1,7})|#[xX]0*(\\p{XDigit}{1,6})|[A-Za-z][A-Za-z0-9]{1,8});");

    private Entities() {}

    /** An entity that stands for no character stays as it is. */
    static String decode(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
    }

    private static String character(MatchResult entity) {
        if (entity.group(1) == null && entity.group(2) == null) {
            return entity.group().equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(entity.group());
        }
        int code = entity.group(1) == null ? Integer.parseInt(entity.group(2), 16) : Integer.parseInt(entity.group(1));
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
