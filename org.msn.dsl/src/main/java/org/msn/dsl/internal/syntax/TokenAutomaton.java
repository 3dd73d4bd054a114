package org.msn.dsl.internal.syntax;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;

/**
 * Tells, without parsing, where a contextual keyword is a name. So colouring, formatting and the messages for syntax
 * errors agree with the parser, and still work on text that is broken or very long.
 *
 * <p>It is the position automaton (Glushkov's construction) of the grammar. A rule returns to all its callers, so no
 * stack is needed, and it accepts somewhat more than the grammar. It is made deterministic as it runs, after which a
 * token costs one look-up. Threads may share it.
 */
final class TokenAutomaton {
    /** The rules that list the keywords which may be names. */
    static final Set<String> IDENTIFIER_RULES = Set.of("Identifier", "IdentifierButAll");

    /** The rule for the nodes after 'connect', among which 'all' is always the keyword. */
    private static final String NAME_BUT_ALL = "NameButAll";

    /** Rules that count as one token, so that each call of them keeps its own context. */
    private static final Map<String, Set<Token.Kind>> TOKEN_RULES = Map.of(
            "Identifier",
            Set.of(Token.Kind.NAME),
            NAME_BUT_ALL,
            Set.of(Token.Kind.NAME, Token.Kind.QUOTED, Token.Kind.NUMBER),
            "Word",
            Set.of(Token.Kind.NAME, Token.Kind.QUOTED),
            "Name",
            Set.of(Token.Kind.NAME, Token.Kind.QUOTED, Token.Kind.NUMBER),
            "STRING",
            Set.of(Token.Kind.QUOTED));

    private static final Supplier<TokenAutomaton> OF_LANGUAGE =
            Suppliers.memoize(() -> new TokenAutomaton(loadGrammar()));

    private final Set<String> contextual;
    private final Set<AbstractElement> positions = new HashSet<>();
    private final SetMultimap<AbstractElement, AbstractElement> follow = HashMultimap.create();
    private final Map<AbstractRule, Ends> rules = new HashMap<>();
    private final Map<Set<AbstractElement>, GrammarState> states = new ConcurrentHashMap<>();
    private final Set<AbstractElement> lastOfText;
    private final GrammarState start;

    /** The positions at which a part of the grammar can start and end, and whether it can be empty. */
    private record Ends(Set<AbstractElement> first, Set<AbstractElement> last, boolean optional) {
        static final Ends EMPTY = new Ends(Set.of(), Set.of(), true);
        static final Ends IMPOSSIBLE = new Ends(Set.of(), Set.of(), false);
    }

    TokenAutomaton(Grammar grammar) {
        contextual = grammar.getRules().stream()
                .filter(rule -> IDENTIFIER_RULES.contains(rule.getName()))
                .flatMap(rule -> GrammarUtil.containedKeywords(rule).stream())
                .map(Keyword::getValue)
                .collect(Collectors.toUnmodifiableSet());
        AbstractRule entry = grammar.getRules().get(0);
        rules.put(entry, Ends.IMPOSSIBLE);
        // Rules are recursive, so their ends grow until they reach a fixed point.
        Map<AbstractRule, Ends> before = Map.of();
        while (!before.equals(rules)) {
            before = Map.copyOf(rules);
            before.keySet().forEach(rule -> rules.put(rule, analyse(rule.getAlternatives())));
        }
        Ends whole = Objects.requireNonNull(rules.get(entry));
        lastOfText = whole.last();
        start = new GrammarState(Set.of(), whole.first());
    }

    static TokenAutomaton ofLanguage() {
        return OF_LANGUAGE.get();
    }

