package io.agentdashboard.core.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.SourceException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GuardTest {

    private final Guard guard = new Guard("Source 'slow'", Duration.ofMillis(300));
    private final Semaphore gate = new Semaphore(0);
    private final AtomicInteger entered = new AtomicInteger();
    private final List<String> discarded = new CopyOnWriteArrayList<>();

    @AfterEach
    void close() {
        gate.release(100);
        guard.close();
    }

    @Test
    void anOverdueOperationIsNotCalledAgainAndOthersAre() {
        assertThatThrownBy(this::hang)
                .isInstanceOf(SourceException.class)
                .hasMessageContaining("'slow' is not answering");
        assertThatThrownBy(this::hang).isInstanceOf(SourceException.class);
        assertThat(entered).hasValue(1);
        await().ignoreExceptions().until(() -> guard.call("other", () -> true, late -> {}));
    }

    @Test
    void aLateAnswerIsDiscardedAndTheOperationIsBack() {
        assertThatThrownBy(this::hang).isInstanceOf(SourceException.class);
        gate.release(2);
        await().until(() -> discarded.equals(List.of("answer")));
        assertThat(hang()).isEqualTo("answer");
    }

    @Test
    void aCallThatNeverReturnsDoesNotKeepTheSourceOutForGood() {
        assertThatThrownBy(this::hang).isInstanceOf(SourceException.class);
        await().ignoreExceptions().until(() -> guard.call("read", () -> true, late -> {}));
        assertThat(guard.<String>call("read", () -> "again", late -> {})).isEqualTo("again");
    }

    @Test
    void cleanUpRunsEvenWhileAnEarlierOneHangs() {
        assertThatThrownBy(() -> guard.release(gate::acquireUninterruptibly)).isInstanceOf(SourceException.class);
        guard.release(entered::incrementAndGet);
        assertThat(entered).hasValue(1);
    }

    @Test
    void anErrorBecomesAMessage() {
        assertThatThrownBy(() -> guard.call(
                        "read",
                        () -> {
                            throw new NoClassDefFoundError("secret");
                        },
                        late -> {}))
                .isInstanceOf(SourceException.class)
                .hasMessageStartingWith("Source 'slow' failed with NoClassDefFoundError.");
    }

    private String hang() {
        return guard.call(
                "read",
                () -> {
                    entered.incrementAndGet();
                    gate.acquireUninterruptibly();
                    return "answer";
                },
                discarded::add);
    }
}
