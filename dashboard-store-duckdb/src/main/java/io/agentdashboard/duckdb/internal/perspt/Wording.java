package io.agentdashboard.duckdb.internal.perspt;

/** perspt's vocabularies in plain words. A value that is not listed is shown as it was stored. */
final class Wording {

    private Wording() {}

    /** What the agent chose to do about a node that did not converge. */
    static String action(String action) {
        return switch (action) {
            case "grounded_retry" -> "chose to retry with the evidence";
            case "contract_repair" -> "chose to repair its contract";
            case "capability_promotion" -> "chose a stronger model";
            case "degraded_validation_stop" -> "stopped, as it could not be verified";
            case "node_split" -> "chose to split it";
            case "interface_insertion" -> "chose to insert an interface node";
            case "user_escalation" -> "handed it to the user";
            case "" -> "its next step is not recorded";
            default -> Text.words(action);
        };
    }

    static String review(String outcome) {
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

    static String failedSheafCheck(String validator) {
        return "Failed the " + Text.words(validator) + " check";
    }

    static String attempts(int count) {
        return count + (count == 1 ? " attempt" : " attempts");
    }
}
