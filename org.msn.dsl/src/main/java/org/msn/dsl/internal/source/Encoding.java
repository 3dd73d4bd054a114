package org.msn.dsl.internal.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a file's text was stored, so that it can be stored that way again.
 *
 * @param marked whether it starts with a byte-order mark
 * @param guessed whether nothing in the file says so
 */
public record Encoding(Charset charset, boolean marked, boolean guessed) {
    static final Encoding USUAL = new Encoding(StandardCharsets.UTF_8, false, false);
    public static final Encoding GUESSED = new Encoding(Charset.forName("windows-1252"), false, true);
    static final String MARK = "\uFEFF";

    public String mark() {
        return marked ? MARK : "";
    }
}
