package io.agentdashboard.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import io.agentdashboard.api.Option;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The {@code [dashboard]} table of a TOML file. The rest of the file may hold API keys, so nothing of it is kept, and
 * no message quotes it.
 */
final class ConfigFile {

    private final Path path;
    private final Map<String, JsonNode> table = new LinkedHashMap<>();

    ConfigFile(Path path) {
        this.path = path;
        try {
            JsonNode dashboard =
                    new TomlMapper().readTree(decode(Files.readAllBytes(path))).path("dashboard");
            if (!dashboard.isObject() && !dashboard.isMissingNode()) {
                throw new Mistake(path + ": dashboard must be a table. Begin it with a line [dashboard].");
            }
            dashboard.properties().forEach(entry -> table.put(entry.getKey().replace('-', '_'), entry.getValue()));
        } catch (JsonProcessingException e) {
            throw new Mistake(path + " is not valid TOML"
                    + (e.getLocation() == null
                            ? ""
                            : " at or just before line " + e.getLocation().getLineNr())
                    + ". Look for a repeated key, a missing quote, or a backslash in double quotes.");
        } catch (CharacterCodingException e) {
            throw new Mistake(path + " is not UTF-8. Save it as UTF-8.");
        } catch (IOException e) {
            throw new Mistake("Cannot read " + path + ": "
                    + (Files.exists(path) ? "it is not a readable file" : "there is no such file")
                    + ". Name another with --config.");
        }
    }

    boolean isEmpty() {
        return table.isEmpty();
    }

    String describe(Option option) {
        return key(option) + " in " + path;
    }

    List<String> values(Option option) {
        JsonNode node = table.get(key(option));
        if (node == null) {
            return List.of();
        }
        List<String> values = new ArrayList<>();
        for (JsonNode value : node.isArray() ? node : List.of(node)) {
            // A password of 007 or 1e3 without quotes would be read as some other text.
            if (!value.isValueNode() || (option.kind() != Option.Kind.TEXT && !value.isTextual())) {
                throw new Mistake(describe(option) + " must be text in quotes.");
            }
            values.add(option.kind() == Option.Kind.PATH ? resolve(value.asText()) : value.asText());
        }
        return values;
    }

    /** A mistyped {@code pasword} must not leave the dashboard open. */
    void refuseUnknownKeys(List<Option> options) {
        List<String> known = options.stream()
                .filter(option -> !option.equals(Options.CONFIG))
                .map(ConfigFile::key)
                .toList();
        for (String key : table.keySet()) {
            if (!known.contains(key)) {
                throw new Mistake(path + ": [dashboard] has no key '" + key + "'. Its keys are "
                        + String.join(", ", known) + ".");
            }
        }
    }

    private String resolve(String value) {
        if (value.startsWith("~/")) {
            return Platform.current().home().resolve(value.substring(2)).toString();
        }
        return path.toAbsolutePath().resolveSibling(value).normalize().toString();
    }

    private static String key(Option option) {
        return option.name().replace('-', '_');
    }

    /** Windows editors add a byte-order mark, and PowerShell writes UTF-16. */
    private static String decode(byte[] bytes) throws CharacterCodingException {
        String mark = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
        Charset charset = mark.equals("fffe") || mark.equals("feff") ? StandardCharsets.UTF_16 : UTF_8;
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replaceFirst("^\uFEFF", "");
    }
}
