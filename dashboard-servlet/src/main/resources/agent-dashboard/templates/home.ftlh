<h1>Home</h1>
<@live name="attention">
  <#assign groups = model.attention.groups()>
  <@ui.panel "Needs attention" findings.tally(model.attention.findings)>
    <#if groups?has_content>
      <@findings.groups groups[0..*5] 2/>
      <a class="panel-more" href="${url.to("diagnosis")}">All findings</a>
    <#else>
      <@findings.allClear model.attention/>
    </#if>
  </@ui.panel>
</@live>
<@live name="problems">
  <#-- A source's health usually says the same as its failed read. -->
  <@ui.problems model.problems?filter(problem -> !model.sources?map(source -> source.detail)?seq_contains(problem.message))/>
</@live>
<#assign unread = model.problems?has_content && !model.recent?has_content>
<#if model.readsRuns || !(model.logs?? || model.readsMemories || model.services?has_content)>
<div class="columns">
  <div class="column">
    <@live name="active">
      <@ui.panel "Active sessions">
        <#list model.active as active>
          <#assign session = active.session>
          <div class="session-row" data-key="${session.source}/${session.sessionId}">
            <@runs.sessionLink session/><@runs.status session/>
            <span class="muted">
              <#if session.silentSeconds??>Silent for <@ui.since session.lastActivityAt/><#else>Elapsed: <@runs.elapsed session/></#if>
              <#if active.nodes?? && active.nodes.statesKnown> · ${active.nodes.completed} of ${fmt.count(active.nodes.total, "node")} completed<#if active.nodes.failed gt 0>, ${active.nodes.failed} failed</#if></#if>
            </span>
            <#if active.nodes?? && active.nodes.statesKnown><@runs.progress active.nodes/></#if>
          </div>
        <#else>
          <@ui.empty unread?then("Nothing to show yet", "No agent is running")><p>A run appears here as soon as <#if unread>its source can be read<#else>an agent starts one</#if>.</p></@ui.empty>
        </#list>
        <#if model.moreActive><a class="panel-more" href="${url.to("sessions", {"status": "running"})}">All running sessions</a></#if>
      </@ui.panel>
    </@live>
    <@live name="recent">
      <#list model.recent>
        <@ui.panel "Latest sessions">
          <#items as session>
            <div class="session-row" data-key="${session.source}/${session.sessionId}">
              <@runs.sessionLink session/><@runs.status session/>
              <span class="muted">Started <@ui.time session.startedAt!""/></span>
            </div>
          </#items>
          <a class="panel-more" href="${url.to("sessions")}">All sessions</a>
        </@ui.panel>
      </#list>
    </@live>
  </div>
  <div class="column">
    <@live name="activity">
      <@ui.panel "Recent activity">
        <#list model.activity>
          <ol class="feed">
            <#assign previous = "">
            <#items as entry>
              <#if previous != entry.source + "/" + entry.sessionId>
                <#assign previous = entry.source + "/" + entry.sessionId>
                <li class="feed-heading"><a class="truncate" href="${url.session(entry.source, entry.sessionId, "", {})}">${fmt.clip(entry.task, 160)}</a></li>
              </#if>
              <@runs.entry entry.activity>
                <#if entry.activity.nodeId??><a class="node-link" href="${url.session(entry.source, entry.sessionId, "dag", {"node": entry.activity.nodeId})}">${entry.activity.nodeId}</a></#if>
              </@runs.entry>
            </#items>
          </ol>
        <#else>
          <@ui.empty "No activity to show"><p>Steps, reviews and escalations appear here as they happen.</p></@ui.empty>
        </#list>
      </@ui.panel>
    </@live>
  </div>
</div>
</#if>
<#if model.logs?? && (model.logs.sessionCount gt 0 || model.logs.skipped?has_content || !model.readsRuns)>
  <@live name="logs"><#include "home/logs.ftlh"></@live>
</#if>
<#if model.memories??>
  <@live name="memories"><#include "home/memories.ftlh"></@live>
</#if>
<@live name="sources">
  <@ui.panel "Sources"><@ui.sources model.sources/></@ui.panel>
</@live>
