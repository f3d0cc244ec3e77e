package io.agentdashboard.servlet.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class UrlCodecTest {

    @Property(seed = "1")
    void aSegmentSurvivesTheRoundTrip(
            @ForAll
                    @StringLength(max = 6)
                    @Chars({'.', '~', '2', 'F', 'E', '/', '\\', '%', '+', ' ', ';', '$', '\n', 'é'})
                    String text) {
        String encoded = UrlCodec.encodeSegment(text);
        assertThat(encoded).isNotIn("", ".", "..").doesNotContain("/", ";", "%2F", "%5C", "%25");
        assertThat(UrlCodec.decodeSegment(encoded)).isEqualTo(text);
    }

    @Test
    void plainPercentEncodingIsUnderstoodToo() {
        assertThat(UrlCodec.decodeSegment("a%2Fb+c~41")).isEqualTo("a/b+c~41");
    }

    @Test
    void aBrokenEscapeIsTheCallersMistake() {
        assertThatThrownBy(() -> UrlCodec.decodeQuery("q=100%"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("two hex digits");
    }
}
