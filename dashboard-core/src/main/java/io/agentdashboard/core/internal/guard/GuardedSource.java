package io.agentdashboard.core.internal.guard;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.DataSource;
import io.agentdashboard.api.SourceException;
import io.agentdashboard.api.memory.MemorySource;
import io.agentdashboard.api.run.ReplaySource;
import io.agentdashboard.core.internal.common.Failures;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stands in for a source, with all its public interfaces, and makes each call through a {@link Guard}. */
public final class GuardedSource implements InvocationHandler {

    private final DataSource target;
    private final String id;
    private final Guard guard;

    private GuardedSource(DataSource target, String id, Guard guard) {
        this.target = target;
        this.id = id;
        this.guard = guard;
    }

    public static DataSource wrap(DataSource source, String id, Guard guard) {
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        collectCapabilities(source.getClass(), interfaces);
        return (DataSource) Proxy.newProxyInstance(
                source.getClass().getClassLoader(),
                interfaces.toArray(Class<?>[]::new),
                new GuardedSource(source, id, guard));
    }

    /** The source behind a stand-in. */
    public static DataSource unwrap(DataSource guarded) {
        return ((GuardedSource) Proxy.getInvocationHandler(guarded)).target;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments) {
        return switch (method.getParameterCount() + method.getName()) {
            case "0id", "0toString" -> id;
            case "0hashCode" -> System.identityHashCode(proxy);
            case "1equals" -> proxy == requireNonNull(arguments)[0];
            case "0close" -> {
                guard.release(target::close);
                yield null;
            }
            case "0snapshot" -> {
                DataSource snapshot = requireNonNull(guard.call("snapshot", target::snapshot, this::discard));
                yield snapshot == target ? proxy : wrap(snapshot, id, guard);
            }
            case "2asOf" -> {
                Object past = guard.call("asOf", () -> call(method, arguments), late -> {});
                yield proxy instanceof ReplaySource ? wrap((DataSource) requireNonNull(past), id, guard) : past;
            }
            default ->
                guard.call(method.getName(), extraTime(proxy, method), () -> call(method, arguments), late -> {});
        };
    }

    private static Duration extraTime(Object proxy, Method method) {
        return proxy instanceof MemorySource memories && method.getName().equals("search")
                ? memories.extraSearchTime()
                : Duration.ZERO;
    }

    private void discard(DataSource snapshot) {
        if (snapshot != target) {
            snapshot.close();
        }
    }

    private @Nullable Object call(Method method, @Nullable Object @Nullable [] arguments)
            throws IllegalAccessException {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw cause instanceof RuntimeException thrown
                    ? thrown
                    : new SourceException(Failures.explain("Source '" + id + "'", cause));
        }
    }

    private static void collectCapabilities(@Nullable Class<?> type, Set<Class<?>> found) {
        if (type == null || !DataSource.class.isAssignableFrom(type)) {
            return;
        }
        if (type.isInterface() && Modifier.isPublic(type.getModifiers()) && !type.isSealed()) {
            found.add(type);
        }
        collectCapabilities(type.getSuperclass(), found);
        Arrays.stream(type.getInterfaces()).forEach(parent -> collectCapabilities(parent, found));
    }
}
