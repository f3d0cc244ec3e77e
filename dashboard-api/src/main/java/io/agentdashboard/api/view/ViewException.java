package io.agentdashboard.api.view;

/** A request is at fault. The message is shown to whoever made it. */
public final class ViewException extends RuntimeException {

    /** What is wrong with a request. */
    public enum Reason {
        BAD_REQUEST,
        FORBIDDEN,
        NOT_FOUND
    }

    private final Reason reason;

    private ViewException(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    /** The thing asked for does not exist. An open page shows it as soon as it does. */
    public static ViewException notFound(String message) {
        return new ViewException(Reason.NOT_FOUND, message);
    }

    /** A parameter is malformed. Name it, and say what form it takes. */
    public static ViewException badRequest(String message) {
        return new ViewException(Reason.BAD_REQUEST, message);
    }

    /** It needs more than the caller's {@link ViewRequest#clearance() clearance}. */
    public static ViewException forbidden(String message) {
        return new ViewException(Reason.FORBIDDEN, message);
    }

    public Reason reason() {
        return reason;
    }
}
