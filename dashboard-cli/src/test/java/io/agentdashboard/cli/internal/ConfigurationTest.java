package io.agentdashboard.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {

    private static final String OTHER_TABLES = "api_key = \"sk-secret\"\n[models]\nsince = 2026-01-01\n";

    @TempDir
    Path home;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void flagsBeatTheEnvironmentWhichBeatsTheFile() throws IOException {
        write(".config/perspt/config.toml", OTHER_TABLES + "[dashboard]\nport = 1\nbase-path = 'ops/'\nlabel = 'File'");
        assertThat(new ServerSettings(load(Map.of("DASHBOARD_PORT", ""))).port())
                .isEqualTo(1);
        assertThat(new ServerSettings(load(Map.of("DASHBOARD_PORT", "2"))).port())
                .isEqualTo(2);
        assertThat(new ServerSettings(load(Map.of("DASHBOARD_PORT", "2"), "--port", "3")))
                .extracting(ServerSettings::port, ServerSettings::basePath)
                .containsExactly(3, "/ops");
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, OTHER, .config",
        "Linux, XDG_CONFIG_HOME, elsewhere",
        "Mac OS X, XDG_CONFIG_HOME, Library/Application Support",
        "Windows 11, APPDATA, elsewhere",
        "Windows 11, XDG_CONFIG_HOME, AppData/Roaming"
    })
    void thePlatformsFileBeatsTheLegacyOneWhichComesWithTheCommandToMoveIt(String os, String variable, String folder)
            throws IOException {
        Platform platform = new Platform(
                os, home, Map.of(variable, home.resolve("elsewhere").toString()));
        assertThat(platform.findConfig(warnings::add)).isEmpty();
        Path legacy = write(".perspt/config.toml", "");
        assertThat(platform.findConfig(warnings::add)).contains(legacy);
        Path current = write(folder + "/perspt/config.toml", "");
        assertThat(platform.findConfig(warnings::add)).contains(current);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(os.startsWith("Windows") ? "& move " : "&& mv ", current.toString());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-16BE, \uFEFF"})
    void aFileSavedOnWindowsReadsLikeTheCleanOne(String charset, String mark) throws IOException {
        Path file = Files.writeString(
                home.resolve("c.toml"),
                mark + "\r\n[dashboard]\r\n\r\npassword = \"pässword\"\r\n",
                Charset.forName(charset));
        assertThat(load(Map.of(), "--config", file.toString()).value(Options.PASSWORD))
                .contains("pässword");
    }

    @Test
    void aNamedFileThatSetsNothingIsWarnedOf() throws IOException {
        load(
                Map.of(),
                "--config",
                write("c.toml", "[dashbord]\npassword = 'sk-secret'").toString());
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("no [dashboard] table")
                .doesNotContain("sk-secret");
    }

    @Test
    void pathsInTheFileAreRelativeToIt() throws IOException {
        Path file = write("etc/c.toml", "[dashboard]\nplugins = ['jars', '/opt/jars']");
        assertThat(load(Map.of("DASHBOARD_CONFIG", file.toString())).values(Options.PLUGINS))
                .containsExactly(home.resolve("etc/jars").toString(), "/opt/jars");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pasword = 'sk-secret'        | has no key 'pasword'
            port = 'eighty'              | 'eighty' is not a whole number from 0 to 65535
            port = 80.5                  | port in
            password = 1e3               | must be text in quotes
            password = ''                | The password is blank
            token = 'sk-secret too'      | without spaces
            signing_secret = 'sk-secret' | at least 16
            password = sk-secret         | not valid TOML at or just before line 5
            host = '0.0.0.0'             | Set DASHBOARD_PASSWORD
            base_path = '/a/../b'        | not a path like
            rate_limit_local = 'yes'     | neither true nor false
            """)
    void aMistakeNamesItsPlaceAndQuotesNoSecret(String line, String complaint) throws IOException {
        Path file = write(".config/perspt/config.toml", OTHER_TABLES + "[dashboard]\n" + line);
        assertThatThrownBy(() -> new ServerSettings(load(Map.of())))
                .isInstanceOf(Mistake.class)
                .hasMessageContainingAll(complaint, file.toString())
                .hasMessageNotContainingAny("sk-secret", "\n");
    }

    @Test
    void aSecretIsNotTakenFromAFlagNorRepeated() {
        assertThatThrownBy(() -> load(Map.of(), "--password=hunter2"))
                .hasMessageContaining("DASHBOARD_PASSWORD")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void anyAddressIsAllowedOnceATokenIsSet() {
        assertThat(new ServerSettings(load(Map.of("DASHBOARD_TOKEN", "t0ken"), "--host", "::")).host())
                .isEqualTo("[::]");
    }

    private Configuration load(Map<String, String> environment, String... arguments) {
        Flags flags = Flags.parse(Options.ALL, arguments);
        return Configuration.load(flags, new Platform("Linux", home, environment), warnings::add)
                .complete(flags, Options.ALL);
    }

    private Path write(String path, String content) throws IOException {
        Files.createDirectories(home.resolve(path).getParent());
        return Files.writeString(home.resolve(path), content);
    }
}
