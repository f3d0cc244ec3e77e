package io.agentdashboard.core.internal.common;

/**
 * A parameter that must be given, or given otherwise. Scripts know each by a code of its own, such as {@code
 * query_required}.
 */
public record MissingInput(String code, String message) implements MayLackInput, JsonOnly {

    public static MissingInput query(String parameter) {
        return new MissingInput("query_required", "Say what to look for, as ?" + parameter + "=.");
    }

    @Override
    public MissingInput missing() {
        return this;
    }
}
