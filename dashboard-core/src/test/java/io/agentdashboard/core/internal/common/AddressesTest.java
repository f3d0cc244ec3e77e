package io.agentdashboard.core.internal.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Write to orders@shop.example.           | Write to ord***@shop.example.
            <a.b+c@x.example>,second@y.example      | <a.b***@x.example>,sec***@y.example
            abc@x.example a@x.example               | a***@x.example ***@x.example
            o'clock@x.example                       | o'c***@x.example
            "two words"@x.example                   | "tw***@x.example
            größe@bücher.example                    | grö***@bücher.example
            mailto:orders%40shop.example            | mailto:ord***%40shop.example
            ten%off@shop.example                    | ten***@shop.example
            $1cost@x.example                        | $1c***@x.example
            meet @ noon, ask @desk, 100%            | meet @ noon, ask @desk, 100%
            """)
    void masksEveryAddressInAText(String text, String masked) {
        assertThat(Addresses.maskedIn(text)).isEqualTo(masked);
    }

    @ParameterizedTest
    @CsvSource({
        "orders@shop.example, ord***@shop.example",
        "not an address, not***",
        "one@a.example; two@b.example, one***@b.example"
    })
    void masksAStoredAddressOfAnyForm(String address, String masked) {
        assertThat(Addresses.masked(address)).isEqualTo(masked);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "%", "a%", "\""})
    void aLongRunIsNoAddress(String unit) {
        String text = unit.repeat(500_000);
        assertThat(Addresses.maskedIn(text)).isEqualTo(text);
    }
}
