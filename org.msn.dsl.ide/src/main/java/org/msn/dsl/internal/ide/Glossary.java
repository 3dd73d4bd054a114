package org.msn.dsl.internal.ide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** What the language's own words mean, for hovers and completion. */
public final class Glossary {
    private static final Properties MEANINGS = load();

    private Glossary() {}

    /** The meaning of a keyword, a function, a form of distribution or a report word. */
    public static Optional<String> meaning(String word) {
        return Optional.ofNullable(MEANINGS.getProperty(word));
    }

    private static Properties load() {
        Properties meanings = new Properties();
        try (InputStream in = Objects.requireNonNull(Glossary.class.getResourceAsStream("glossary.properties"))) {
            meanings.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return meanings;
    }
}
