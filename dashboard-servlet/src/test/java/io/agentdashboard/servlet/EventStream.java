package io.agentdashboard.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A client of one event stream, on a plain socket so that a test can stop reading or hang up. */
final class EventStream implements AutoCloseable {

    record Event(String name, String data) {}

    final List<String> headers = new ArrayList<>();
    private final Socket socket = new Socket();
    private final BufferedReader in;

    EventStream(URI uri, String... requestHeaders) throws IOException {
        socket.setReceiveBufferSize(8192);
        socket.setSoTimeout(20_000);
        socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()));
        List<String> lines = new ArrayList<>(List.of(requestHeaders));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: localhost");
        }
        // HTTP/1.0, so that the body is not chunked.
        socket.getOutputStream()
                .write(("GET " + uri.getRawPath() + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery())
                                + " HTTP/1.0\r\n" + String.join("\r\n", lines) + "\r\n\r\n")
                        .getBytes(UTF_8));
        in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        in.lines().takeWhile(line -> !line.isEmpty()).forEach(headers::add);
    }

    int status() {
        return Integer.parseInt(headers.get(0).split(" ")[1]);
    }

    /** The rest of a response that is not a stream. */
    String body() {
        return in.lines().collect(Collectors.joining("\n"));
    }

    /** The next event, or null once the server has ended the stream. */
    Event next() throws IOException {
        String name = null;
        StringJoiner data = new StringJoiner("\n");
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.startsWith("event: ")) {
                name = line.substring("event: ".length());
            } else if (line.startsWith("data: ")) {
                data.add(line.substring("data: ".length()));
            } else if (line.isEmpty() && name != null) {
                return new Event(name, data.toString());
            }
        }
        return null;
    }

    /** The events up to and including the next one with this name. */
    List<Event> through(String name) throws IOException {
        List<Event> events = new ArrayList<>();
        do {
            events.add(requireNonNull(next(), "The stream ended"));
        } while (!events.get(events.size() - 1).name().equals(name));
        return events;
    }

    String await(String name) throws IOException {
        List<Event> events = through(name);
        return events.get(events.size() - 1).data();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
