package io.agentdashboard.api.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.Health;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every source must do. A test class implements the contract of each capability that its source has, and needs
 * only JUnit 5.
 */
public interface DataSourceContract {

    /** The healthy source under test: the same one throughout a test, and a new one for each. */
    DataSource source();

    /** Changes the data behind the source, as the agent would. */
    void changeData() throws Exception;

    @Test
    default void describesItself() {
        assertFalse(source().id().isBlank(), "id() is blank");
        assertEquals(source().id(), source().id(), "id() changes");
        assertNotNull(source().scope(), "scope() is null");
        assertTrue(source().pollInterval().toMillis() > 0, "pollInterval() is not positive");
        assertEquals(
                Health.State.OK, source().health().state(), source().health().detail());
    }

    @Test
    default void theRevisionChangesWithTheDataAndNotOtherwise() throws Exception {
        source().health();
        long before = source().revision();
        Thread.sleep(source().pollInterval().toMillis());
        assertEquals(before, source().revision(), "revision() changed although the data did not");

        changeData();

        Instant deadline = Instant.now().plusSeconds(30);
        while (source().revision() == before && Instant.now().isBefore(deadline)) {
            Thread.sleep(source().pollInterval().toMillis());
        }
        assertNotEquals(before, source().revision(), "revision() did not change although the data did");
    }

    @Test
    default void aSnapshotHasTheSourcesIdAndCapabilities() {
        DataSource snapshot = source().snapshot();
        assertEquals(source().id(), snapshot.id(), "the snapshot has another id");
        Stream<Class<?>> classes = Stream.iterate(source().getClass(), Objects::nonNull, Class::getSuperclass);
        for (Class<?> capability :
                classes.flatMap(type -> Arrays.stream(type.getInterfaces())).toList()) {
            assertTrue(
                    !DataSource.class.isAssignableFrom(capability) || capability.isInstance(snapshot),
                    "the snapshot is no " + capability.getSimpleName());
        }
        if (snapshot != source()) {
            snapshot.close();
        }
        assertEquals(Health.State.OK, source().health().state(), "closing a snapshot harmed the source");
    }

    @Test
    default void mayBeClosedTwice() {
        source().close();
        assertDoesNotThrow(source()::close);
    }
}
