package io.agentdashboard.eventloom.internal.line;

/** The top-level keys of both envelopes. Any other is neither hashed nor read. */
enum Member {
    ID("id"),
    TYPE("type"),
    ACTOR_ID("actorId"),
    THREAD_ID("threadId"),
    PARENT_EVENT_ID("parentEventId"),
    CAUSED_BY("causedBy"),
    TIMESTAMP("timestamp"),
    PAYLOAD("payload"),
    INTEGRITY("integrity"),
    SEQ("seq"),
    ACTOR("actor"),
    THREAD("thread"),
    SECURITY("security"),
    PREV_HASH("prev_hash"),
    HASH("hash");

    private final String key;

    Member(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }
}
