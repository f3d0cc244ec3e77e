package io.agentdashboard.cli.internal;

import io.agentdashboard.api.Option;
import java.util.List;

/** The launcher's own options. Each source provider adds its own. */
final class Options {

    static final Option HOST = Option.text("host", "ADDRESS", "The address to listen on. Default: 127.0.0.1.");
    static final Option PORT = Option.text("port", "PORT", "The port to listen on; 0 picks a free one. Default: 8765.");
    static final Option ALLOW_HOST =
            Option.text("allow-host", "NAME", "A host name to answer to, besides localhost. May be repeated.");
    static final Option BASE_PATH = Option.text("base-path", "PATH", "Serve below this path, such as /agents.");
    static final Option LABEL = Option.text("label", "TEXT", "A few words for every page's header.");
    static final Option CONFIG =
            Option.path("config", "FILE", "A TOML file with a [dashboard] table. Default: perspt's own.");
    static final Option PLUGINS = Option.path("plugins", "DIR", "A folder of plug-in jars. May be repeated.");
    static final Option WORKSPACE =
            Option.path("workspace", "DIR", "The agent's project: where its .eventloom and its sandboxes are.");
    static final Option STATE_DIR = Option.path(
            "state-dir", "DIR", "Where reveals of addresses are recorded. Default: ~/.local/state/agent-dashboard.");
    static final Option PRICE = Option.text(
            "price", "MODEL=IN,OUT", "Dollars for a million tokens in and out; * for any model. May be repeated.");
    static final Option THRESHOLD = Option.text(
            "threshold", "RULE=VALUE", "From what value a rule of the diagnosis reports, or off. May be repeated.");

    /** A provider declares it. The commands take it for the session that they are about. */
    static final Option SESSION_ID = Option.text("session-id", "ID", "");

    static final Option TIMEOUT =
            Option.text("timeout", "SECONDS", "How long a source may take over one read. Default: 5.");
    static final Option RATE_LIMIT =
            Option.text("rate-limit", "N", "API requests a minute for each remote caller; 0 for any. Default: 60.");
    static final Option SEARCH_RATE_LIMIT =
            Option.text("search-rate-limit", "N", "How many of those may be searches; 0 for any. Default: 10.");
    static final Option RATE_LIMIT_LOCAL =
            Option.text("rate-limit-local", "true|false", "Whether to limit local callers too. Default: false.");
    static final Option MAX_STREAMS = Option.text("max-streams", "N", "The most open event streams. Default: 1000.");
    static final Option LOGIN_HOURS = Option.text("login-hours", "N", "How long a login lasts. Default: 12.");
    static final Option PASSWORD = Option.secret("password", "Asked for on a login page.");
    static final Option TOKEN = Option.secret("token", "A bearer token for scripts.");
    static final Option SIGNING_SECRET = Option.secret("signing-secret", "Lets replicas and restarts share logins.");

    static final List<Option> ALL = List.of(
            HOST,
            PORT,
            ALLOW_HOST,
            BASE_PATH,
            LABEL,
            CONFIG,
            PLUGINS,
            WORKSPACE,
            STATE_DIR,
            PRICE,
            THRESHOLD,
            TIMEOUT,
            RATE_LIMIT,
            SEARCH_RATE_LIMIT,
            RATE_LIMIT_LOCAL,
            MAX_STREAMS,
            LOGIN_HOURS,
            PASSWORD,
            TOKEN,
            SIGNING_SECRET);

    private Options() {}
}
