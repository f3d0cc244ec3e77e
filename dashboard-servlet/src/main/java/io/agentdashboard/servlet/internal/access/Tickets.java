package io.agentdashboard.servlet.internal.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The values of login cookies: a random number and an expiry, signed. The key depends on the password too, so that
 * changing it ends every login. Thread-safe.
 */
final class Tickets {

    private static final String ALGORITHM = "HmacSHA256";
    private static final Pattern FORM = Pattern.compile("([0-9a-f]{32}\\.([0-9]{1,15}))\\.([0-9a-f]{64})");

    private final SecureRandom random = new SecureRandom();
    private final Map<String, Instant> revoked = new ConcurrentHashMap<>();
    private final InstantSource clock;
    private final byte[] key;

    Tickets(@Nullable String signingSecret, String password, InstantSource clock) {
        this.clock = clock;
        this.key = sign(
                requireNonNullElse(signingSecret, randomHex() + randomHex()).getBytes(UTF_8), password);
    }

    /** Compares digests, so that the time taken tells nothing of the secret, not even its length. */
    static boolean sameSecret(String offered, String secret) {
        byte[] key = {1};
        return MessageDigest.isEqual(sign(key, offered), sign(key, secret));
    }

    String issue(Duration lifetime) {
        String content = randomHex() + "." + clock.instant().plus(lifetime).getEpochSecond();
        return content + "." + HexFormat.of().formatHex(sign(key, content));
    }

    boolean isValid(String ticket) {
        return expiry(ticket).filter(clock.instant()::isBefore).isPresent() && !revoked.containsKey(ticket);
    }

    /** Only this instance learns of it; a replica accepts a stolen copy until it expires. */
    void revoke(String ticket) {
        revoked.values().removeIf(clock.instant()::isAfter);
        expiry(ticket).ifPresent(expiry -> revoked.put(ticket, expiry));
    }

    private Optional<Instant> expiry(String ticket) {
        Matcher parts = FORM.matcher(ticket);
        return parts.matches()
                        && MessageDigest.isEqual(
                                sign(key, parts.group(1)), HexFormat.of().parseHex(parts.group(3)))
                ? Optional.of(Instant.ofEpochSecond(Long.parseLong(parts.group(2))))
                : Optional.empty();
    }

    private String randomHex() {
        byte[] bytes = new byte[16];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private static byte[] sign(byte[] key, String content) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return mac.doFinal(content.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has " + ALGORITHM, e);
        }
    }
}
