package io.agentdashboard.eventloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.agentdashboard.api.graph.GraphEdge;
import io.agentdashboard.api.graph.GraphNode;
import io.agentdashboard.api.graph.GraphQuery;
import io.agentdashboard.api.graph.GraphSource;
import io.agentdashboard.api.graph.Validity;
import io.agentdashboard.api.testing.internal.SealedLog;
import io.agentdashboard.api.testing.internal.Story;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest extends ReadsLogs {

    private static final GraphQuery CURRENT =
            GraphQuery.of("main").withKinds(Set.of(GraphNode.Kind.ENTITY), Set.of(GraphEdge.Kind.RELATION));
    private static final String INFERENCE = "'relation_type':'leads_to','source':{'entity_type':'a','name':'x'},"
            + "'target':{'entity_type':'b','name':'y'}";

    private final SealedLog main = new SealedLog("main");

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            goal.created | {'goal':'strays'} | goal | untitled | | ana created_goal
            goal.created | {'description':1.0,'title':true} | goal | True | 1.0 | ana created_goal
            task.proposed | {'title':' T '} | task | task_1 | T | ana proposed_task
            task.completed | {'task':'t','taskId':' '} | task | t | | ana completed_task
            decision.made | {'alternatives_considered':['b','c'],'summary':'a'} | decision | decision:1 | a b c \
            | ana made_decision
            context.policy | {'project':'p','status':'on'} | context_policy | p:context | on | ana set_context_policy
            issue.diagnosed | {'evidence':[{'k':null}],'fix':'f','issue':'i'} | issue | i | {'k': None} f \
            | ana diagnosed_issue
            verification.recorded | {'command':'c'} | verification | c | unknown | ana recorded_verification
            handoff.created | {'risks':['r']} | handoff | handoff:1 | r | ana created_handoff
            user.preference_changed | {'key':'theme','value':'dark'} | preference | ana:theme | theme=dark \
            | ana has_theme
            user.preference_changed | {'key':'Not Legal'} | preference | ana:Not Legal | Not Legal |
            document.indexed | {'content':'c','path':'a.md','start_line':4} | document | a.md:4-4 | c \
            | neutral:document:a.md:4-4 neutral_substrate_cites_source
            code.symbol.indexed | {'end_line':2,'kind':'def','language':'py','name':'f','path':'a','start_line':1} \
            | code_symbol | a::f | py def f defined in a:1-2 | a defines_symbol
            tool.call.completed | {'call_id':'c7','session_id':'s','tool_name':'grep'} | tool_call | s:grep:c7 \
            | unknown | s completed_tool_call
            file.edit.applied | {'path':'a'} | file_edit | main:a:1 | modified | main applied_file_edit
            hook.checkpoint | {'session_id':'s','summary':'x'} | hook_checkpoint | main:checkpoint:1 | x \
            | main recorded_checkpoint
            session.genesis | {} | workspace | workspace | generic_workspace workspace profile generic \
            | main initialized_workspace
            session.ended | {} | session_end | main:session-ended:1 | unknown ended | main ended_session
            memory.checkout.completed | {} | memory_activity | main:memory:checkout_completed:1 \
            | checkout_completed memory activity from ana |
            memory.reinforced | {'entity_name':'n'} | memory | n | | ana reinforced_memory
            coordination.mission.created | {'objective':'o'} | mission | main | o | ana started_mission
            coordination.finding.reported | {'summary':'s','worker_id':'w'} | finding | w:finding:1 | s \
            | w worker_reported_finding
            causal.edge.generated | {'graph_relation_type':'causes','source':{'name':'x'},'target':{'name':'y'}} \
            | entity | y | | x causes
            other.thing | {'Token':'t','a':[1,'b'],'n':2,'o':{},'z':' '} | event | event:other.thing:1 \
            | ana emitted other.thing 1 b n=2 |
            """)
    void eachTypeHasItsRule(
            String type, String payload, String entityType, String name, String summary, String incoming)
            throws IOException {
        main.add(type, "ana", payload).writeTo(folder);
        assertThat(entity(name)).extracting(GraphNode::type, GraphNode::summary).containsExactly(entityType, summary);
        assertThat(relations(CURRENT))
                .containsExactlyElementsOf(incoming == null ? List.of() : List.of(incoming + " " + name));
    }

    @Test
    void aVersionInheritsOnlyItsSummaryAndItsIds() throws IOException {
        main.add("task.proposed", "ana", "{'importance':7,'status':'open','summary':'Plan','taskId':'t'}")
                .writeTo(folder);
        assertThat(entity("t").properties()).containsEntry("importance", 1.0).containsEntry("status", "open");
        main.add("command.completed", "ana", "{'task_id':'t'}").writeTo(folder);
        assertThat(entity("t").properties())
                .containsEntry("summary", "Plan")
                .containsEntry("taskId", "t")
                .containsEntry("source_event_seq", 2L)
                .doesNotContainKey("status");
    }

    @Test
    void theSameInstantIsOneVersionAndAnEarlierOneFitsInBefore() throws IOException {
        Instant noon = SealedLog.START.plusSeconds(100);
        main.at(noon)
                .add("goal.created", "ana", "{'description':'first','status':'open','title':'g'}")
                .at(noon)
                .add("goal.created", "ana", "{'description':'second','title':'g'}")
                .at(SealedLog.START)
                .add("goal.created", "late", "{'title':'g'}")
                .writeTo(folder);
        assertThat(source().find(
                                CURRENT.withVersions(Validity.ALL, null).withEntities(Set.of("goal"), Set.of(), false),
                                List.of(),
                                10)
                        .nodes())
                .extracting(GraphNode::summary, GraphNode::validFrom, GraphNode::validTo)
                .containsExactly(tuple(null, SealedLog.START, noon), tuple("second", noon, null));
        assertThat(relations(CURRENT)).containsExactly("ana created_goal g");
        assertThat(entity("g").properties()).containsEntry("status", "open");
        assertThat(source().node(asOf(1), "g").orElseThrow().summary()).isEqualTo("first");
    }

    @Test
    void anEdgeJoinsEveryEntityWithItsNames() throws IOException {
        main.add("goal.created", "ana", "{'title':'same'}")
                .add("task.completed", "ana", "{'taskId':'same'}")
                .add("task.claimed", "bot", "{'taskId':'same'}")
                .writeTo(folder);
        assertThat(relations(CURRENT))
                .filteredOn(text -> text.startsWith("bot"))
                .hasSize(2);
    }

    @Test
    void aRetractionClosesTheInferenceFromThenOn() throws IOException {
        main.add(
                        "inference.edge.generated",
                        "z",
                        "{'confidence':0.5,'evidence':{'deep':{},'seq':4},'inference_method':'m'," + INFERENCE + "}")
                .add(
                        "inference.edge.retracted",
                        "z",
                        "{" + INFERENCE + ",'valid_from':'" + SealedLog.START + "','valid_to':'2026-06-01T00:00:00Z'}")
                .writeTo(folder);
        assertThat(relations(CURRENT)).isEmpty();
        assertThat(edges(asOf(1))).singleElement().satisfies(edge -> {
            assertThat(edge)
                    .extracting(GraphEdge::inferred, GraphEdge::confidence, GraphEdge::method, GraphEdge::validTo)
                    .containsExactly(true, 0.5, "m", null);
            assertThat(edge.properties()).containsEntry("evidence_seq", 4L).doesNotContainKey("evidence_deep");
        });
        assertThat(edges(CURRENT.withVersions(Validity.HISTORICAL, null)))
                .extracting(GraphEdge::validTo)
                .containsExactly(Instant.parse("2026-06-01T00:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theGraphAsOfAnEventIsTheGraphThatStoodThen(int seed) throws IOException {
        Random random = new Random(seed);
        List<Story.Step> steps = Story.steps("main");
        GraphQuery all = GraphQuery.of("main").withVersions(Validity.ALL, null);
        List<List<Object>> stood = new ArrayList<>();
        for (int seq = 1; seq <= 30; seq++) {
            Story.Step step = steps.get(random.nextInt(steps.size()));
            main.at(SealedLog.START.plusSeconds(seq / 2 - random.nextInt(seed + 1)))
                    .add(step.type(), step.actor(), step.payload())
                    .writeTo(folder);
            stood.add(List.of(nodes(all), Set.copyOf(edges(all)), nodes(CURRENT), Set.copyOf(edges(CURRENT))));
        }
        for (int seq = 1; seq <= stood.size(); seq++) {
            GraphQuery then = all.withVersions(Validity.ALL, asOf(seq).asOf());
            assertThat(List.of(nodes(then), Set.copyOf(edges(then)), nodes(asOf(seq)), Set.copyOf(edges(asOf(seq)))))
                    .as("as of %d", seq)
                    .isEqualTo(stood.get(seq - 1));
        }
    }

    @Test
    void aBusyActorHasEachEdgeOnceAndARewrittenLogANewGraph() throws IOException {
        IntStream.range(0, 5000).forEach(i -> main.add("decision.made", "ana", "{}"));
        main.writeTo(folder);
        await().until(() -> source().coverage("main")
                .filter(coverage -> coverage.latestSeq() == 5000)
                .isPresent());
        assertThat(source().neighbours(CURRENT, entity("ana").id(), 1, 10))
                .extracting(
                        found -> found.nodes().size(),
                        GraphSource.Neighbours::totalNodes,
                        GraphSource.Neighbours::totalEdges)
                .containsExactly(10, 5000L, 5000L);
        assertThat(source().find(CURRENT.withEvents(null, "nobody", null, null), List.of(), 1)
                        .total())
                .isZero();

        write(new SealedLog("main").add("goal.created", "bot", "{}").text());
        assertThat(relations(CURRENT)).containsExactly("bot created_goal untitled");
    }

    private static GraphQuery asOf(long seq) {
        return CURRENT.withVersions(Validity.CURRENT, new GraphQuery.Moment(seq, Instant.EPOCH));
    }

    private GraphNode entity(String name) {
        return source().node(CURRENT, name).orElseThrow();
    }

    private List<GraphNode> nodes(GraphQuery query) {
        return source().find(query, List.of(), 1000).nodes();
    }

    private List<GraphEdge> edges(GraphQuery query) {
        return source().edges(query, nodes(query).stream().map(GraphNode::id).toList(), 10_000);
    }

    private List<String> relations(GraphQuery query) {
        return edges(query).stream()
                .map(edge -> source().node(query, edge.from()).orElseThrow().label() + " " + edge.type() + " "
                        + source().node(query, edge.to()).orElseThrow().label())
                .toList();
    }
}
