package io.agentdashboard.core.internal.calls;

import static java.util.Objects.requireNonNullElse;

import io.agentdashboard.api.call.ModelCallSource;
import io.agentdashboard.api.call.Price;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The configured prices by model. The name {@code *} stands for any other model. */
public record Prices(Map<String, Price> byModel) {

    public Prices {
        byModel = Map.copyOf(byModel);
    }

    /** The prices for one source's calls, with the source's own as the last resort. */
    Tariff tariff(ModelCallSource source) {
        return new Tariff(
                byModel,
                byModel.containsKey("*")
                        ? byModel.get("*")
                        : source.defaultPrice().orElse(null));
    }

    /** Prices tokens. */
    record Tariff(Map<String, Price> byModel, @Nullable Price fallback) {

        @Nullable
        Price of(@Nullable String model) {
            return model != null && byModel.containsKey(model) ? byModel.get(model) : fallback;
        }

        /** Dollars, or null without a price or without any token count. */
        @Nullable
        Double cost(@Nullable String model, @Nullable Long tokensIn, @Nullable Long tokensOut) {
            Price price = of(model);
            if (price == null || (tokensIn == null && tokensOut == null)) {
                return null;
            }
            return round((requireNonNullElse(tokensIn, 0L) * price.input()
                            + requireNonNullElse(tokensOut, 0L) * price.output())
                    / 1e6);
        }

        static double round(double dollars) {
            return Math.rint(dollars * 1e9) / 1e9;
        }
    }
}
