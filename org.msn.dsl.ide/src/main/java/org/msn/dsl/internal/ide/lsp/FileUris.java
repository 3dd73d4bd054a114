package org.msn.dsl.internal.ide.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code file:} URIs as clients write them, who differ in what they escape. */
final class FileUris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost|([^/]*)))?(/.*)");

    /** A document's URI has no query or fragment, so even {@code ?} and {@code #} are part of a name. */
    private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:.%-]|%(?!\\p{XDigit}{2})");

    private FileUris() {}

    /** None if the URI has another scheme, or names no file of this system. */
    static Optional<Path> file(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String path = UNESCAPED
                .matcher(parts.group(2))
                .replaceAll(found ->
                        HexFormat.of().withPrefix("%").formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
        try {
            return Optional.of(Path.of(URI.create("file://" + Objects.requireNonNullElse(parts.group(1), "") + path)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
