package io.agentdashboard.eventloom.internal.rules;

import io.agentdashboard.eventloom.internal.line.EventLine;
import io.agentdashboard.eventloom.internal.line.Fields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one event adds to the graph, and the parts from which the rules build that. */
public final class Facts {

    final int seq;
    final String type;
    final String actor;
    final String thread;
    final String timestamp;
    final Fields payload;

    private final List<EntityFact> entities = new ArrayList<>();
    private final List<RelationFact> relations = new ArrayList<>();

    private Facts(int seq, EventLine event) {
        this.seq = seq;
        this.type = event.type();
        this.actor = event.actor();
        this.thread = event.thread();
        this.timestamp = event.timestamp();
        this.payload = new Fields(event.payload());
    }

    /** The same event always gives the same facts in the same order, so a fact's place stands for it. */
    public static Facts of(int seq, EventLine event) {
        Facts facts = new Facts(seq, event);
        if (!IntentRules.apply(facts) && !ObservationRules.apply(facts) && !MemoryRules.apply(facts)) {
            MemoryRules.anyOther(facts);
        }
        return facts;
    }

    public List<EntityFact> entities() {
        return entities;
    }

    public List<RelationFact> relations() {
        return relations;
    }

    /** The file whose entities the event closes. */
    public @Nullable String retiredPath() {
        return type.equals("projection.retired") ? payload.first("path") : null;
    }

    EntityFact entity(String entityType, String name) {
        EntityFact entity = new EntityFact(entityType, name, payload);
        entities.add(entity);
        return entity;
    }

    void add(RelationFact relation) {
        relations.add(relation);
    }

    /** Mentions another entity, and relates it to one. */
    void from(String entityType, String name, String relation, String target) {
        add(new RelationFact(entity(entityType, name).name(), relation, target, null, null));
    }

    void fromActor(String relation, EntityFact target) {
        from("actor", actor, relation, target.name());
    }

    void fromSession(String session, String relation, EntityFact target) {
        from(
                "session",
                session,
                relation,
                target.with("payload_session_id", session).name());
    }

    String session() {
        return payload.text("session_id", thread);
    }
}
