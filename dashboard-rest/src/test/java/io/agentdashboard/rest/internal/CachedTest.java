package io.agentdashboard.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.SourceException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CachedTest {

    private static final Duration LONG = Duration.ofHours(1);

    private final Deque<Runnable> loads = new ArrayDeque<>();
    private final AtomicInteger changes = new AtomicInteger();
    private Supplier<String> next = () -> "first";
    private final Cached<String> cached = new Cached<>(loads::add, () -> next.get(), changes::incrementAndGet);

    @Test
    void readersShareOneLoadAndGetTheOldValueMeanwhile() {
        assertThat(cached.get(LONG, Duration.ZERO)).isEmpty();
        assertThat(cached.get(LONG, Duration.ZERO)).isEmpty();
        assertThat(loads).hasSize(1);
        loads.remove().run();
        assertThat(cached.get(LONG, Duration.ZERO)).contains("first");
        assertThat(loads).isEmpty();

        next = () -> "second";
        assertThat(cached.get(Duration.ZERO, Duration.ZERO)).contains("first");
        loads.remove().run();
        assertThat(cached.get(LONG, Duration.ZERO)).contains("second");
        assertThat(changes).hasValue(2);
    }

    @Test
    void anEqualValueIsNoChangeAndAFailureIsOneThatHeals() {
        reload();
        reload();
        assertThat(changes).hasValue(1);

        next = () -> {
            throw new SourceException("Down");
        };
        reload();
        assertThatThrownBy(() -> cached.get(LONG, Duration.ZERO)).hasMessage("Down");

        next = () -> "healed";
        await().ignoreExceptions().until(() -> {
            Optional.ofNullable(loads.poll()).ifPresent(Runnable::run);
            return cached.get(LONG, Duration.ZERO).isPresent();
        });
        assertThat(changes).hasValue(3);
    }

    private void reload() {
        cached.get(Duration.ZERO, Duration.ZERO);
        loads.remove().run();
    }
}
