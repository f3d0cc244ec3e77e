package io.agentdashboard.eventloom.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected texts are those of Python's json.dumps, and of JSON.stringify after localeCompare. */
class CanonicalWriterTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5                        | 5                       | 5
            -0                       | 0                       | 0
            5.0                      | 5.0                     | 5
            1.50                     | 1.5                     | 1.5
            -0.0                     | -0.0                    | 0
            0.0001                   | 0.0001                  | 0.0001
            0.00001                  | 1e-05                   | 0.00001
            -1.5E-7                  | -1.5e-07                | -1.5e-7
            1e15                     | 1000000000000000.0      | 1000000000000000
            1e16                     | 1e+16                   | 10000000000000000
            1e21                     | 1e+21                   | 1e+21
            2e23                     | 2e+23                   | 2e+23
            4.9e-324                 | 5e-324                  | 5e-324
            9007199254740993         | 9007199254740993        | 9007199254740992
            [NaN, -Infinity]         | [NaN,-Infinity]         | [NaN,-Infinity]
            "\\/\\u0041\\u001F\\t"   | "/A\\u001f\\t"          | "/A\\u001f\\t"
            "é\\uD83D\\u007f"        | "\\u00e9\\ud83d\\u007f" | "é\\ud83d\177"
            {"a":1, "b":2, "a":3}    | {"a":3,"b":2}           | {"a":3,"b":2}
            {"a!":1,"a":2}           | {"a":2,"a!":1}          | {"a":2,"a!":1}
            {"B":1,"b":2,"a":3}      | {"B":1,"a":3,"b":2}     | {"a":3,"b":2,"B":1}
            {"a-b":1,"a b":2,"a_":3} | {"a b":2,"a-b":1,"a_":3} | {"a b":2,"a_":3,"a-b":1}
            {"10":1,"9":2,"09":3}    | {"09":3,"10":1,"9":2}   | {"9":2,"10":1,"09":3}
            {"f":1,"é":2}            | {"f":1,"\\u00e9":2}     | {"é":2,"f":1}
            {"😀":1,"ｚ":2}          | {"\\uff5a":2,"\\ud83d\\ude00":1} | {"😀":1,"ｚ":2}
            """)
    void writesBothForms(String onDisk, String python, String javaScript) throws BadJsonException {
        assertThat(canonical(onDisk, Form.PYTHON)).isEqualTo(python);
        assertThat(canonical(onDisk, Form.JAVASCRIPT)).isEqualTo(javaScript);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "01",
                "1.",
                ".5",
                "+1",
                "1e",
                "[1,]",
                "{\"a\":1,}",
                "{a:1}",
                "\"\\x\"",
                "\"\\u12\"",
                "\"a\tb\"",
                "tru",
                "{} x",
                "\"open",
                "[[]"
            })
    void refusesWhatIsNotJson(String text) {
        assertThatThrownBy(() -> canonical(text, Form.PYTHON)).hasMessageContaining("is not JSON");
    }

    @Test
    void ordersAsciiKeysAsIcuDoes() {
        Random random = new Random(1);
        Supplier<String> key = () -> "k"
                + random.ints(random.nextInt(4), ' ', '~' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
        List<String> keys = Stream.generate(key).limit(20_000).toList();
        assertThat(keys.stream().sorted(Form.JAVASCRIPT.keyOrder()).toList())
                .isEqualTo(keys.stream().sorted(Collator.getInstance(Locale.US)).toList());
    }

    @Test
    void everyDoubleReadsBack() {
        new Random(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertThat(
                                Stream.of(Form.values()).map(form -> Double.parseDouble(form.number(value))))
                        .containsOnly(value));
    }

    private static String canonical(String json, Form form) throws BadJsonException {
        byte[] bytes = json.getBytes(UTF_8);
        Tape tape = new Tape();
        tape.parse(bytes, 0, bytes.length);
        CanonicalWriter writer = new CanonicalWriter(tape);
        writer.start(form);
        writer.value(Tape.ROOT);
        return writer.toString();
    }
}
