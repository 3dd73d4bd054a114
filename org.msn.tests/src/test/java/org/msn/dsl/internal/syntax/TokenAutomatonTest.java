package org.msn.dsl.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextStandaloneSetup;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hard cases for contextual keywords, in a small grammar that has them all. */
class TokenAutomatonTest {
    private static final String GRAMMAR = """
            grammar Sample
            generate sample "urn:sample"
            Model: statements+=Statement*;
            Statement:
                {Statement} 'continuous'
                | {Statement} 'minimize' 'price'
                | 'option' name=Word 'price' price=Sum
                | 'capacity' ('markov' '{' rate=Sum '}' | name=Word)
                | 'connect' (all?='all' | names+=Word (',' names+=Word)* 'to' (all?='all' | name=Word));
            Sum: terms+=Term ('+' terms+=Term)*;
            Term: name=Word | '(' sum=Sum ')';
            Word: Identifier;
            Identifier: ID | 'continuous' | 'minimize' | 'price' | 'option' | 'markov' | 'connect' | 'all';
            terminal ID: 'a'..'z'+;
            """;

    private static final TokenAutomaton AUTOMATON = automaton();

    private static TokenAutomaton automaton() {
        XtextResourceSet set =
                new XtextStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(XtextResourceSet.class);
        Resource resource = set.createResource(URI.createURI("sample.xtext"));
        assertDoesNotThrow(
                () -> resource.load(new ByteArrayInputStream(GRAMMAR.getBytes(StandardCharsets.UTF_8)), Map.of()));
        return new TokenAutomaton((Grammar) resource.getContents().get(0));
    }

    /** In each text, the words in capitals are to be read as keywords, and the others as names. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "CONTINUOUS CONTINUOUS",
                "MINIMIZE PRICE CONTINUOUS",
                "OPTION price PRICE continuous CONTINUOUS",
                "OPTION option PRICE ( price + ( all ) ) MINIMIZE PRICE",
                "CAPACITY MARKOV { markov } CAPACITY markov CONTINUOUS",
                "CAPACITY markov",
                "CONNECT ALL",
                "CONNECT ALL CONNECT connect , all TO ALL CONTINUOUS",
                "CONNECT continuous TO continuous",
                "OPTION ) ) PRICE price CONTINUOUS"
            })
    void tellsKeywordsFromNames(String marked) {
        List<Token> tokens = new ArrayList<>();
        for (String word : Splitter.on(' ').split(marked.toLowerCase(Locale.ROOT))) {
            tokens.add(new Token(word.length() > 1 ? Token.Kind.KEYWORD : Token.Kind.SYMBOL, word, 0));
            tokens.add(new Token(Token.Kind.SPACE, " ", 0));
        }
        tokens.add(new Token(Token.Kind.END, "", 0));
        assertEquals(
                marked + " ",
                Streams.stream(AUTOMATON.classify(tokens.iterator()))
                        .map(token -> token.kind() == Token.Kind.KEYWORD
                                ? token.text().toUpperCase(Locale.ROOT)
                                : token.text())
                        .collect(Collectors.joining()));
    }
}
