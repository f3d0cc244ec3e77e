<#import "/shared/memory.ftlh" as memory>
<#assign views = {
  "memory": ["Memory", "What the agent believes now: entities and their relations."],
  "provenance": ["Provenance", "The chain of events. Expand one to see what it put into memory."],
  "temporal": ["Temporal", "Entities that have changed, from each version to the next."],
  "lifecycle": ["Lifecycle", "What the agent did: turns, commands, tool calls, edits and checkpoints."],
  "retrieval": ["Retrieval path", "What a checkout finds for a question, with each score and the events behind it."]
}>
<#assign view = model.view?lower_case logSource = (model.session.source)!"">
<#assign unselected = {"node": "", "edge": "", "path": ""} fresh = unselected + {"expand": "", "only": ""}>
<#assign filterNames = ["node_type", "edge_type", "event_type", "actor", "inferred", "validity", "from", "to"]>
<#assign filterCount = filterNames?filter(name -> url.parameter(name)?has_content)?size>

<#macro options name label choices>
  <select class="select select-sm" name="${name}" aria-label="${label}" data-submit>
    <#list choices as value, text><option value="${value}"<#if value == url.parameter(name)> selected</#if>>${text}</option></#list>
  </select>
</#macro>

<form id="graph-form" class="graph-form" action="${url.to("graph")}" role="search">
  <div class="page-head">
    <h1>Graph</h1>
    <nav class="chips" aria-label="Views">
      <#list views as name, about>
        <a data-in-place href="${url.here(fresh + {"view": name, "validity": "", "node_type": "", "q": "", "layout": ""})}" title="${about[1]}"<#if name == view> aria-current="true"</#if>>${about[0]}</a>
      </#list>
      <#if model.memoryLinks><a href="${url.to("graph", {"view": "links"})}" title="How stored memories are linked">Memory links</a></#if>
    </nav>
    <div class="filters">
      <@memory.sessionChoice/>
      <#assign prompt = (view == "retrieval")?then("Ask a question", "Search the graph")>
      <input class="input input-sm" type="search" name="q" value="${url.parameter("q")}" placeholder="${prompt}" aria-label="${prompt}">
      <button class="btn btn-sm">Search</button>
    </div>
  </div>
  <#if model.drawing??>
    <#assign drawing = model.drawing>
    <details class="graph-filters"<#if filterCount gt 0> open</#if>>
      <summary>Filters<#if filterCount gt 0> <@ui.tag filterCount?c/></#if><span class="muted">${(views[view][1])!""}</span></summary>
      <div class="filters">
        <@ui.choice "node_type" "Node type" "Any node type" drawing.census.entityTypes + ["Event", "Source"]/>
        <@ui.choice "edge_type" "Edge type" "Any edge type" drawing.census.relationTypes/>
        <@ui.choice "event_type" "Event type" "Any event type" model.eventTypes/>
        <@ui.choice "actor" "Actor" "Any actor" model.actors/>
        <@options "inferred" "Inferred or asserted" {"": "Inferred or not", "true": "Inferred", "false": "Asserted"}/>
        <@options "validity" "Versions" {"": "Usual versions", "current": "Current", "historical": "Historical", "all": "All versions"}/>
        <@ui.choice "limit" "Nodes at a time" "40 nodes", ["100", "250"] " nodes"/>
        <@ui.timeInput "from" "From" model.from!""/>
        <@ui.timeInput "to" "To" model.to!""/>
        <button class="btn btn-sm">Apply</button>
        <#if filterCount gt 0><a class="btn btn-sm btn-ghost" href="${url.to("graph", {"session_id": model.sessionId, "view": view})}">Clear</a></#if>
      </div>
    </details>
  </#if>
  <@ui.carry ["source", "view", "layout"]/>
</form>
<@live name="remarks">
  <@memory.remarks model.origin/>
  <@ui.notes model.coverage.notes/>
  <#if model.drawing?? && model.drawing.census.missingChainLinks gt 0>
    <@ui.notice "neutral">In this graph, the link to the event before is missing at ${fmt.count(model.drawing.census.missingChainLinks, "event")}. Some events are never projected, so a healthy store can have such gaps.</@ui.notice>
  </#if>
</@live>
<@live name="graph">
  <#if model.drawing??>
    <#assign nodesById = drawing.byId>
    <div class="graph-layout">
      <#include "stage.ftlh">
      <aside class="column graph-side"><#include "side.ftlh"></aside>
    </div>
    <#include "lists.ftlh">
  <#else>
    <@ui.panel><@memory.noSession "graph"/></@ui.panel>
  </#if>
</@live>
