package org.msn.dsl.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.msn.dsl.internal.problems.InputLimits;
import org.msn.dsl.internal.problems.Message;

/** The one place where bytes become text. */
public final class SourceReader {
    private static final int MAX_BYTES = InputLimits.FILE_MEGABYTES << 20;
    private static final int BYTES_TO_SNIFF = 8192;

    /** A declaration that can be read byte by byte is wrong if it says UTF-16, as many programs have it say. */
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf|.*ascii)(\\p{Alpha}[\\w-]*)");

    private SourceReader() {}

    /**
     * Reads a file.
     *
     * @throws SourceException if it is missing, cannot be read, is too large or is no text
     */
    public static SourceText read(Path file) throws SourceException {
        if (Files.isDirectory(file)) {
            throw new SourceException(Message.NOT_A_FILE, file);
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(file, bytes);
        } catch (SourceException e) {
            throw e;
        } catch (NoSuchFileException e) {
            throw new SourceException(Message.NO_SUCH_FILE, file);
        } catch (AccessDeniedException e) {
            throw new SourceException(Message.UNREADABLE_FILE, file, "permission denied");
        } catch (IOException e) {
            throw new SourceException(Message.UNREADABLE_FILE, file, String.valueOf(e.getMessage()));
        }
    }

    /**
     * Reads the bytes of a file from a stream.
     *
     * @throws SourceException if they are too many, or no text
     * @throws IOException if the stream fails
     */
    public static SourceText read(Path file, InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new SourceException(Message.FILE_TOO_LARGE, file, InputLimits.FILE_MEGABYTES);
        }
        Encoding encoding;
        String text;
        try {
            Charset charset = statedCharset(bytes);
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            encoding = new Encoding(charset, text.startsWith(Encoding.MARK), false);
        } catch (CharacterCodingException e) {
            encoding = Encoding.GUESSED;
            text = new String(bytes, encoding.charset());
        }
        if (looksBinary(text)) {
            throw new SourceException(Message.BINARY_FILE, file);
        }
        return new SourceText(file, text.substring(encoding.mark().length()), encoding);
    }

    /** By a byte-order mark, the zeros of UTF-16, or the declaration of an XML file. */
    private static Charset statedCharset(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        if (start.matches("(?s)(\u00FE\u00FF|(\0[^\0]){4}).*")) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.matches("(?s)(\u00FF\u00FE|([^\0]\0){4}).*")) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declared = XML_ENCODING.matcher(start);
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
    }

    private static boolean looksBinary(String text) {
        long controls = text.chars()
                .limit(BYTES_TO_SNIFF)
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        return text.indexOf('\0') >= 0 || controls > 2 + Math.min(text.length(), BYTES_TO_SNIFF) / 50;
    }
}
