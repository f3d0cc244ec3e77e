package io.agentdashboard.servlet.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.agentdashboard.servlet.internal.render.Fragment;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One rendering of a page. However many clients get a fragment of it, the fragment is encoded once. */
final class Frame {

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n]");

    private final List<Fragment> fragments;
    private final Map<String, byte[]> events = new ConcurrentHashMap<>();

    Frame(List<Fragment> fragments) {
        this.fragments = fragments;
    }

    static byte[] event(String name, String data) {
        return ("event: " + name + "\ndata: " + LINE_BREAK.matcher(data).replaceAll("\ndata: ") + "\n\n")
                .getBytes(UTF_8);
    }

    /** The events for a client that has the earlier frame; with none, for a full refresh. */
    List<byte[]> eventsSince(@Nullable Frame earlier) {
        return Fragment.changed(earlier == null ? List.of() : earlier.fragments, fragments).stream()
                .map(fragment -> events.computeIfAbsent(fragment.name(), name -> event(name, fragment.html())))
                .toList();
    }
}
