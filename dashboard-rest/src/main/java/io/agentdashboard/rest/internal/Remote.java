package io.agentdashboard.rest.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;

/**
 * A service, and where it is.
 *
 * @param name how messages call it
 * @param url without a trailing slash, and with nothing secret in it
 */
public record Remote(String name, String url) {

    /** Refuses a URL that will not do, without repeating it: it may hold a password. */
    public static Remote of(String name, String url) {
        URI uri;
        try {
            uri = new URI(url.strip());
        } catch (URISyntaxException e) {
            uri = null;
        }
        if (uri == null
                || uri.getHost() == null
                || uri.getPort() > 65_535
                || !String.valueOf(uri.getScheme()).matches("(?i)https?")) {
            throw new IllegalArgumentException("The URL of " + name
                    + " is malformed. Write it like http://localhost:PORT, with a host name of letters,"
                    + " digits, dots and dashes.");
        }
        if (uri.getRawUserInfo() != null || uri.getRawQuery() != null || uri.getRawFragment() != null) {
            throw new IllegalArgumentException(
                    "The URL of " + name + " must not hold a user, a password or a query. A key is set apart from it.");
        }
        return new Remote(name, uri.toString().replaceFirst("/+$", ""));
    }

    /** A key as a header may carry it. One that was read from a file often ends in a line break. */
    public String checkedKey(String key) {
        if (!key.strip().matches("[ -~]+")) {
            throw new IllegalArgumentException("The key for " + name + " must be one line of printable ASCII.");
        }
        return key.strip();
    }

    /** Any text as one segment of a path, or as one value in a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    @Override
    public String toString() {
        return name + " at " + url;
    }
}
