package io.agentdashboard.duckdb.internal.classic;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.run.Check;
import io.agentdashboard.duckdb.internal.perspt.Json;
import io.agentdashboard.duckdb.internal.perspt.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a verification's stages. The flag columns beside it cannot be used: they store a skipped test as passed. */
final class StageOutcomes {

    private static final List<String> STAGES = List.of("syntax_check", "build", "test", "lint");

    private StageOutcomes() {}

    static List<Check> toChecks(JsonNode outcomes) {
        if (!outcomes.isArray() || outcomes.isEmpty()) {
            return List.of();
        }
        Map<String, Check> checks = new LinkedHashMap<>();
        STAGES.forEach(stage -> checks.put(stage, new Check(name(stage), Check.Result.SKIPPED, null)));
        for (JsonNode outcome : outcomes) {
            String stage = Json.text(outcome.path("stage"));
            if (stage != null && !outcome.path("passed").isBoolean()) {
                // Neither passed, failed nor skipped: leave it out, which reads as "not recorded".
                checks.remove(stage);
            } else if (stage != null) {
                checks.put(stage, check(name(stage), outcome));
            }
        }
        return List.copyOf(checks.values());
    }

    private static Check check(String name, JsonNode outcome) {
        JsonNode sensor = outcome.path("sensor_status");
        if (sensor.has("Unavailable")) {
            return new Check(name, Check.Result.SKIPPED, "Could not run: " + reason(sensor));
        }
        String output = outcome.path("output").asText("");
        String detail = sensor.has("Fallback")
                ? ("Ran with a fallback tool: " + reason(sensor) + "\n" + output).strip()
                : output;
        return new Check(
                name,
                outcome.path("passed").asBoolean() ? Check.Result.PASSED : Check.Result.FAILED,
                detail.isEmpty() ? null : Text.ends(detail, Text.SHORT));
    }

    private static String reason(JsonNode sensor) {
        return Text.cut(sensor.path(Json.variant(sensor)).path("reason").asText("no reason recorded"), Text.SHORT);
    }

    private static String name(String stage) {
        return switch (stage) {
            case "syntax_check" -> "syntax";
            case "test" -> "tests";
            default -> Text.words(stage);
        };
    }
}
