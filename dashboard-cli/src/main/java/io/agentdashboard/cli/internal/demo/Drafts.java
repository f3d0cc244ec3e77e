package io.agentdashboard.cli.internal.demo;

import java.util.List;
import java.util.Map;

/** The Python that the simulated model writes for a node, and what it was asked. Each round mends the one before. */
record Drafts(Scenario.Node node) {

    private static final String MODULE = """
            \"""%s.\"""

            from __future__ import annotations

            import logging
            from dataclasses import dataclass

            log = logging.getLogger(__name__)


            @dataclass(frozen=True)
            class Settings:
                retries: int = %d
                timeout: float = 5.0


            def check(item: dict) -> bool:
                return bool(item.get("id"))


            def run(items: list[dict], settings: Settings = Settings()) -> list[dict]:
            %s
            """;

    private static final List<String> BODIES = List.of(
            "    return [item for item in items if check(item)]",
            "    kept = [item for item in items if check(item)]\n    log.info(\"kept %d items\","
                    + " len(kept))\n    return kept",
            "    kept = [item for item in items if item and check(item)]\n    log.debug(\"kept %d of"
                    + " %d items\", len(kept), len(items))\n    return sorted(kept, key=lambda item:"
                    + " item[\"id\"])");

    String source(int round) {
        return MODULE.formatted(node.goal(), 2 + round, BODIES.get(Math.floorMod(round + 1, BODIES.size())));
    }

    String prompt() {
        return """
                # Write one module

                ## Goal
                %s

                ## Rules
                - Write only `%s`.
                - Keep the public names of %s as they are.
                - Answer with one JSON bundle of file operations.
                """.formatted(
                        node.goal(),
                        node.file(),
                        node.needs().isEmpty() ? "the package" : "`" + String.join("`, `", node.needs()) + "`");
    }

    String correctionPrompt(int round, int energy) {
        return "# Correct `" + node.file() + "`\n\nIts checks gave an energy of **" + energy + "**.\n\n```python\n"
                + source(round - 1) + "```\n";
    }

    Map<String, ?> bundle(int round) {
        return Map.of(
                "artifacts",
                List.of(Map.of("operation", "write", "path", node.file(), "content", source(round))),
                "commands",
                List.of());
    }
}
