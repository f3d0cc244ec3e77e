package io.agentdashboard.it;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.BufferedReader;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;

/** What {@code verify} is measured against. Each runs as a process of its own, on one thread. */
final class Baselines {

    private Baselines() {}

    /** Takes {@code hash} or {@code verify}, and a log that {@link BenchmarkLog} wrote. */
    public static void main(String[] arguments) throws Exception {
        Path file = Path.of(arguments[1]);
        System.out.println(arguments[0].equals("hash") ? hash(file) : verify(file));
    }

    private static String hash(Path file) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count; (count = in.read(buffer)) > 0; ) {
                digest.update(buffer, 0, count);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Parses each line, writes it with sorted keys, and hashes that. */
    private static String verify(Path file) throws Exception {
        ObjectMapper json = new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        Map<String, Object> sealed = new HashMap<>();
        String previous = null;
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            for (String line; (line = lines.readLine()) != null; ) {
                Map<?, ?> event = json.readValue(line, Map.class);
                Map<?, ?> seal = (Map<?, ?>) event.remove("integrity");
                sealed.put("event", event);
                sealed.put("previousHash", previous);
                String hash = "sha256:" + HexFormat.of().formatHex(digest.digest(json.writeValueAsBytes(sealed)));
                if (!hash.equals(seal.get("hash")) || !Objects.equals(previous, seal.get("previousHash"))) {
                    throw new IllegalStateException("The chain breaks at " + event.get("id"));
                }
                previous = hash;
            }
        }
        return previous;
    }
}
