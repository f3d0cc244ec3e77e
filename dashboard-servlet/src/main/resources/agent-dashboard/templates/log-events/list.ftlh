<#assign filter = {}>
<#list ["session_id", "type", "actor", "thread", "from", "to", "q"] as name><#assign filter += {name: url.parameter(name)}></#list>
<#assign filtered = filter?values?join("")?has_content paused = url.parameter("paused")?has_content>
<#assign filter += {"source": url.parameter("source")}>

<div class="page-head">
  <h1>Events</h1>
  <div class="filters"><a class="btn btn-sm" href="${url.to("api/events/export", filter)}" download><@ui.icon "download"/>JSONL</a></div>
</div>
<form class="filters event-filters" action="${url.to("events")}" role="search">
  <input class="input input-sm" type="search" name="q" value="${filter.q}" placeholder="Search words, or paste a citation" aria-label="Search words, or paste a citation">
  <@ui.choice "session_id" "Session" "All sessions" model.choices.sessions/>
  <@ui.choice "type" "Type" "Any type" model.choices.types/>
  <@ui.choice "actor" "Actor" "Any actor" model.choices.actors/>
  <@ui.choice "thread" "Thread" "Any thread", (model.choices.threads?size gt 1)?then(model.choices.threads, [])/>
  <@ui.choice "limit" "Events on a page" "20 rows", ["50", "100", "250"] " rows"/>
  <@ui.timeInput "from" "From" model.from!""/>
  <@ui.timeInput "to" "To" model.to!""/>
  <@ui.carry ["source"]/>
  <button class="btn btn-sm">Search</button>
  <#if filtered><a class="btn btn-sm btn-ghost" href="${url.to("events")}">Clear</a></#if>
</form>
<@live name="remarks">
  <@ui.problems model.problems/>
  <#list model.remarkable as session><@logs.remarks session true/></#list>
  <#if model.moreRemarkable gt 0><@ui.notice "neutral">See <a href="${url.to("sessions", {"kind": "log"})}">Sessions</a> for ${fmt.count(model.moreRemarkable, "more log")} with remarks.</@ui.notice></#if>
  <#if model.unsearched gt 0><@ui.notice "busy">The text of ${fmt.count(model.unsearched, "event")} is still being indexed, so there may be more matches.</@ui.notice></#if>
  <#if model.citation??>
    <@ui.panel "The cited event">
      <p class="panel-body"><span><@logs.citation model.citation/></span></p>
      <#if model.citation.event??><@logs.events [model.citation.event] true/></#if>
    </@ui.panel>
  </#if>
</@live>
<@live name="events">
  <section class="panel">
    <header>
      <h2>${fmt.count(model.total, filtered?then("matching event", "event"))}</h2>
      <span class="tail">
        <#if paused>
          <span class="muted">Paused</span><a class="btn btn-xs" data-key="tail" data-in-place href="${url.here({"paused": "", "cursor": ""})}"><@ui.icon "play"/>Resume</a>
        <#elseif model.pauseCursor?? && !url.parameter("cursor")?has_content>
          <span class="muted">Following</span><a class="btn btn-xs" data-key="tail" data-in-place href="${url.here({"paused": "true", "cursor": model.pauseCursor})}"><@ui.icon "pause"/>Pause</a>
        </#if>
      </span>
    </header>
    <@charts.histogram model.histogram "event" "events" filter + {"limit": url.parameter("limit")}/>
    <#if model.events?has_content>
      <@logs.events model.events, !filter.session_id?has_content && model.choices.sessions?size gt 1, paused/>
    <#elseif filtered>
      <@ui.empty "No event matches">
        <p><#if filter.q?has_content>A search finds whole words. End one with <code>*</code> to find all that start so. </#if><a href="${url.to("events")}">Clear the filters</a></p>
      </@ui.empty>
    <#elseif model.total == 0>
      <@ui.empty "No events"><#list shell.pageSources as source><p>${source.detail}</p></#list></@ui.empty>
    </#if>
  </section>
  <@ui.pager nextCursor=model.nextCursor!"" keep={"paused": ""}/>
</@live>
