package io.agentdashboard.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** Many clients of one event stream. Some read it, and some have walked away without hanging up. */
final class Viewers implements AutoCloseable {

    private final List<Socket> sockets = new ArrayList<>();
    private final List<StringBuffer> received = new ArrayList<>();

    Viewers(URI stream, int reading, int abandoned) throws IOException {
        for (int i = 0; i < reading + abandoned; i++) {
            Socket socket = new Socket(stream.getHost(), stream.getPort());
            socket.getOutputStream()
                    .write(("GET " + stream.getRawPath() + " HTTP/1.1\r\nHost: localhost\r\n\r\n").getBytes(UTF_8));
            sockets.add(socket);
            if (i < reading) {
                StringBuffer text = new StringBuffer();
                received.add(text);
                new Thread(() -> read(socket, text), "viewer").start();
            }
        }
    }

    int count() {
        return sockets.size();
    }

    boolean allHaveSeen(String text) {
        return received.stream().allMatch(all -> all.indexOf(text) >= 0);
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private static void read(Socket socket, StringBuffer text) {
        byte[] buffer = new byte[1 << 16];
        try {
            for (int count; (count = socket.getInputStream().read(buffer)) >= 0; ) {
                text.delete(0, Math.max(0, text.length() - 200_000)).append(new String(buffer, 0, count, UTF_8));
            }
        } catch (IOException hungUp) {
            // The test is over.
        }
    }
}
