package io.agentdashboard.eventloom.internal.line;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.agentdashboard.eventloom.internal.json.BadJsonException;
import io.agentdashboard.eventloom.internal.json.Form;
import io.agentdashboard.eventloom.internal.json.Tape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads lines of either envelope, one after another. Its accessors describe the last. Not thread-safe. */
public final class EventLine {

    public static final int MAX_BYTES = 16 << 20;

    private static final byte[] PREFIX = "sha256:".getBytes(US_ASCII);
    private static final String SECURITY_KEY = "__zaxy_security";

    private final Tape tape = new Tape();
    private final Members members = new Members(tape);
    private final Seal seal = new Seal(tape, members);
    private @Nullable String hash;

    /** What a writer says of the secrets in an event. */
    public record Security(@Nullable String sensitivity, List<String> redactedPaths) {}

    /** Where a line's text begins, after blanks and a byte-order mark. A blank line's begins at its end. */
    public static int textStart(byte[] bytes, int from, int to) {
        boolean marked = to - from >= 3
                && bytes[from] == (byte) 0xEF
                && bytes[from + 1] == (byte) 0xBB
                && bytes[from + 2] == (byte) 0xBF;
        int at = marked ? from + 3 : from;
        while (at < to && (bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '\r')) {
            at++;
        }
        return at;
    }

    /** Reads up to the first line feed, or else to {@code to}, and returns that position. */
    public int read(byte[] bytes, int from, int to) throws BadLineException {
        int end;
        try {
            end = tape.parse(bytes, from, to);
        } catch (BadJsonException e) {
            throw new BadLineException(e.flaw(), String.valueOf(e.getMessage()));
        }
        require(tape.isObject(Tape.ROOT), "it is not a JSON object");
        members.find();
        require(members.has(Member.ACTOR_ID) || members.has(Member.SEQ), "it has neither actorId nor seq");
        requireString(Member.TYPE);
        requireString(Member.TIMESTAMP);
        require(
                !members.has(Member.PAYLOAD) || tape.isObject(members.get(Member.PAYLOAD)),
                "its payload is not an object");
        if (members.isLegacy()) {
            readLegacy();
        } else {
            readV1();
        }
        return end;
    }

    public String type() {
        return name(Member.TYPE);
    }

    public String timestamp() {
        return string(Member.TIMESTAMP);
    }

    public String actor() {
        return name(members.isLegacy() ? Member.ACTOR : Member.ACTOR_ID);
    }

    public String thread() {
        if (members.isLegacy()) {
            return members.has(Member.THREAD) ? name(Member.THREAD) : "default";
        }
        return name(Member.THREAD_ID);
    }

    /** A legacy line's id and causes are not hashed, so they are never read. */
    public @Nullable String id() {
        return members.isLegacy() ? null : string(Member.ID);
    }

    public @Nullable String parentId() {
        return members.isLegacy() ? null : stringOrNull(members.get(Member.PARENT_EVENT_ID));
    }

    public List<String> causedBy() {
        return members.isLegacy() ? List.of() : tape.strings(members.get(Member.CAUSED_BY));
    }

    /** The seq that a legacy line states. */
    public @Nullable Long statedSeq() {
        return members.isLegacy() && tape.value(members.get(Member.SEQ)) instanceof Long seq ? seq : null;
    }

    /** Bare hex, or null if the event is unsealed. */
    public @Nullable String hash() {
        return hash;
    }

    public @Nullable String previousHash() {
        String bare = members.isLegacy() ? null : tape.after(PREFIX, members.previousHash());
        return bare != null ? bare : stringOrNull(members.previousHash());
    }

    /** Whether the event is sealed, and is what was hashed. */
    public boolean hashMatches() {
        return hash != null && seal.matches(hash);
    }

    /** A new map, without the security object that Zaxy puts there. */
    public Map<String, @Nullable Object> payload() {
        Map<String, @Nullable Object> payload = wholePayload();
        payload.remove(SECURITY_KEY);
        return payload;
    }

    public Security security() {
        Object stored = members.isLegacy() && tape.isObject(members.get(Member.SECURITY))
                ? tape.object(members.get(Member.SECURITY))
                : wholePayload().get(SECURITY_KEY);
        if (!(stored instanceof Map<?, ?> security)) {
            return new Security(null, List.of());
        }
        return new Security(
                security.get("sensitivity") instanceof String level ? level : "public",
                security.get("redacted_paths") instanceof List<?> paths
                        ? paths.stream().map(String::valueOf).toList()
                        : List.of());
    }

    /** The text that is hashed. */
    String canonical(Form form) {
        return seal.write(form).toString();
    }

    private void readLegacy() throws BadLineException {
        require(statedSeq() != null, "its seq is not a whole number");
        requireString(Member.ACTOR);
        requireString(Member.HASH);
        if (members.has(Member.THREAD)) {
            requireString(Member.THREAD);
        }
        int security = members.get(Member.SECURITY);
        require(tape.isNullOrAbsent(security) || tape.isObject(security), "its security is not an object");
        requireLink();
        hash = string(Member.HASH);
    }

    private void readV1() throws BadLineException {
        requireString(Member.ID);
        requireString(Member.ACTOR_ID);
        requireString(Member.THREAD_ID);
        hash = null;
        if (!tape.isNullOrAbsent(members.get(Member.INTEGRITY))) {
            hash = tape.after(PREFIX, members.sealedHash());
            require(hash != null, "its integrity has no hash that starts with sha256:");
            requireLink();
        }
    }

    private Map<String, @Nullable Object> wholePayload() {
        return members.has(Member.PAYLOAD) ? tape.object(members.get(Member.PAYLOAD)) : new LinkedHashMap<>();
    }

    private String string(Member member) {
        return tape.string(members.get(member));
    }

    private String name(Member member) {
        return tape.name(members.get(member));
    }

    private @Nullable String stringOrNull(int token) {
        return tape.isString(token) ? tape.string(token) : null;
    }

    private void requireLink() throws BadLineException {
        int link = members.previousHash();
        require(tape.isNullOrAbsent(link) || tape.isString(link), "its previous hash is not text");
    }

    private void requireString(Member member) throws BadLineException {
        if (!tape.isString(members.get(member))) {
            throw invalid("its " + member.key() + " is missing or is not text");
        }
    }

    private static void require(boolean condition, String otherwise) throws BadLineException {
        if (!condition) {
            throw invalid(otherwise);
        }
    }

    private static BadLineException invalid(String why) {
        return new BadLineException(null, "is not an event: " + why);
    }
}
