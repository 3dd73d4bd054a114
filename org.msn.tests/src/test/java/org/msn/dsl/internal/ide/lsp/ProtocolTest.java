package org.msn.dsl.internal.ide.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the protocol asks of any server, with clients that can do more or less. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProtocolTest {
    private static final String SLIP = "network N { node s, t arc e: s -> t capacty fixed(1) }";
    private static final String DOCUMENT = "textDocument: {uri: 'untitled:1'}";
    private static final String AT_THE_SLIP =
            DOCUMENT + ", range: {start: {line: 0, character: 38}, end: {line: 0, character: 38}}";

    @TempDir
    Path folder;

    private Pipe toServer;
    private FutureTask<Boolean> server;
    private JsonClient client;

    @BeforeEach
    void start() throws IOException {
        toServer = Pipe.open();
        Pipe toClient = Pipe.open();
        server = new FutureTask<>(() -> MsnLanguageServer.serve(
                Channels.newInputStream(toServer.source()), Channels.newOutputStream(toClient.sink())));
        new Thread(server).start();
        client = new JsonClient(Channels.newInputStream(toClient.source()), Channels.newOutputStream(toServer.sink()));
    }

    @AfterEach
    void stop() throws Exception {
        toServer.sink().close();
        server.get();
    }

    private String initialize(String capabilities) throws IOException {
        String offers = client.ask("initialize", "{capabilities: {" + capabilities + "}}");
        client.tell("initialized", "{}");
        return offers;
    }

    private static void assertHas(String part, Object answer) {
        assertTrue(answer.toString().contains(part), answer::toString);
    }

    @Test
    void servesOnlyBetweenInitializeAndShutdown() throws Exception {
        client.open("untitled:1", SLIP);
        assertHas("\"code\":-32002", client.ask("textDocument/foldingRange", "{" + DOCUMENT + "}"));
        assertHas("\"code\":-32002", client.ask("shutdown", "null"));
        initialize("");
        assertHas("\"code\":-32600", initialize(""));
        assertHas("is not open", client.ask("textDocument/foldingRange", "{" + DOCUMENT + "}"));
        client.open("untitled:1", SLIP);
        assertEquals("[]", client.ask("textDocument/foldingRange", "{" + DOCUMENT + "}"));
        assertEquals("null", client.ask("shutdown", "null"));
        assertHas("\"code\":-32600", client.ask("textDocument/foldingRange", "{" + DOCUMENT + "}"));
        client.tell("exit", "null");
        assertTrue(server.get());
    }

    @Test
    void anExitBeforeInitializeEndsItUncleanly() throws Exception {
        client.tell("exit", "null");
        assertFalse(server.get());
    }

    @Test
    void asksTheClientToWatchModelsAndTables() throws IOException {
        initialize("workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}");
        JsonObject registration = client.next("client/registerCapability", "null")
                .getAsJsonArray("registrations")
                .get(0)
                .getAsJsonObject();
        assertEquals(
                "workspace/didChangeWatchedFiles", registration.get("method").getAsString());
        List<PathMatcher> globs =
                registration.getAsJsonObject("registerOptions").getAsJsonArray("watchers").asList().stream()
                        .map(watcher ->
                                watcher.getAsJsonObject().get("globPattern").getAsString())
                        .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
                        .toList();
        assertEquals(
                List.of("a.msn", "b/A.MSN", "hours.csv", "HOURS.CSV"),
                Stream.of("a.msn", "b/A.MSN", "hours.csv", "HOURS.CSV", "A.java")
                        .filter(name -> globs.stream().anyMatch(glob -> glob.matches(folder.resolve(name))))
                        .toList());
    }

    /** A file may be seen half written, so other diagnostics can come first. */
    private void awaitDiagnostics(String part) throws IOException {
        String found;
        do {
            found = client.nextDiagnostics().toString();
        } while (!found.contains(part));
    }

    @Test
    void followsAnImportOnDiskThoughTheClientWatchesNothing() throws IOException {
        initialize("");
        client.open(folder.resolve("models/a.msn").toUri().toString(), "import \"../lib.msn\" param q = p");
        assertHas("lib.msn", client.nextDiagnostics());
        Path library = Files.writeString(folder.resolve("lib.msn"), "param p = 1");
        awaitDiagnostics("[]");
        Files.writeString(library, "param p = 1 / 0");
        awaitDiagnostics("division by 0");
    }

    @Test
    void followsATableOnDisk() throws IOException {
        initialize("");
        client.open(folder.resolve("a.msn").toUri().toString(), "random load from \"hours.csv\"");
        assertHas("hours.csv", client.nextDiagnostics());
        Path table = Files.writeString(folder.resolve("hours.csv"), "load\n1\n2\n");
        awaitDiagnostics("[]");
        Files.writeString(table, "load\n1\nplenty\n");
        awaitDiagnostics("plenty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file://%s/[a] #1 5%%",
                "file://localhost%s/%%5Ba%%5d%%20%%231%%205%%25",
                "FILE:%s/[a]%%20#1 5%%25"
            })
    void findsTheFolderOfADocumentHoweverItsUriIsSpelt(String spelling) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("[a] #1 5%")).resolve("lib.msn"), "param p = 1");
        initialize("");
        client.open(spelling.formatted(folder) + "/a.msn", "import \"lib.msn\" param q = p");
        assertEquals(List.of(), client.nextDiagnostics());
    }

    @Test
    void keepsADecomposedAccentInAUriAndTakesNoOtherHostForThisOne() {
        assertEquals(
                "/u%CC%88%F0%9F%98%80",
                FileUris.file("file:///u\u0308\uD83D\uDE00")
                        .orElseThrow()
                        .toUri()
                        .getRawPath());
        assertTrue(FileUris.file("file://elsewhere/a.msn").isEmpty());
    }

    @Test
    void aPlainClientGetsAFlatOutlineOfTheOldKindsAndNoFixThatItCannotApply() throws IOException {
        initialize("");
        client.open("untitled:1", "network N { node s hazard H probability 1% fails s }");
        assertEquals(
                List.of("\"N\" 5 null", "\"s\" 13 \"N\"", "\"H\" 17 \"N\""),
                JsonParser.parseString(client.ask("textDocument/documentSymbol", "{" + DOCUMENT + "}"))
                        .getAsJsonArray()
                        .asList()
                        .stream()
                        .map(each -> each.getAsJsonObject())
                        .map(each -> each.get("name") + " " + each.get("kind") + " " + each.get("containerName"))
                        .toList());
        client.open("untitled:1", SLIP);
        assertEquals("[]", client.ask("textDocument/codeAction", "{" + AT_THE_SLIP + ", context: {diagnostics: []}}"));
    }

    @Test
    void aClientWithoutCodeActionsGetsAFixAsACommand() throws IOException {
        assertHas("msn.applyFix", initialize("workspace: {applyEdit: true}"));
        client.open("untitled:1", SLIP);
        client.nextDiagnostics();
        String commands = client.ask("textDocument/codeAction", "{" + AT_THE_SLIP + ", context: {diagnostics: []}}");
        client.request(
                "workspace/executeCommand",
                JsonParser.parseString(commands).getAsJsonArray().get(0).toString());
        assertEquals(JsonParser.parseString("""
                        {edit: {changes: {'untitled:1': [{newText: 'capacity',
                          range: {start: {line: 0, character: 36}, end: {line: 0, character: 43}}}]}}}
                        """), client.next("workspace/applyEdit", "{applied: true}"));
        assertEquals("true", client.answer());
        assertHas("\"code\":-32602", client.ask("workspace/executeCommand", "{command: 'other'}"));
    }

    @Test
    void givesOnlyTheKindsOfActionThatAreAskedFor() throws IOException {
        initialize("textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}");
        client.open("untitled:1", SLIP);
        String request = "{" + AT_THE_SLIP + ", context: {diagnostics: [], only: ['%s']}}";
        assertHas("\"kind\":\"quickfix\"", client.ask("textDocument/codeAction", request.formatted("quickfix")));
        assertEquals("[]", client.ask("textDocument/codeAction", request.formatted("source.organizeImports")));
    }
}
