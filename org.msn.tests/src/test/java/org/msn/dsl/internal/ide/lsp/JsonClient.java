package org.msn.dsl.internal.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A client of the language server, in plain JSON. */
final class JsonClient {
    private final InputStream in;
    private final OutputStream out;
    private final Deque<JsonObject> notices = new ArrayDeque<>();
    private int requests;

    JsonClient(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    /** Returns the result, or else the error. */
    String ask(String method, String params) throws IOException {
        request(method, params);
        return answer();
    }

    void request(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(++requests, method, params));
    }

    String answer() throws IOException {
        JsonObject message = receive();
        for (; message.has("method"); message = receive()) {
            notices.add(message);
        }
        assertEquals(requests, message.get("id").getAsInt());
        return String.valueOf(message.get(message.has("error") ? "error" : "result"));
    }

    void tell(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params));
    }

    void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: 'msn', version: 1, text: %s}}"
                        .formatted(uri, new JsonPrimitive(text)));
    }

    /** The params of the server's next notice or request, which must be of this method. A request gets the result. */
    JsonObject next(String method, String result) throws IOException {
        JsonObject message = notices.isEmpty() ? receive() : notices.remove();
        assertEquals(method, message.get("method").getAsString());
        if (message.has("id")) {
            send("{jsonrpc: '2.0', id: %s, result: %s}".formatted(message.get("id"), result));
        }
        return message.getAsJsonObject("params");
    }

    /** Each as its column and its message. */
    List<String> nextDiagnostics() throws IOException {
        return next("textDocument/publishDiagnostics", "null").getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(found ->
                        found.getAsJsonObject("range").getAsJsonObject("start").get("character") + ": "
                                + found.get("message").getAsString())
                .toList();
    }

    private void send(String lenientJson) throws IOException {
        byte[] body = JsonParser.parseString(lenientJson).toString().getBytes(StandardCharsets.UTF_8);
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
        out.flush();
    }

    /** It fails on any output that is not a message. */
    private JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            assertTrue(next >= 0, "The server has ended");
            header.append((char) next);
        }
        int length = Integer.parseInt(
                header.toString().replace("Content-Length:", "").strip());
        return JsonParser.parseString(new String(in.readNBytes(length), StandardCharsets.UTF_8))
                .getAsJsonObject();
    }
}
