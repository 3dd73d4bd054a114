package org.msn.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.testing.Close;
import org.msn.testing.Models;
import org.msn.testing.Run;

/** Runs each model that has its right results beside it. Those were worked out apart from this code, by enumeration. */
class CasesTest {
    static Stream<Arguments> cases() throws IOException {
        return Models.in("org.msn.tests/src/test/resources/cases").stream()
                .filter(model -> Files.exists(expectedOf(model)))
                .flatMap(model -> (model.getParent().endsWith("vectors")
                                ? Stream.of("auto")
                                : Stream.of("auto", "vectors", "decompose"))
                        // Decomposition takes half a minute over this one.
                        .filter(method -> !(method.equals("decompose") && model.endsWith("routing-26.msn")))
                        .map(method -> Arguments.of(model, method)));
    }

    private static Path expectedOf(Path model) {
        return Path.of(model.toString().replaceFirst("msn$", "json"));
    }

    @ParameterizedTest
    @MethodSource
    void cases(Path model, String method) throws IOException {
        Run run = Run.msn("run", model, "--format", "json", "--method", method);
        assertEquals(0, run.status(), run.err());
        JsonArray expected =
                JsonParser.parseString(Files.readString(expectedOf(model))).getAsJsonArray();
        List<JsonObject> results = run.results();
        assertEquals(expected.size(), results.size());
        for (int i = 0; i < results.size(); i++) {
            JsonObject wanted = expected.get(i).getAsJsonObject();
            if (!wanted.has("kind")) {
                wanted.addProperty("kind", "exact");
            }
            assertHolds(wanted, results.get(i), "result " + i);
        }
    }

    /** An object may have more fields than are wanted, a list may be given by its length, and its order is free. */
    private static void assertHolds(JsonElement wanted, JsonElement found, String where) {
        assertNotNull(found, where);
        if (wanted.isJsonObject()) {
            wanted.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertHolds(value, found.getAsJsonObject().get(key), where + "." + key));
        } else if (found.isJsonArray()) {
            assertEquals(
                    wanted.isJsonArray() ? wanted.getAsJsonArray().size() : wanted.getAsInt(),
                    found.getAsJsonArray().size(),
                    where);
            assertTrue(
                    !wanted.isJsonArray()
                            || found.getAsJsonArray()
                                    .asList()
                                    .containsAll(wanted.getAsJsonArray().asList()),
                    where);
        } else if (wanted.getAsJsonPrimitive().isNumber()) {
            Close.assertClose(
                    wanted.getAsDouble(),
                    (found.isJsonObject() ? found.getAsJsonObject().get("value") : found).getAsDouble(),
                    where);
        } else {
            assertEquals(wanted, found, where);
        }
    }
}
