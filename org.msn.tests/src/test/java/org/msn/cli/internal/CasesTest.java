package org.msn.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msn.testing.Close;
import org.msn.testing.Models;
import org.msn.testing.Run;

/** Runs each model that has its right results beside it. Those were worked out apart from this code, by enumeration. */
class CasesTest {
    static Stream<Path> cases() throws IOException {
        return Models.in("org.msn.tests/src/test/resources/cases").stream()
                .filter(model -> Files.exists(expectedOf(model)));
    }

    private static Path expectedOf(Path model) {
        return Path.of(model.toString().replaceFirst("msn$", "json"));
    }

    @ParameterizedTest
    @MethodSource
    void cases(Path model) throws IOException {
        Run run = Run.msn("run", model, "--format", "json");
        assertEquals(0, run.status(), run.err());
        JsonArray expected =
                JsonParser.parseString(Files.readString(expectedOf(model))).getAsJsonArray();
        List<JsonObject> results = run.results();
        assertEquals(expected.size(), results.size());
        for (int i = 0; i < results.size(); i++) {
            JsonObject wanted = expected.get(i).getAsJsonObject();
            JsonObject found = results.get(i);
            assertEquals(wanted.get("analysis"), found.get("analysis"));
            assertEquals(wanted.get("parameters"), found.get("parameters"));
            assertEquals(
                    wanted.has("kind") ? wanted.get("kind").getAsString() : "exact",
                    found.get("kind").getAsString());
            for (String key : List.of("reliability", "unreliability")) {
                Close.assertClose(
                        wanted.get(key).getAsDouble(),
                        found.getAsJsonObject(key).get("value").getAsDouble(),
                        found);
            }
        }
    }
}
