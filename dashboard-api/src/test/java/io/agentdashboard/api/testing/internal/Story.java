package io.agentdashboard.api.testing.internal;

import java.util.Arrays;
import java.util.List;

/** A session's events, each with the entities and relations that it should give, stated apart from any projector. */
public final class Story {

    /** For each event: its type, actor and payload; its entities; and its relations. */
    private static final String TEXT = """
            goal.created ana {'description':'By Friday','title':'Ship login'}
            goal|Ship login|By Friday; actor|ana
            ana|created_goal|Ship login

            task.proposed ana {'goalTitle':'Ship login','summary':'Add tokens','taskId':'t1'}
            task|t1|Add tokens; actor|ana; goal|Ship login
            ana|proposed_task|t1; Ship login|has_task|t1

            task.claimed bot {'taskId':'t1'}
            actor|bot
            bot|claimed_task|t1

            decision.made bot {'decision':'Use JWT','rationale':'No session store'}
            decision|Use JWT|No session store; actor|bot
            bot|made_decision|Use JWT

            command.completed bot {'command':'make test','outcome':'passed','task_id':'t1'}
            command_run|SESSION:make test:5|passed make test; session|SESSION; task|t1
            SESSION|completed_command|SESSION:make test:5; t1|observed_command|SESSION:make test:5

            code.file.indexed bot {'language':'python','lines':3,'path':'auth.py'}
            code_file|auth.py|python source file with 3 lines|auth.py; actor|bot
            bot|indexed_code_file|auth.py

            task.claimed ana {'taskId':'nobody proposed it'}
            actor|ana
            ana|claimed_task|nobody proposed it

            transcript.turn ana {'content':'Why JWT?','source':'chat'}
            transcript_turn|chat:turn-8|ana: Why JWT?; neutral_substrate|neutral:transcript:chat:turn-8|Why JWT?
            neutral:transcript:chat:turn-8|neutral_substrate_cites_source|chat:turn-8

            task.completed bot {'summary':'Tokens work','taskId':'t1'}
            task|t1|Tokens work; actor|bot
            bot|completed_task|t1

            inference.edge.generated zaxy {'confidence':0.86,'inference_method':'cited',\
            'relation_type':'likely_implemented_decision','source':{'entity_type':'task','name':'t1'},\
            'target':{'entity_type':'decision','name':'Use JWT'}}
            task|t1; decision|Use JWT
            t1|likely_implemented_decision|Use JWT|0.86

            code.file.indexed bot {'language':'python','lines':9,'path':'old.py'}
            code_file|old.py|python source file with 9 lines|old.py; actor|bot
            bot|indexed_code_file|old.py

            projection.retired bot {'path':'old.py'}
            event|event:projection.retired:12|bot emitted projection.retired path=old.py

            task.completed bot {'taskId':'t1'}
            task|t1; actor|bot
            bot|completed_task|t1
            """;

    private Story() {}

    /**
     * One event.
     *
     * @param entities each as {@code type|name}, {@code type|name|summary} or {@code type|name|summary|source path}
     * @param relations each as {@code from|type|to}, with {@code |confidence} if it is inferred
     */
    public record Step(String type, String actor, String payload, List<String> entities, List<String> relations) {}

    public static List<Step> steps(String session) {
        return Arrays.stream(TEXT.replace("SESSION", session).split("\n\n"))
                .map(Story::step)
                .toList();
    }

    public static SealedLog log(String session) {
        SealedLog log = new SealedLog(session);
        steps(session).forEach(step -> log.add(step.type(), step.actor(), step.payload()));
        return log;
    }

    private static Step step(String paragraph) {
        List<String> lines = paragraph.lines().toList();
        String[] event = lines.get(0).split(" ", 3);
        return new Step(
                event[0],
                event[1],
                event[2],
                List.of(lines.get(1).split("; ")),
                lines.size() < 3 ? List.of() : List.of(lines.get(2).split("; ")));
    }
}
