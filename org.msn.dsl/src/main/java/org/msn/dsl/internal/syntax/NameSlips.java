package org.msn.dsl.internal.syntax;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;

/** Names that are missing, or need quotes. */
final class NameSlips {
    private static final Pattern REST_OF_NAME = Pattern.compile("(?:(?!->|--|//|/\\*)[^,:;={}\"<>\\v]){1,60}");

    private final SlipSite site;

    NameSlips(SlipSite site) {
        this.site = site;
    }

    Optional<Finding> keywordAsName() {
        Token found = site.found();
        Expectation expected = site.expected();
        boolean newStatement = site.startsLine(0)
                && Keywords.startsStatement(found)
                && !site.token(1).is(",");
        if (found.kind() != Token.Kind.KEYWORD || !expected.name() || !expected.quoted() || newStatement) {
            return Optional.empty();
        }
        String quoted = Names.write(found.text(), false);
        boolean isName = site.mends(found.span(), quoted, 1);
        boolean nameIsMissing = site.mends(found.span(), "name " + found.text(), 1);
        // Where a number or a distribution is due, a keyword more likely means that it is missing.
        boolean valueIsDue = expected.number() || expected.allows("normalized");
        boolean fits = valueIsDue ? (isName && !nameIsMissing) : (isName || !nameIsMissing);
        return Optional.of(Finding.of(found.span(), Message.KEYWORD_AS_NAME, found.text())
                        .fixedBy(quoted))
                .filter(unused -> fits);
    }

    Optional<Finding> arcWithoutName() {
        if (!site.token(-2).is("arc") || !(site.found().is("->") || site.found().is("--"))) {
            return Optional.empty();
        }
        Set<String> taken =
                site.tokens().stream().map(token -> Names.read(token.text())).collect(Collectors.toSet());
        String name = Stream.iterate(1, number -> number + 1)
                .map(number -> "e" + number)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        return Optional.of(Finding.of(site.token(-2).span(), Message.ARC_WITHOUT_NAME, name)
                .fixedBy("arc " + name + ":"));
    }

    /** Such as New York, St. Gallen or a-1, of which the parser has taken the start, or which start with the error. */
    Optional<Finding> unquoted() {
        return Stream.of(-1, 0)
                .filter(first ->
                        first == 0 || (!site.startsLine(0) && site.token(-1).kind() != Token.Kind.QUOTED))
                .flatMap(first -> unquoted(first).stream())
                .findFirst();
    }

    private Optional<Finding> unquoted(int first) {
        Token start = site.token(first);
        Matcher rest = REST_OF_NAME
                .matcher(site.source().text())
                .region(start.offset(), site.source().text().length());
        if (start.kind() == Token.Kind.KEYWORD
                || !rest.lookingAt()
                || rest.end() < site.found().end()) {
            return Optional.empty();
        }
        int last = 0;
        while (site.token(last + 1).end() <= rest.end()
                && site.token(last + 1).kind() != Token.Kind.END
                && (site.token(last + 1).kind() != Token.Kind.KEYWORD
                        || site.token(last).touches(site.token(last + 1)))) {
            last++;
        }
        Span span = Span.between(start.offset(), site.token(last).end());
        String name = site.source().text(span);
        String before = LastStatement.before(site.tokens(), site.index() + first);
        boolean nameIsDue =
                !site.canGoOn().test(before + "1e0") && !site.canGoOn().test(before + "normalized");
        if (!nameIsDue
                || site.found().kind() == Token.Kind.KEYWORD
                || name.matches("[^\\p{L}\\p{N}]*")
                || !site.mends(span, "\"" + name + "\"", 1)) {
            return Optional.empty();
        }
        String list = name.replaceAll("\\h+", ", ");
        return Optional.of(
                !list.equals(name) && site.mends(span, list, 1)
                        ? Finding.of(span, Message.COMMAS_OR_QUOTES, list, name)
                                .fixedBy(list)
                                .fixedBy("\"" + name + "\"")
                        : Finding.of(span, Message.NEEDS_QUOTES, name).fixedBy("\"" + name + "\""));
    }
}