    /** Tokens are needed where there is no injector to ask for the grammar. */
    private static Grammar loadGrammar() {
        String path = "/org/msn/dsl/internal/Msn.xtextbin";
        XtextPackage.eINSTANCE.eClass();
        Resource resource = new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI(path));
        try (InputStream bytes = Objects.requireNonNull(TokenAutomaton.class.getResourceAsStream(path), path)) {
            resource.load(bytes, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (Grammar) resource.getContents().get(0);
    }

    boolean isContextual(String word) {
        return contextual.contains(word);
    }

    /** Passes tokens on, with each contextual keyword that stands for a name as a name. */
    Iterator<Token> classify(Iterator<Token> tokens) {
        return new Classifier(tokens, start);
    }

    /** The same for tokens that follow those which led to a state. */
    TokenReader classify(Iterator<Token> tokens, GrammarState from) {
        return new Classifier(tokens, from);
    }

    GrammarState start() {
        return start;
    }

    private Ends analyse(AbstractElement element) {
        Ends ends = analyseOnce(element);
        if (GrammarUtil.isMultipleCardinality(element)) {
            ends.last().forEach(last -> follow.putAll(last, ends.first()));
        }
        return new Ends(ends.first(), ends.last(), ends.optional() || GrammarUtil.isOptionalCardinality(element));
    }

    private Ends analyseOnce(AbstractElement element) {
        if (element instanceof RuleCall call
                && !(call.getRule() instanceof TerminalRule)
                && !TOKEN_RULES.containsKey(call.getRule().getName())) {
            return rules.computeIfAbsent(call.getRule(), unused -> Ends.IMPOSSIBLE);
        }
        if (element instanceof Keyword || element instanceof RuleCall) {
            positions.add(element);
            return new Ends(Set.of(element), Set.of(element), false);
        }
        // An assignment or a cross-reference has one part, and an action has none.
        Stream<Ends> parts = EcoreUtil2.typeSelect(element.eContents(), AbstractElement.class).stream()
                .map(this::analyse);
        return element instanceof Alternatives
                ? parts.reduce(Ends.IMPOSSIBLE, TokenAutomaton::either)
                : parts.reduce(Ends.EMPTY, this::sequence);
    }

    private static Ends either(Ends a, Ends b) {
        return new Ends(union(a.first(), b.first()), union(a.last(), b.last()), a.optional() || b.optional());
    }

    private Ends sequence(Ends a, Ends b) {
        a.last().forEach(last -> follow.putAll(last, b.first()));
        return new Ends(
                a.optional() ? union(a.first(), b.first()) : a.first(),
                b.optional() ? union(a.last(), b.last()) : b.last(),
                a.optional() && b.optional());
    }

    private static Set<AbstractElement> union(Set<AbstractElement> a, Set<AbstractElement> b) {
        return Set.copyOf(Sets.union(a, b));
    }

    private static boolean matches(AbstractElement position, Token token) {
        if (position instanceof RuleCall call) {
            // The terminals that are not listed are the parts of numbers.
            return TOKEN_RULES
                    .getOrDefault(call.getRule().getName(), Set.of(Token.Kind.NUMBER))
                    .contains(token.kind());
        }
        return token.kind() != Token.Kind.NAME && token.is(((Keyword) position).getValue());
    }

    private static Set<AbstractElement> matching(Set<AbstractElement> candidates, Token token) {
        return candidates.stream().filter(position -> matches(position, token)).collect(Collectors.toUnmodifiableSet());
    }

    /** After a token that does not fit, it goes on from wherever the grammar has such a token. */
    private GrammarState after(GrammarState state, Token token) {
        boolean spelt = token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.SYMBOL;
        return state.transitions().computeIfAbsent(spelt ? token.text() : token.kind(), unused -> {
            Set<AbstractElement> fitting = matching(state.next(), token);
            return states.computeIfAbsent(fitting.isEmpty() ? matching(positions, token) : fitting, this::state);
        });
    }

    private GrammarState state(Set<AbstractElement> current) {
        return new GrammarState(
                current,
                current.stream()
                        .flatMap(position -> follow.get(position).stream())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private boolean allows(GrammarState state, Token token) {
        return token.kind() == Token.Kind.END
                ? !Collections.disjoint(state.current(), lastOfText)
                : state.next().stream().anyMatch(position -> matches(position, token) && !excludes(position, token));
    }

    private static boolean excludes(AbstractElement position, Token token) {
        return token.is("all")
                && position instanceof RuleCall call
                && call.getRule().getName().equals(NAME_BUT_ALL);
    }

    private static Token asName(Token token) {
        return new Token(Token.Kind.NAME, token.text(), token.offset());
    }

    /** One run over a text. */
    private final class Classifier implements TokenReader {
        private final Iterator<Token> tokens;
        private final Deque<Token> ahead = new ArrayDeque<>();
        private GrammarState state;

        Classifier(Iterator<Token> tokens, GrammarState from) {
            this.tokens = tokens;
            state = from;
        }

        @Override
        public GrammarState state() {
            return state;
        }

        @Override
        public boolean hasNext() {
            return !ahead.isEmpty() || tokens.hasNext();
        }

        @Override
        public Token next() {
            Token token = ahead.isEmpty() ? tokens.next() : ahead.remove();
            if (token.isHidden()) {
                return token;
            }
            Token classified = token.kind() == Token.Kind.KEYWORD && isContextual(token.text()) && isName(token)
                    ? asName(token)
                    : token;
            state = after(state, classified);
            return classified;
        }

        /** Where both would fit, it is the keyword if the next token can follow that. */
        private boolean isName(Token word) {
            if (!allows(state, asName(word))) {
                return false;
            }
            if (!allows(state, word)) {
                return true;
            }
            Token next = peek();
            GrammarState afterKeyword = after(state, word);
            return !allows(afterKeyword, next) && !(isContextual(next.text()) && allows(afterKeyword, asName(next)));
        }

        /** The tokens that are held ahead end with the first that is not hidden, so none are left by now. */
        private Token peek() {
            do {
                ahead.add(tokens.next());
            } while (ahead.getLast().isHidden());
            return ahead.getLast();
        }
    }
}
