package io.agentdashboard.qdrant.internal.contacts;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.rest.internal.Pause;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.Reply;
import io.agentdashboard.rest.internal.RestClient;
import io.agentdashboard.rest.internal.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The only call that is made to PostgREST, a read of one table, and what its failures mean. Thread-safe. */
public final class Postgrest implements AutoCloseable {

    /** Where Supabase's gateway puts PostgREST. */
    private static final String SUPABASE = "/rest/v1";

    /** An id that its column's type cannot hold, which therefore matches no row. */
    private static final Set<String> MISFITS = Set.of("22P02", "22003", "22021", "22P05");

    /** A column is missing, or the role may not read it. */
    static final class Unreadable extends SourceException {

        Unreadable(String message) {
            super(message);
        }
    }

    /** Some rows, and how many match. */
    record Rows(List<JsonNode> rows, long total) {}

    private final RestClient client;
    private final String table;
    private final Duration timeout;
    private final Pause pause = new Pause();
    private volatile @Nullable String prefix;

    public Postgrest(Remote remote, @Nullable String key, String table, Duration timeout) {
        Map<String, String> headers = new HashMap<>(Map.of("Accept", "application/json", "Prefer", "count=exact"));
        if (key != null) {
            headers.put("apikey", key);
            // PostgREST refuses a bearer that is not a JWT, and Supabase's newer keys are none.
            if (key.startsWith("eyJ")) {
                headers.put("Authorization", "Bearer " + key);
            }
        }
        this.client = new RestClient(remote, headers);
        this.table = table;
        this.timeout = timeout;
    }

    Remote remote() {
        return client.remote();
    }

    String table() {
        return table;
    }

    Duration timeout() {
        return timeout;
    }

    /** The parameters are already encoded. The server may silently give fewer rows than they ask for. */
    Rows select(List<String> parameters) {
        pause.check();
        Reply reply = get("/" + Remote.encode(table) + "?" + String.join("&", parameters));
        JsonNode body = reply.json();
        String total = reply.header("Content-Range").orElse("").replaceFirst(".*/", "");
        long count = total.matches("[0-9]{1,18}") ? Long.parseLong(total) : 0;
        if (reply.isSuccess() && body.isArray()) {
            return new Rows(Values.items(body), Math.max(count, body.size()));
        }
        // 416 is an offset beyond the total.
        if (reply.status() == 416
                || (MISFITS.contains(body.path("code").asText())
                        && parameters.stream().anyMatch(parameter -> parameter.startsWith("id=")))) {
            return new Rows(List.of(), count);
        }
        throw failure(reply, body.path("code").asText());
    }

    @Override
    public void close() {
        client.close();
    }

    private Reply get(String path) {
        String known = prefix;
        if (known != null) {
            return client.get(known + path, timeout);
        }
        List<String> prefixes = remote().url().endsWith(SUPABASE) ? List.of("") : List.of(SUPABASE, "");
        List<Reply> misses = new ArrayList<>();
        for (String candidate : prefixes) {
            Reply reply = client.get(candidate + path, timeout);
            if (reply.isSuccess()) {
                prefix = candidate;
            }
            if (reply.status() != 404) {
                return reply;
            }
            misses.add(reply);
        }
        return misses.get(0);
    }

    private SourceException failure(Reply reply, String code) {
        if (code.equals("42501")) {
            return new Unreadable(
                    remote() + " may not read the table " + table + ". Grant SELECT on it to the key's role.");
        }
        if (code.equals("42703")) {
            return new Unreadable("The table " + table + " lacks a column. It needs at least id and name.");
        }
        return switch (reply.status()) {
            case 401, 403 ->
                new SourceException(
                        remote() + " wants a key that is valid and has not expired. Set SUPABASE_KEY to one.");
            case 404 ->
                new SourceException(remote() + " has no table " + table
                        + ". Check its URL, or name the table with --supabase-table.");
            case 429 ->
                pause.start(
                        reply.retryAfter(),
                        remote() + " has reached its rate limit. The dashboard waits, and then tries again.");
            case 503, 504 ->
                new SourceException(remote() + " cannot reach its database. Check that PostgreSQL is running.");
            case 400 ->
                new SourceException(
                        remote() + " refuses the query" + (code.matches("\\w{1,10}") ? " (" + code + ")" : "")
                                + ". Check that tags is a text array, and last_contact a timestamp.");
            default -> reply.unexpected();
        };
    }
}
