package io.agentdashboard.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.agentdashboard.core.Dashboard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true to the code. */
class DocsTest {

    private static final Path ROOT = Path.of("..");
    private static final Pattern SNIPPET =
            Pattern.compile("(?:<!-- from (\\S+) -->\n)?```(java|xml|ftl)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")),
                    docs.filter(path -> path.toString().endsWith(".md")).toList().stream());
        }
    }

    /** Dependency declarations aside, every snippet names the built file that it is taken from. */
    @ParameterizedTest
    @MethodSource("pages")
    void snippetsComeFromBuiltFilesAndLinksLeadSomewhere(Path page) throws IOException {
        String text = Files.readString(page);
        for (Matcher snippet = SNIPPET.matcher(text); snippet.find(); ) {
            if (!snippet.group(3).startsWith("<dependency>")) {
                assertThat(snippet.group(1))
                        .as("the origin of %s", snippet.group(3))
                        .isNotNull();
                assertThat(Files.readString(ROOT.resolve(snippet.group(1))))
                        .containsIgnoringWhitespaces(snippet.group(3));
            }
        }
        assertThat(LINK.matcher(text).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @Test
    void everyRouteIsDocumented() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/http-api.md")).replaceAll("\\{\\w+}", "{}"))
                .contains(Dashboard.builder().build().views().stream()
                        .map(view -> "`/api" + view.path().replaceAll("\\{\\w+}", "{}") + "`")
                        .toList());
    }
}
