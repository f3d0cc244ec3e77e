<#assign session = model.session only = {"session_id": session.sessionId, "source": url.parameter("source")}>

<#macro tallies title names parameter>
  <@ui.panel title, (names.distinct gt 8)?then("The 8 commonest of " + fmt.number(names.distinct), "")>
    <ul class="tallies">
      <#list names.commonest[0..*8] as tally>
        <li data-key="${tally.name}">
          <#if model.eventsAllowed><a class="truncate" href="${url.to("events", only + {parameter: tally.name})}">${tally.name}</a><#else><span class="truncate">${tally.name}</span></#if>
          <span class="number">${fmt.number(tally.events)}</span>
          <progress max="${session.eventCount}" value="${tally.events}" aria-hidden="true"></progress>
        </li>
      </#list>
    </ul>
  </@ui.panel>
</#macro>

<@live name="head">
  <div class="page-head">
    <h1>${session.sessionId}</h1><@logs.status session/>
    <div class="filters">
      <#list shell.menu?filter(item -> item.ofLogs) as item><a class="btn btn-sm" href="${url.to(item.path, {"session_id": session.sessionId})}"><@ui.icon item.icon/>${item.title}</a></#list>
    </div>
  </div>
  <@logs.remarks session/>
  <@ui.problems model.problems/>
  <@ui.panel>
    <div class="panel-body">
      <dl class="facts">
        <@ui.fact "Events">${fmt.number(session.eventCount)}</@ui.fact>
        <#if session.latestSeq??>
          <@ui.fact "Latest seq"><@logs.seqLink session session.latestSeq>${fmt.number(session.latestSeq)}</@logs.seqLink></@ui.fact>
          <@ui.fact "First event"><@ui.time session.startedAt/></@ui.fact>
          <@ui.fact "Latest event"><@ui.time session.lastActivityAt/></@ui.fact>
          <@ui.fact "Latest hash"><#if session.latestHash??><@ui.id session.latestHash/><#else><@ui.missing/></#if></@ui.fact>
        </#if>
        <@ui.fact "File"><@ui.id session.path/></@ui.fact>
      </dl>
    </div>
    <@charts.histogram model.histogram "event" model.eventsAllowed?then("events", "") only/>
    <#list model.projections as lag><div class="projection-row"><@logs.lag lag/></div></#list>
  </@ui.panel>
  <#list session.integrity.badLines>
    <@ui.panel "Lines with no event", (session.integrity.badLineCount gt session.integrity.badLines?size)?then("The first " + session.integrity.badLines?size + " of " + fmt.number(session.integrity.badLineCount), "")>
      <@ui.table ["#Line", "#Seq", "Why"]>
        <#items as bad><tr><td class="number">${fmt.number(bad.line)}</td><td class="number">${fmt.number(bad.seq)}</td><td class="wide">${bad.cause}</td></tr></#items>
      </@ui.table>
    </@ui.panel>
  </#list>
</@live>
<@live name="profile">
  <#if session.eventCount == 0>
    <@ui.panel><@ui.empty "No events yet"><p>They appear here as the agent appends them.</p></@ui.empty></@ui.panel>
  <#else>
    <div class="log-profile">
      <@tallies "Types" model.profile.types "type"/>
      <div class="column"><@tallies "Actors" model.profile.actors "actor"/><@tallies "Threads" model.profile.threads "thread"/></div>
      <div class="column">
        <#if session.memoryUse??>
          <#assign use = session.memoryUse>
          <@ui.panel "Memory use">
            <div class="panel-body">
              <p>
                <@logs.memoryUse session/>
                <#if use.lastUseSeq??>Last used at <@logs.seqLink session use.lastUseSeq>seq ${fmt.number(use.lastUseSeq)}</@logs.seqLink>, ${fmt.count(use.eventsSince, "event")} ago.<#else>No bootstrap, checkout or feedback is recorded.</#if>
                <span class="muted">It is stale after ${use.threshold} events without one.</span>
              </p>
            </div>
          </@ui.panel>
        </#if>
        <#list session.capture>
          <@ui.panel "Capture">
            <ol class="feed">
              <#items as kind>
                <#assign mark = (kind.events gt 0)?then("good", "neutral")>
                <li>
                  <span class="toned tone-${mark}"><@ui.icon mark/></span>
                  <span class="feed-text">${kind.name}<#if kind.events gt 0> <span class="muted">${fmt.number(kind.events)}</span></#if></span>
                  <span class="muted feed-time"><@ui.time kind.lastAt!""/></span>
                </li>
              </#items>
            </ol>
          </@ui.panel>
        </#list>
      </div>
    </div>
  </#if>
</@live>
<@live name="events">
  <#if model.events?has_content>
    <@ui.panel "Latest events"><@logs.events model.events/><a class="panel-more" href="${url.to("events", only)}">All events</a></@ui.panel>
  </#if>
</@live>
