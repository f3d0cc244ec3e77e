package io.agentdashboard.signet.internal.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://me:s3cret@git.example/a",
                "GET /files?access_token=s3cret&x=1",
                "https://maps.example/?key=s3cret",
                "Authorization: Bearer s3cret",
                "sent Bearer s3cret",
                "{\"apiKey\": \"s3cret\"}",
                "{\\\"token\\\":\\\"s3cret\\\"}",
                "OPENAI_KEY=s3cret",
                "https://me:p@s3cret@git.example",
                "Incorrect key provided: sk-proj-0123456789s3cret"
            })
    void hidesACredential(String text) {
        assertThat(Redaction.of(text)).contains("[hidden]").doesNotContain("s3cret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Secret stored", "Used 400 tokens: too many", "sessionKey=a", "http://host/a@b"})
    void leavesOtherTextAlone(String text) {
        assertThat(Redaction.of(text)).isEqualTo(text);
    }

    @Test
    void knowsAFieldThatHoldsOneByItsName() {
        assertThat(List.of("token", "accessToken", "api_key", "settings", "config_json"))
                .allMatch(Redaction::isSecret);
        assertThat(List.of("sessionKey", "tokens", "prompt")).noneMatch(Redaction::isSecret);
    }
}
