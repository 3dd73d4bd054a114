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
import org.msn.dsl.internal.Limits;
import org.msn.dsl.internal.problems.Message;

/** The one place where bytes become text. */
public final class SourceReader {
    private static final int MAX_BYTES = Limits.FILE_MEGABYTES << 20;
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final int BYTES_TO_SNIFF = 8192;

    private SourceReader() {}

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

    public static SourceText read(Path file, InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new SourceException(Message.FILE_TOO_LARGE, file, Limits.FILE_MEGABYTES);
        }
        Charset charset = hasUtf16Mark(bytes) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        String text;
        boolean guessed = false;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
            guessed = true;
        }
        if (looksBinary(text)) {
            throw new SourceException(Message.BINARY_FILE, file);
        }
        return new SourceText(file, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text, guessed);
    }

    private static boolean hasUtf16Mark(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        return mark == 0xFEFF || mark == 0xFFFE;
    }

    private static boolean looksBinary(String text) {
        long controls = text.chars()
                .limit(BYTES_TO_SNIFF)
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        return text.indexOf('\0') >= 0 || controls > 2 + Math.min(text.length(), BYTES_TO_SNIFF) / 50;
    }
}
