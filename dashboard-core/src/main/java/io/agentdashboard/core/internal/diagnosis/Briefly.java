package io.agentdashboard.core.internal.diagnosis;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps for a minute what is costly to work out about runs that are not moving. Thread-safe. */
final class Briefly<K, V> {

    private static final Duration LIFETIME = Duration.ofMinutes(1);
    private static final int CAPACITY = 500;

    private record Entry<V>(V value, long expires) {}

    private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();

    V get(K key, Supplier<V> work) {
        Entry<V> entry = entries.get(key);
        if (entry == null || entry.expires - System.nanoTime() < 0) {
            entry = new Entry<>(work.get(), System.nanoTime() + LIFETIME.toNanos());
            if (entries.size() >= CAPACITY) {
                entries.clear();
            }
            entries.put(key, entry);
        }
        return entry.value;
    }
}
