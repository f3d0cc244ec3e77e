package io.agentdashboard.qdrant.internal.contacts;

import com.fasterxml.jackson.databind.JsonNode;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactFilter;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.rest.internal.Probe;
import io.agentdashboard.rest.internal.Recent;
import io.agentdashboard.rest.internal.Remote;
import io.agentdashboard.rest.internal.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** A table of contacts, with whichever of the known columns it has. Thread-safe. */
public final class ContactTable implements AutoCloseable {

    private static final Duration INTERVAL = Duration.ofSeconds(3);
    private static final List<String> COLUMNS =
            List.of("id", "name", "organization", "role", "email", "last_contact", "tags", "notes", "created_at");
    private static final String HIDDEN_ROWS =
            "No contact is visible. Either the table is empty, or row-level security has no policy"
                    + " that lets this key read it.";

    /** With no row to tell by, only the columns that are required are known. */
    private record State(Set<String> columns, long rows) {}

    private final Postgrest server;
    private final AtomicLong changes = new AtomicLong();
    private final Recent<Boolean, Set<String>> granted = new Recent<>(1, Duration.ofMinutes(1));
    private final Probe<State> state;

    public ContactTable(Postgrest server, Executor executor) {
        this.server = server;
        this.state = new Probe<>(server.remote(), INTERVAL, executor, this::probe, changes::incrementAndGet);
        state.start();
    }

    public long revision() {
        health();
        return changes.get();
    }

    public Health health() {
        return state.health(
                found -> Health.ok(found.rows == 0 ? HIDDEN_ROWS : "Reading the table " + server.table() + "."));
    }

    public Answer<ContactSource.Listing> contacts(ContactFilter filter, long offset, int limit) {
        State table = state();
        List<String> conditions = Grammar.conditions(filter, table.columns).orElse(null);
        if (conditions == null || table.rows == 0) {
            return new Answer<>(
                    new ContactSource.Listing(List.of(), 0), table.rows == 0 ? List.of(HIDDEN_ROWS) : List.of());
        }
        String order =
                "order=" + (table.columns.contains("last_contact") ? "last_contact.desc.nullslast," : "") + "id.asc";
        List<Contact> contacts = new ArrayList<>();
        Postgrest.Rows page;
        // The server's row cap shortens a page without saying so.
        do {
            List<String> parameters = new ArrayList<>(conditions);
            parameters.addAll(List.of(
                    select(table),
                    order,
                    "offset=" + (offset + contacts.size()),
                    "limit=" + (limit - contacts.size())));
            page = server.select(parameters);
            page.rows().forEach(row -> contacts.add(contact(row)));
        } while (!page.rows().isEmpty() && contacts.size() < limit && offset + contacts.size() < page.total());
        return Answer.of(new ContactSource.Listing(contacts, page.total()));
    }

    public Optional<Contact> contact(String id) {
        return id.indexOf(0) >= 0
                ? Optional.empty()
                : server.select(List.of(select(state()), "id=eq." + Remote.encode(id), "limit=1")).rows().stream()
                        .findFirst()
                        .map(ContactTable::contact);
    }

    @Override
    public void close() {
        server.close();
    }

    private State state() {
        return state.require(server.timeout().plusMillis(200));
    }

    private State probe() {
        Set<String> columns = new HashSet<>(Set.of("id", "name"));
        try {
            Postgrest.Rows first = server.select(List.of("select=*,id,name", "limit=1"));
            first.rows().forEach(row -> row.fieldNames().forEachRemaining(columns::add));
            return new State(columns, first.total());
        } catch (Postgrest.Unreadable e) {
            // The role may be granted some columns alone.
            long rows = server.select(List.of("select=id,name", "limit=1")).total();
            return new State(
                    granted.get(
                            true,
                            () -> COLUMNS.stream().filter(this::isReadable).collect(Collectors.toSet())),
                    rows);
        }
    }

    private boolean isReadable(String column) {
        try {
            server.select(List.of("select=" + column, "limit=1"));
            return true;
        } catch (Postgrest.Unreadable e) {
            return false;
        }
    }

    private static String select(State table) {
        return COLUMNS.stream().filter(table.columns::contains).collect(Collectors.joining(",", "select=", ""));
    }

    private static Contact contact(JsonNode row) {
        return new Contact(
                row.path("id").asText(),
                Values.text(row.path("name")),
                Values.text(row.path("organization")),
                Values.text(row.path("role")),
                Values.text(row.path("email")),
                Values.time(row.path("last_contact")),
                Values.texts(row.path("tags")),
                Values.text(row.path("notes")),
                Values.time(row.path("created_at")));
    }
}
