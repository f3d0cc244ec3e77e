package io.agentdashboard.servlet.internal.live;

import io.agentdashboard.core.internal.common.Failures;
import io.agentdashboard.servlet.internal.render.Fragment;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everyone who is looking at one address. The page is rendered once for all of them. */
final class Topic {

    private final Supplier<List<Fragment>> page;
    private final Set<Subscriber> subscribers = ConcurrentHashMap.newKeySet();
    private final Coalescer publisher;
    private final AtomicBoolean outdated = new AtomicBoolean(true);

    // Touched by the publisher alone.
    private @Nullable Frame frame;

    Topic(Supplier<List<Fragment>> page, ExecutorService renderers) {
        this.page = page;
        this.publisher = new Coalescer(renderers, this::publish);
    }

    Set<Subscriber> subscribers() {
        return subscribers;
    }

    void add(Subscriber subscriber) {
        subscribers.add(subscriber);
        publisher.request();
    }

    void refresh() {
        outdated.set(true);
        publisher.request();
    }

    private void publish() {
        try {
            if (outdated.getAndSet(false) || frame == null) {
                frame = new Frame(page.get());
            }
            Frame newest = frame;
            subscribers.forEach(subscriber -> subscriber.offer(newest));
        } catch (RuntimeException e) {
            // A page that cannot be kept current must not go on saying that it is live.
            Failures.explain("A live update", e);
            subscribers.forEach(Subscriber::close);
        }
    }
}
