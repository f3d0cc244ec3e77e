package io.agentdashboard.eventloom.internal.line;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.agentdashboard.eventloom.internal.json.Form;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class VectorsTest {

    /** The format gives each vector as a line, and then as the text that is hashed. */
    @Test
    void eachVectorHasItsCanonicalText() throws IOException, BadLineException {
        Path format = Path.of(System.getProperty("samples"), "../formats/eventloom.md");
        assumeTrue(Files.exists(format), "The format " + format + " is absent");
        List<String> texts = Files.readAllLines(format).stream()
                .filter(line -> line.startsWith("{\""))
                .toList();
        assertThat(texts).hasSize(8);
        for (int i = 0; i < texts.size(); i += 2) {
            byte[] bytes = texts.get(i).getBytes(UTF_8);
            EventLine line = new EventLine();
            line.read(bytes, 0, bytes.length);
            assertThat(line.canonical(i == 2 ? Form.JAVASCRIPT : Form.PYTHON)).isEqualTo(texts.get(i + 1));
        }
    }
}
