package io.agentdashboard.eventloom.internal.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;

/** The two ways in which a log's writers turn a value into the text that they hash. */
public enum Form {
    /** Zaxy's: {@code json.dumps} with sorted keys. */
    PYTHON,
    /** Eventloom's: {@code JSON.stringify} with keys in the order of the en-US locale. */
    JAVASCRIPT;

    public Form other() {
        return this == PYTHON ? JAVASCRIPT : PYTHON;
    }

    public Comparator<String> keyOrder() {
        return this == PYTHON ? KeyOrder::byCodePoint : KeyOrder::asJavaScript;
    }

    /** A double as this form writes it. */
    public String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == 0) {
            return this == PYTHON ? Double.toString(value) : "0";
        }
        BigDecimal shortest = shortest(value);
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (this == PYTHON ? exponent >= -4 && exponent <= 15 : exponent >= -6 && exponent <= 20) {
            return shortest.toPlainString() + (this == PYTHON && shortest.scale() <= 0 ? ".0" : "");
        }
        return shortest.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (this == PYTHON && Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** Java 17's own Double.toString gives too many digits for some, such as 2e23. */
    private static BigDecimal shortest(double value) {
        BigDecimal digits = new BigDecimal(NumberOutput.toString(value, true)).stripTrailingZeros();
        if (digits.precision() != 2) {
            return digits;
        }
        // Jackson keeps a second digit that is closer but not needed: 4.9e-324 for 5e-324.
        BigDecimal single = digits.round(new MathContext(1));
        return Double.parseDouble(single.toString()) == value ? single.stripTrailingZeros() : digits;
    }
}
