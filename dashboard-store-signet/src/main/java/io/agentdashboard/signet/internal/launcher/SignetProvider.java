package io.agentdashboard.signet.internal.launcher;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.DataSourceProvider;
import io.agentdashboard.api.Option;
import io.agentdashboard.api.Sensitivity;
import io.agentdashboard.rest.internal.RestClient;
import io.agentdashboard.signet.SignetSource;
import java.net.URL;
import java.util.Arrays;
import java.util.List;

/** Opens the Signet that is named. One that only the environment names displaces no other source. */
public final class SignetProvider implements DataSourceProvider {

    private static final Option URL = Option.text(
                    "signet-url", "URL", "A Signet daemon, such as http://127.0.0.1:3850.")
            .withVariable("SIGNET_URL");
    private static final Option TOKEN = Option.secret(
                    "signet-token", "The token for Signet; the role readonly will do.")
            .withVariable("SIGNET_TOKEN");
    private static final Option SENSITIVITY = Option.text(
            "signet-sensitivity", "LEVEL", "The clearance that Signet's memories need. Default: restricted.");

    @Override
    public List<Option> options() {
        return List.of(URL, TOKEN, SENSITIVITY);
    }

    @Override
    public List<DataSource> open(Settings settings) {
        return settings.isFromEnvironment(URL.name()) ? List.of() : named(settings);
    }

    @Override
    public List<DataSource> openCompanions(Settings settings) {
        return settings.isFromEnvironment(URL.name()) ? named(settings) : List.of();
    }

    private static List<DataSource> named(Settings settings) {
        SignetSource.Builder builder =
                settings.value(URL.name()).map(SignetSource::builder).orElse(null);
        if (builder == null) {
            return List.of();
        }
        settings.value(TOKEN.name()).ifPresent(builder::token);
        settings.value(SENSITIVITY.name()).map(SignetProvider::level).ifPresent(builder::sensitivity);
        RestClient.timeoutUnder(settings).ifPresent(builder::timeout);
        return List.of(builder.connect());
    }

    private static Sensitivity level(String name) {
        return Arrays.stream(Sensitivity.values())
                .filter(level -> level.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "--signet-sensitivity: '" + name + "' is not public, internal, confidential or restricted."));
    }
}
