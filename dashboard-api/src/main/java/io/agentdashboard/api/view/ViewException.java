package io.agentdashboard.api.view;

/** A request is at fault. The message is shown to whoever made it. */
public final class ViewException extends RuntimeException {

    private final boolean notFound;

    private ViewException(String message, boolean notFound) {
        super(message, null, false, false);
        this.notFound = notFound;
    }

    /** The thing asked for does not exist. An open page shows it as soon as it does. */
    public static ViewException notFound(String message) {
        return new ViewException(message, true);
    }

    /** A parameter is malformed. Name it, and say what form it takes. */
    public static ViewException badRequest(String message) {
        return new ViewException(message, false);
    }

    public boolean isNotFound() {
        return notFound;
    }
}
