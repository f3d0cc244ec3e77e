package io.agentdashboard.cli.internal;

import io.agentdashboard.servlet.Access;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;

/** Where and to whom the launcher serves. */
final class ServerSettings {

    private static final int MANY = 1_000_000;

    private final Access access;
    private String host = "127.0.0.1";
    private int port = 8765;
    private String basePath = "";

    ServerSettings(Configuration configuration) {
        Access.Builder builder = Access.builder();
        configuration.apply(Options.PASSWORD, builder::password);
        configuration.apply(Options.TOKEN, builder::token);
        configuration.apply(Options.SIGNING_SECRET, builder::signingSecret);
        configuration.apply(
                Options.ALLOW_HOST,
                names -> Arrays.stream(names.split(",", -1)).map(String::strip).forEach(builder::allowHost));
        configuration.applyNumber(
                Options.LOGIN_HOURS, 1, 8760, hours -> builder.loginLifetime(Duration.ofHours(hours)));
        configuration.applyNumber(Options.RATE_LIMIT, 0, MANY, builder::rateLimit);
        configuration.applyNumber(Options.SEARCH_RATE_LIMIT, 0, MANY, builder::searchRateLimit);
        configuration.applySwitch(Options.RATE_LIMIT_LOCAL, builder::rateLimitLocalCallers);
        configuration.applyNumber(Options.MAX_STREAMS, 0, MANY, builder::maxStreams);
        configuration.applyNumber(Options.PORT, 0, 65_535, number -> port = number);
        configuration.apply(Options.BASE_PATH, path -> basePath = basePath(path));
        boolean guarded = configuration
                .value(Options.PASSWORD)
                .or(() -> configuration.value(Options.TOKEN))
                .isPresent();
        configuration.apply(Options.HOST, name -> {
            if (!resolve(name).isLoopbackAddress() && !guarded) {
                throw new IllegalArgumentException(
                        name + " can be reached from other machines. Set DASHBOARD_PASSWORD or DASHBOARD_TOKEN first.");
            }
            host = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
            builder.allowHost(host);
        });
        access = builder.build();
    }

    Access access() {
        return access;
    }

    /** As in a URL: an IPv6 address is in brackets. */
    String host() {
        return host;
    }

    int port() {
        return port;
    }

    /** Empty, or with a leading slash and no trailing one. */
    String basePath() {
        return basePath;
    }

    private static String basePath(String text) {
        String path = ("/" + text).replaceFirst("^/+", "/").replaceFirst("/$", "");
        if (!path.matches("(/[\\w~-][\\w.~-]*)*")) {
            throw new IllegalArgumentException("'" + text + "' is not a path like /ops/agents.");
        }
        return path;
    }

    private static InetAddress resolve(String name) {
        try {
            return InetAddress.getByName(name);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("'" + name + "' is unknown. Give an address of this machine.", e);
        }
    }
}
