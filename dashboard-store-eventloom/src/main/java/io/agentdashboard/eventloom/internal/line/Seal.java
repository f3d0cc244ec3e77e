package io.agentdashboard.eventloom.internal.line;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.agentdashboard.eventloom.internal.json.CanonicalWriter;
import io.agentdashboard.eventloom.internal.json.Form;
import io.agentdashboard.eventloom.internal.json.Tape;

/** Builds the text that a line's hash covers. The envelope's own keys sort alike in both forms. */
final class Seal {

    /** The text before a member, and what stands for the member if it is absent. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Slot(byte[] before, Member member, byte[] fallback) {

        Slot(String before, Member member, String fallback) {
            this(ascii(before), member, ascii(fallback));
        }
    }

    private static final Slot[] V1 = {
        new Slot("{\"event\":{\"actorId\":", Member.ACTOR_ID, ""),
        new Slot(",\"causedBy\":", Member.CAUSED_BY, "[]"),
        new Slot(",\"id\":", Member.ID, ""),
        new Slot(",\"parentEventId\":", Member.PARENT_EVENT_ID, "null"),
        new Slot(",\"payload\":", Member.PAYLOAD, "{}"),
        new Slot(",\"threadId\":", Member.THREAD_ID, ""),
        new Slot(",\"timestamp\":", Member.TIMESTAMP, ""),
        new Slot(",\"type\":", Member.TYPE, "")
    };
    private static final Slot[] LEGACY_START = {
        new Slot("{\"actor\":", Member.ACTOR, ""),
        new Slot(",\"payload\":", Member.PAYLOAD, "{}"),
        new Slot(",\"prev_hash\":", Member.PREV_HASH, "null")
    };
    private static final Slot[] LEGACY_END = {
        new Slot(",\"seq\":", Member.SEQ, ""),
        new Slot(",\"thread\":", Member.THREAD, "\"default\""),
        new Slot(",\"timestamp\":", Member.TIMESTAMP, ""),
        new Slot(",\"type\":", Member.TYPE, "")
    };
    private static final byte[][] SECURITY_KEYS = Members.keys("redacted_paths", "sensitivity");
    private static final byte[] BEFORE_PATHS = ascii(",\"security\":{\"redacted_paths\":");
    private static final byte[] BEFORE_SENSITIVITY = ascii(",\"sensitivity\":");
    private static final byte[] BEFORE_LINK = ascii("},\"previousHash\":");
    private static final byte[] NULL = ascii("null");
    private static final byte[] END = ascii("}");

    private final Tape tape;
    private final Members members;
    private final CanonicalWriter writer;
    /** A log mostly has one writer, so the form that matched last is tried first. */
    private Form likely = Form.PYTHON;

    Seal(Tape tape, Members members) {
        this.tape = tape;
        this.members = members;
        this.writer = new CanonicalWriter(tape);
    }

    boolean matches(String hash) {
        if (members.isLegacy()) {
            return write(Form.PYTHON).hashes(hash);
        }
        if (write(likely).hashes(hash)) {
            return true;
        }
        likely = likely.other();
        return write(likely).hashes(hash);
    }

    CanonicalWriter write(Form form) {
        writer.start(form);
        if (members.isLegacy()) {
            write(LEGACY_START);
            writeSecurity();
            write(LEGACY_END);
        } else {
            write(V1);
            writer.raw(BEFORE_LINK);
            writer.value(members.previousHash(), NULL);
        }
        writer.raw(END);
        return writer;
    }

    private void write(Slot[] slots) {
        for (Slot slot : slots) {
            writer.raw(slot.before());
            writer.value(members.get(slot.member()), slot.fallback());
        }
    }

    private void writeSecurity() {
        if (tape.isObject(members.get(Member.SECURITY))) {
            int[] found = new int[SECURITY_KEYS.length];
            tape.members(members.get(Member.SECURITY), SECURITY_KEYS, found);
            writer.raw(BEFORE_PATHS);
            writer.value(found[0], ascii("[]"));
            writer.raw(BEFORE_SENSITIVITY);
            writer.value(found[1], ascii("\"public\""));
            writer.raw(END);
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(US_ASCII);
    }
}
