package io.agentdashboard.api.service;

import io.agentdashboard.api.Answer;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The capability of giving a service's latest log lines, which get a tab of their own. */
public interface LogTailSource extends ServiceSource {

    /** The latest lines, some hundreds at most, the newest first. An open page asks at least every 10 seconds. */
    Answer<List<Line>> tail();

    /** How grave a line is, the least first. */
    enum Level {
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    /**
     * One line.
     *
     * @param at when it was written, if that is recorded
     * @param level how grave it is
     * @param category the part of the service that wrote it; empty if there is none
     * @param message its text
     * @param details further values, by name
     * @param restricted values that may hold prompts, and are shown only with the highest clearance
     */
    record Line(
            @Nullable Instant at,
            Level level,
            String category,
            String message,
            Map<String, String> details,
            Map<String, String> restricted) {

        public Line {
            details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
            restricted = Collections.unmodifiableMap(new LinkedHashMap<>(restricted));
        }
    }
}
