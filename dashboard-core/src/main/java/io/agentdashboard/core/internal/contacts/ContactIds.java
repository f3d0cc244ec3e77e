package io.agentdashboard.core.internal.contacts;

import io.agentdashboard.core.internal.common.Addresses;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Some tables take the address for the id. Pages get an alias for such an id, which holds while the process lives. */
final class ContactIds {

    private static final int CAPACITY = 20_000;
    private static final Map<String, String> ALIASES = new LinkedHashMap<>(16, 0.75f, true);

    private ContactIds() {}

    static synchronized String shown(String id) {
        if (Addresses.maskedIn(id).equals(id)) {
            return id;
        }
        String alias = ALIASES.computeIfAbsent(id, address -> "alias-" + UUID.randomUUID());
        if (ALIASES.size() > CAPACITY) {
            ALIASES.remove(ALIASES.keySet().iterator().next());
        }
        return alias;
    }

    /** Empty for an address, as guessing one would unmask it. */
    static synchronized Optional<String> stored(String shown) {
        return ALIASES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(shown))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(shown).filter(id -> Addresses.maskedIn(id).equals(id)));
    }
}
