package io.agentdashboard.qdrant;

import static java.util.Objects.requireNonNull;

import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactFilter;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.qdrant.internal.contacts.ContactTable;
import io.agentdashboard.qdrant.internal.contacts.Postgrest;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.RestClient;
import io.agentdashboard.rest.internal.Workers;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of contacts through PostgREST or Supabase. It needs the columns {@code id} and {@code name}, and shows
 * {@code organization}, {@code role}, {@code email}, {@code last_contact}, {@code tags}, {@code notes} and
 * {@code created_at} where they exist. A server that is down does not stop it from being built. Thread-safe.
 */
public final class PostgrestSource implements ContactSource {

    private final String id;
    private final Workers workers = new Workers("contacts");
    private final Remote remote;
    private final ContactTable table;

    private PostgrestSource(Builder builder) {
        id = builder.id;
        remote = builder.remote;
        table = new ContactTable(new Postgrest(remote, builder.key, builder.table, builder.timeout), workers);
    }

    /**
     * Starts with the URL of a Supabase project or of a plain PostgREST, which are told apart by where the table is.
     *
     * @throws IllegalArgumentException if it is malformed, or holds a password
     */
    public static Builder builder(String url) {
        return new Builder(Remote.of("PostgREST", url));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public long revision() {
        return table.revision();
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofSeconds(1);
    }

    @Override
    public Health health() {
        return table.health();
    }

    @Override
    public Map<String, Boolean> serviceAvailability() {
        return Map.of("supabase", health().state() == Health.State.OK);
    }

    @Override
    public Map<String, String> scope() {
        return Map.of("supabase_url", remote.url());
    }

    @Override
    public Answer<Listing> contacts(ContactFilter filter, long offset, int limit) {
        return table.contacts(filter, offset, limit);
    }

    @Override
    public Optional<Contact> contact(String id) {
        return table.contact(id);
    }

    @Override
    public void close() {
        table.close();
        workers.close();
    }

    /**
     * Collects the parts of a {@link PostgrestSource}. A bad value is refused with an {@link
     * IllegalArgumentException}.
     */
    public static final class Builder {

        private final Remote remote;
        private String id = "supabase";
        private String table = "contacts";
        private @Nullable String key;
        private Duration timeout = Duration.ofSeconds(4);

        private Builder(Remote remote) {
            this.remote = remote;
        }

        /** Names the source. By default, {@code supabase}. */
        public Builder id(String id) {
            this.id = requireNonNull(id, "id");
            return this;
        }

        /** A Supabase key or a JWT. Prefer one whose role may only read. */
        public Builder key(String key) {
            this.key = remote.checkedKey(key);
            return this;
        }

        /** The table or view. By default, {@code contacts}. */
        public Builder table(String table) {
            if (!table.matches("[\\p{L}\\p{N}_ $-]+")) {
                throw new IllegalArgumentException("'" + table + "' is not the name of a table, such as contacts.");
            }
            this.table = table;
            return this;
        }

        /** How long one call may take. Keep it under the dashboard's own timeout. By default, 4 seconds. */
        public Builder timeout(Duration timeout) {
            this.timeout = RestClient.checked(timeout);
            return this;
        }

        /** Returns at once, whether or not the server answers. */
        public PostgrestSource connect() {
            return new PostgrestSource(this);
        }
    }
}
