package io.agentdashboard.duckdb.internal.perspt;

/** perspt's vocabularies in plain words. A value that is not listed is shown as it was stored. */
public final class Wording {

    private Wording() {}

    /** What the agent chose to do about a node that did not converge. */
    public static String action(String action) {
        return switch (action) {
            case "grounded_retry" -> "chose to retry with the evidence";
            case "contract_repair" -> "chose to repair its contract";
            case "capability_promotion" -> "chose a stronger model";
            case "degraded_validation_stop" -> "stopped, as it could not be verified";
            case "node_split" -> "chose to split it";
            case "interface_insertion" -> "chose to insert an interface node";
            case "user_escalation" -> "handed it to the user";
            case "" -> "its next step is not recorded";
            default -> "chose '" + Text.words(action) + "'";
        };
    }

    public static String review(String outcome) {
        return switch (outcome) {
            case "auto_approved" -> "Approved automatically";
            case "approved" -> "Approved in review";
            case "approved_with_edit" -> "Approved in review, with edits";
            case "rejected" -> "Rejected in review";
            case "correction_requested" -> "Review asked for a correction";
            case "aborted" -> "Aborted in review";
            default -> "Review: " + Text.words(outcome);
        };
    }

    public static String failedSheafCheck(String validator) {
        return "Failed the " + Text.words(validator) + " check";
    }

    /** The same, for a badge. */
    public static String actionLabel(String action) {
        return switch (action) {
            case "grounded_retry" -> "Retry";
            case "node_split" -> "Split";
            case "user_escalation" -> "To the user";
            case "degraded_validation_stop" -> "Stop";
            default -> Text.label(action);
        };
    }

    /** A component of the energy. */
    public static String component(String abbreviation) {
        return switch (abbreviation) {
            case "syn" -> "syntax";
            case "str" -> "structure";
            case "log" -> "logic";
            case "boot" -> "bootstrap";
            default -> abbreviation;
        };
    }
}
