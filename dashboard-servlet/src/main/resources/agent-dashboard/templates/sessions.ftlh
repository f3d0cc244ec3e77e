<#assign filtered = url.parameter("q")?has_content || url.parameter("status")?has_content || url.parameter("kind")?has_content>
<div class="page-head">
  <h1>Sessions</h1>
  <form class="filters" action="${url.to("sessions")}" role="search">
    <input class="input input-sm" type="search" name="q" value="${url.parameter("q")}" placeholder="Search task, id or folder" aria-label="Search task, id or folder">
    <select class="select select-sm" name="status" aria-label="Status" data-submit>
      <option value="">Any status</option>
      <#list model.statuses as status>
        <option value="${status}"<#if status?lower_case == url.parameter("status")?lower_case> selected</#if>>${fmt.label(status)}</option>
      </#list>
    </select>
    <@ui.carry ["source", "limit", "kind"]/>
    <button class="btn btn-sm">Search</button>
  </form>
</div>
<@live name="sessions">
  <@ui.problems model.problems/>
  <#assign ofLogs = model.sessions?filter(session -> session.kind == "log") ofRuns = model.sessions?filter(session -> session.kind == "run")>
  <#if ofRuns?has_content || !ofLogs?has_content>
  <@ui.panel ofLogs?has_content?then("Runs", "")>
    <#list ofRuns>
      <form action="${url.to("compare")}">
      <@ui.table ["Task", "Status", "Started", "#Elapsed", "Compare"], "stacks">
        <#items as session>
          <tr data-key="${session.source}/${session.sessionId}">
            <td class="wide">
              <@runs.sessionLink session/>
              <div class="muted session-origin"><@ui.id session.sessionId/><#if session.folder??><span title="${session.folder}">${fmt.clipStart(session.folder, 44)}</span></#if><#if shell.sources?size gt 1><@ui.tag session.source/></#if></div>
            </td>
            <td><@runs.status session/><#if session.silentSeconds??><div class="muted">for <@ui.since session.lastActivityAt/></div></#if></td>
            <td><@ui.time session.startedAt!""/></td>
            <td class="number"><@runs.elapsed session/></td>
            <td class="compare-marks"><#list ["a", "b"] as side><label><input type="radio" name="${side}" value="${session.sessionId}" required aria-label="Compare as ${side?upper_case}: ${fmt.clip(session.task, 60)}"> ${side?upper_case}</label></#list></td>
          </tr>
        </#items>
      </@ui.table>
      <div class="compare-bar"><button class="btn btn-sm btn-primary">Compare A and B</button></div>
      </form>
    <#else>
      <#if model.problems?has_content>
        <@ui.empty "Nothing to show yet"><p>Sessions appear here as soon as their source can be read.</p></@ui.empty>
      <#elseif filtered>
        <@ui.empty "No session matches"><p><a href="${url.to("sessions")}">Clear the filters</a></p></@ui.empty>
      <#else>
        <@ui.empty "No sessions"><p>Start an agent and its session appears here.</p><#list shell.pageSources as source><p>${source.detail}</p></#list></@ui.empty>
      </#if>
    </#list>
  </@ui.panel>
  </#if>
  <#if ofLogs?has_content || model.skippedLogs?has_content>
    <#assign shownLogs = url.parameter("limit")?has_content?then(ofLogs, ofLogs[0..*100])>
    <@ui.panel "Event logs", (shownLogs?size lt ofLogs?size)?then("The first 100 of " + fmt.number(ofLogs?size), "")>
      <@logs.table shownLogs/><@logs.skipped model.skippedLogs/>
      <#if shownLogs?size lt ofLogs?size><a class="panel-more" href="${url.here({"kind": "log", "limit": 100})}">Page through all logs</a></#if>
    </@ui.panel>
  </#if>
  <@ui.pager nextCursor=model.nextCursor!"" first=ofLogs?has_content?then("First", "Newest") next=ofLogs?has_content?then("More", "Older")/>
</@live>
