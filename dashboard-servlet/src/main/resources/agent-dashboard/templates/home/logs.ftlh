<#assign panel = model.logs>
<@ui.panel "Event logs", (panel.sessionCount gt 0)?then(fmt.count(panel.totalEvents, "event") + " in " + fmt.count(panel.sessionCount, "log") + (panel.broken gt 0)?then(", " + panel.broken + " broken", ""), "")>
  <#if panel.sessionCount gt 0>
    <@charts.histogram panel.histogram "event" panel.eventsAllowed?then("events", "")/>
    <@logs.table panel.shown/>
  <#else>
    <@ui.empty "No event logs to show"><p>A log appears here as soon as an agent writes its first event, and it can be read.</p></@ui.empty>
  </#if>
  <#list panel.projections as lag><div class="projection-row" data-key="${lag.source}/${lag.sessionId}"><@logs.lag lag true/></div></#list>
  <@logs.skipped panel.skipped/>
  <#if panel.sessionCount gt panel.shown?size><a class="panel-more" href="${url.to("sessions", {"kind": "log"})}">All event logs</a></#if>
</@ui.panel>
