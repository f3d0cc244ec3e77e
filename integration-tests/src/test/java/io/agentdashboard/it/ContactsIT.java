package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.sun.net.httpserver.HttpServer;
import io.agentdashboard.api.Answer;
import io.agentdashboard.api.Health;
import io.agentdashboard.api.contact.Contact;
import io.agentdashboard.api.contact.ContactFilter;
import io.agentdashboard.api.contact.ContactSource;
import io.agentdashboard.api.testing.ContactSourceContract;
import io.agentdashboard.qdrant.PostgrestSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contacts on a real PostgREST, which gives three rows at a time and has row-level security. */
class ContactsIT implements ContactSourceContract {

    static final String ROWS = """
            insert into contacts(name, organization, role, email, last_contact, tags, notes) values
              ('Docker desk', 'Acme, "Inc." (EU)', 'a&b=c', 'front.desk@acme.example', '2026-01-02 10:00:00.5',
                array['a,b', 'c"d', 'e\\f', '{g}', 'NULL'], 'Or try back.office@acme.example.'),
              ('50% *off*', 'Acme', 'in.(x)', 'sale@acme.example', '2026-01-02 10:00:00.5', array['a', 'b'], null),
              ('50 off', '"Acme"', 'null', null, null, '{}', '<script>alert(1)</script>'),
              ('),name.neq.(', 'Größe+Maß', ' ', 'x@y.example', '2026-01-01', null, null),
              ('back\\slash.*', null, null, 'not an address', '2025-06-01', array['a'], null);
            insert into contacts(name) select 'Filler ' || n from generate_series(1, 6) n;
            """;

    private static PostgrestProcess server;

    private final PostgrestSource source = connect(server.url, PostgrestProcess.jwt("reader"), "contacts");

    @BeforeAll
    static void start() throws IOException {
        server = new PostgrestProcess();
        server.sql(ROWS);
    }

    @AfterAll
    static void stop() throws IOException {
        if (server != null) {
            server.close();
        }
    }

    @AfterEach
    void close() {
        source.close();
    }

    @Override
    public PostgrestSource source() {
        return source;
    }

    @Override
    public void changeData() throws IOException {
        server.sql("insert into contacts(name) values ('Filler')");
    }

    @Test
    void theLatestComeFirstAndTheServersRowCapShortensNoPage() {
        List<Contact> contacts =
                source.contacts(ContactFilter.ALL, 0, 10).value().contacts();
        assertThat(contacts).hasSize(10);
        assertThat(contacts.subList(1, 5))
                .extracting(contact -> String.valueOf(contact.lastContact()))
                .containsExactly("2026-01-02T10:00:00.500Z", "2026-01-01T00:00:00Z", "2025-06-01T00:00:00Z", "null");
    }

    @Test
    void rowLevelSecurityLooksLikeAnEmptyTableAndIsNamed() {
        // A key that is no JWT goes only in apikey, so PostgREST takes the caller for anonymous.
        try (PostgrestSource anonymous = connect(server.url, "sb_publishable_x", "contacts")) {
            Answer<ContactSource.Listing> answer = anonymous.contacts(ContactFilter.ALL, 0, 50);
            assertThat(answer.value().total()).isZero();
            assertThat(answer.caveats()).singleElement().asString().contains("row-level security");
            assertThat(anonymous.contact(source.contacts(ContactFilter.ALL, 0, 1)
                            .value()
                            .contacts()
                            .get(0)
                            .id()))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "stranger, 1, contacts, Grant SELECT",
        "reader, -1, contacts, has not expired",
        "reader, 1, nothing, has no table nothing"
    })
    void eachRefusalNamesItsRemedy(String role, int days, String table, String remedy) {
        String key = PostgrestProcess.jwt(role, Instant.now().plus(days, ChronoUnit.DAYS));
        try (PostgrestSource refused = connect(server.url, key, table)) {
            assertThatThrownBy(() -> refused.contacts(ContactFilter.ALL, 0, 1))
                    .hasMessageContaining(remedy)
                    .hasMessageNotContaining(key);
            assertThat(refused.serviceAvailability()).containsEntry("supabase", false);
        }
    }

    @Test
    void aTableWithOnlyTheRequiredColumnsIsRead() {
        try (PostgrestSource people = connect(server.url, "x", "people")) {
            assertThat(people.contacts(new ContactFilter("ONLY", null, null, List.of(), null, null), 0, 5)
                            .value()
                            .contacts())
                    .containsExactly(new Contact("1", "Only a name", null, null, null, null, List.of(), null, null));
            assertThat(people.contacts(new ContactFilter(null, "Acme", null, List.of(), null, null), 0, 5)
                            .value()
                            .total())
                    .isZero();
        }
    }

    @Test
    void aRoleThatIsGrantedSomeColumnsGetsThose() {
        try (PostgrestSource partial = connect(server.url, PostgrestProcess.jwt("partial"), "contacts")) {
            assertThat(partial.contacts(new ContactFilter(null, null, "a&b=c", List.of(), null, null), 0, 5)
                            .value()
                            .contacts())
                    .extracting(Contact::name, Contact::email)
                    .containsExactly(tuple("Docker desk", null));
        }
    }

    /** A small proxy stands in for Supabase's gateway. */
    @Test
    void supabaseIsFoundUnderItsPrefixAndGetsItsKey() throws IOException {
        HttpServer gateway = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        gateway.createContext("/rest/v1", exchange -> {
            boolean keyed = "sb_secret_x".equals(exchange.getRequestHeaders().getFirst("apikey"))
                    && !exchange.getRequestHeaders().containsKey("Authorization");
            exchange.sendResponseHeaders(keyed ? 200 : 401, 0);
            try (exchange;
                    InputStream rows = URI.create(server.url
                                    + exchange.getRequestURI().toString().substring(8))
                            .toURL()
                            .openStream()) {
                rows.transferTo(exchange.getResponseBody());
            }
        });
        gateway.start();
        String url = "http://127.0.0.1:" + gateway.getAddress().getPort();
        try (PostgrestSource project = connect(url, "sb_secret_x", "people");
                PostgrestSource whole = connect(url + "/rest/v1/", "sb_secret_x", "people")) {
            assertThat(project.contact("1")).isPresent().isEqualTo(whole.contact("1"));
        } finally {
            gateway.stop(0);
        }
    }

    @Test
    void postgrestAndItsDatabaseEachGoDownAndComeBack() throws IOException {
        server.stop();
        Tools.soon().until(() -> source.health().detail().contains("cannot be reached"));
        server.start();
        Tools.soon().until(() -> source.health().state() == Health.State.OK);

        server.stopDatabase();
        try {
            Tools.soon().until(() -> source.health().detail().contains("cannot reach its database"));
        } finally {
            server.startDatabase();
        }
        Tools.soon()
                .until(() -> source.contacts(ContactFilter.ALL, 0, 1).value().total() > 0);
    }

    private static PostgrestSource connect(String url, String key, String table) {
        return PostgrestSource.builder(url).key(key).table(table).connect();
    }
}
