package io.agentdashboard.rest.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The latest few answers, each for a while. A failure is not kept. Thread-safe. */
public final class Recent<K, V> {

    private record Entry<V>(V value, long expires) {}

    private final int capacity;
    private final Duration lifetime;
    private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int capacity, Duration lifetime) {
        this.capacity = capacity;
        this.lifetime = lifetime;
    }

    /** Two readers who miss at once both ask, so that neither waits for a call that hangs. */
    public V get(K key, Supplier<V> ask) {
        synchronized (entries) {
            Entry<V> entry = entries.get(key);
            if (entry != null && entry.expires - System.nanoTime() > 0) {
                return entry.value;
            }
        }
        V value = ask.get();
        synchronized (entries) {
            entries.put(key, new Entry<>(value, System.nanoTime() + lifetime.toNanos()));
            if (entries.size() > capacity) {
                entries.remove(entries.keySet().iterator().next());
            }
        }
        return value;
    }
}
