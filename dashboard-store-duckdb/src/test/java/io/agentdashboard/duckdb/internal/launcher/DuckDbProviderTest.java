package io.agentdashboard.duckdb.internal.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuckDbProviderTest {

    @ParameterizedTest
    @CsvSource({
        "Linux, OTHER, /x, /h/.local/share",
        "Linux, XDG_DATA_HOME, /x, /x",
        "Linux, XDG_DATA_HOME, relative, /h/.local/share",
        "Mac OS X, XDG_DATA_HOME, /x, /h/Library/Application Support",
        "Windows 11, LOCALAPPDATA, /x, /x"
    })
    void findsThePlatformsDatabase(String os, String variable, String value, String folder) {
        assertThat(DuckDbProvider.platformDatabase(os, Path.of("/h"), Map.of(variable, value)))
                .isEqualTo(Path.of(folder, "perspt", "perspt.db"));
    }
}
