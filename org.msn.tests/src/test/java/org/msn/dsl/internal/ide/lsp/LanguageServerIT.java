package org.msn.dsl.internal.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.msn.testing.Models;

/** Drives {@code msn lsp} over its standard input and output, in plain JSON, as a client that names no root folder. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageServerIT {
    private static final String LIBRARY = "// Hours between faults.\nparam mtbf = 8760\n";
    private static final String MODEL = """
            import "lib.msn"
            network N {
              node s, 東京
              arc e: s -> 東京 capacity binary(1, 1 - 1/mtbf)
            }
            """;

    private final Deque<JsonObject> notices = new ArrayDeque<>();
    private Process process;
    private String uri;
    private String libraryUri;
    private int requests;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        Path home = Files.createDirectory(folder.resolve("my models #1"));
        libraryUri = Files.writeString(home.resolve("lib.msn"), LIBRARY).toUri().toString();
        uri = home.resolve("unsaved.msn").toUri().toString();
        process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-jar",
                        Models.ROOT.resolve("org.msn.cli/target/msn.jar").toString(),
                        "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertTrue(ask(
                        "initialize",
                        "{capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}}}}")
                .contains("\"renameProvider\":true"));
        tell("initialized", "{}");
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: 'msn', version: 1, text: %s}}"
                        .formatted(uri, new JsonPrimitive(MODEL)));
        assertEquals(List.of(), nextDiagnostics());
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    private String ask(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(++requests, method, params));
        JsonObject message = receive();
        for (; !message.has("id"); message = receive()) {
            notices.add(message);
        }
        assertEquals(requests, message.get("id").getAsInt());
        return String.valueOf(message.get(message.has("error") ? "error" : "result"));
    }

    private void tell(String method, String params) throws IOException {
        send("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, params));
    }

    private void send(String lenientJson) throws IOException {
        byte[] body = JsonParser.parseString(lenientJson).toString().getBytes(StandardCharsets.UTF_8);
        process.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        process.getOutputStream().write(body);
        process.getOutputStream().flush();
    }

    /** It fails on any output that is not a message. */
    private JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = process.getInputStream().read();
            assertTrue(next >= 0, "The server has ended");
            header.append((char) next);
        }
        int length = Integer.parseInt(
                header.toString().replace("Content-Length:", "").strip());
        return JsonParser.parseString(new String(process.getInputStream().readNBytes(length), StandardCharsets.UTF_8))
                .getAsJsonObject();
    }

    private String askAt(String method, int line, int character, String more) throws Exception {
        return ask(
                "textDocument/" + method,
                "{textDocument: {uri: '%s'}, position: {line: %d, character: %d} %s}"
                        .formatted(uri, line, character, more));
    }

    private static String range(int line, int from, int to) {
        return "{\"start\":{\"line\":%1$d,\"character\":%2$d},\"end\":{\"line\":%1$d,\"character\":%3$d}}"
                .formatted(line, from, to);
    }

    private List<String> nextDiagnostics() throws IOException {
        return (notices.isEmpty() ? receive() : notices.remove())
                .getAsJsonObject("params").getAsJsonArray("diagnostics").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(found -> found.getAsJsonObject("range")
                                        .getAsJsonObject("start")
                                        .get("character") + ": "
                                + found.get("message").getAsString())
                        .toList();
    }

    private static void assertHas(String part, String answer) {
        assertTrue(answer.contains(part), answer);
    }

    @Test
    void marksAndFixesASlipAsTheTextChanges() throws Exception {
        tell(
                "textDocument/didChange",
                "{textDocument: {uri: '%s', version: 2}, contentChanges: [{range: %s, text: 'capacty'}]}"
                        .formatted(uri, range(3, 17, 25)));
        assertEquals(List.of("17: 'capacty' is not a keyword. Did you mean 'capacity'?"), nextDiagnostics());
        assertHas(
                "{\"range\":" + range(3, 17, 24) + ",\"newText\":\"capacity\"}",
                ask(
                        "textDocument/codeAction",
                        "{textDocument: {uri: '%s'}, range: %s, context: {diagnostics: []}}"
                                .formatted(uri, range(3, 18, 18))));
        tell("textDocument/didClose", "{textDocument: {uri: '%s'}}".formatted(uri));
        assertEquals(List.of(), nextDiagnostics());
    }

    @Test
    void answersEachRequestAndEndsCleanly() throws Exception {
        assertHas("\"label\":\"東京\"", askAt("completion", 3, 14, ""));
        assertHas("arc ${1:name}: ${2:tail}", askAt("completion", 4, 0, ""));
        assertHas("Hours between faults.\\n\\nValue: 8760", askAt("hover", 3, 44, ""));
        assertEquals(
                "[{\"uri\":\"" + libraryUri + "\",\"range\":" + range(1, 6, 10) + "}]", askAt("definition", 3, 44, ""));
        assertEquals(
                "[{\"uri\":\"" + uri + "\",\"range\":" + range(3, 42, 46) + "}]",
                askAt("references", 3, 44, ", context: {includeDeclaration: false}"));
        assertHas(range(2, 10, 12), askAt("documentHighlight", 3, 15, ""));
        assertHas(
                "\"" + libraryUri + "\":[{\"range\":" + range(1, 6, 10) + ",\"newText\":\"life\"}]",
                askAt("rename", 3, 44, ", newName: 'life'"));
        assertHas("is taken", askAt("rename", 3, 6, ", newName: 's'"));
        assertHas(
                "{\"range\":" + range(3, 16, 17) + ",\"newText\":\"  \"}",
                askAt("formatting", 0, 0, ", options: {tabSize: 2, insertSpaces: true}"));
        assertHas("\"detail\":\"s -> 東京\"", askAt("documentSymbol", 0, 0, ""));
        assertEquals("[{\"startLine\":1,\"endLine\":4}]", askAt("foldingRange", 0, 0, ""));

        assertEquals("null", ask("shutdown", "null"));
        tell("exit", "null");
        assertEquals(0, process.waitFor());
    }

    @Test
    void endsWhenItsClientGoesAway() throws Exception {
        process.getOutputStream().close();
        assertEquals(1, process.waitFor());
    }
}
