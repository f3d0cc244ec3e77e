<#assign filter = {}>
<#list ["event_type", "operator", "outcome", "after", "before"] as name><#assign filter += {name: url.parameter(name)}></#list>
<#assign filtered = filter?values?join("")?has_content tones = {"approved": "good", "rejected": "bad", "denied": "bad", "deferred": "warn"}>
<div class="page-head">
  <h1>Decisions</h1>
  <div class="filters"><a class="btn btn-sm" href="${url.to("api/export/decisions", filter + {"source": url.parameter("source")})}" download><@ui.icon "download"/>CSV</a></div>
</div>
<form class="filters wide-filters" action="${url.to("decisions")}" role="search">
  <@ui.choice "event_type" "Event type" "Any event type" model.eventTypes/>
  <@ui.choice "operator" "Operator" "Any operator" model.operators/>
  <@ui.choice "outcome" "Outcome" "Any outcome" model.outcomes/>
  <@cards.period model/>
  <@ui.carry ["source", "limit"]/>
  <#if filtered><a class="btn btn-sm btn-ghost" href="${url.to("decisions")}">Clear</a></#if>
</form>
<@live name="decisions">
  <@cards.remarks model.notes model.problems/>
  <@ui.panel fmt.count(model.total, filtered?then("matching record", "record")) model.partial?then("In what could be read", "")>
    <#list model.decisions>
      <@ui.table ["Time", "Event", "Decision and context", "Operator", "Outcome"] "stacks audit">
        <#items as entry>
          <tr data-key="${entry.source}/${entry.collection}/${entry.id}">
            <td class="muted"><@ui.time entry.timestamp!""/></td>
            <td><#if entry.eventType??>${fmt.clip(fmt.label(entry.eventType), 40)}<#else><@cards.none/></#if></td>
            <td class="wide">
              <#if entry.decision??><div class="prose-text">${fmt.clip(entry.decision, 2000)}</div></#if>
              <#list entry.context>
                <div class="byline"><#items as name, value><span><#if name?has_content>${fmt.clip(name?replace("_", " "), 60)}: </#if>${fmt.clip(value, 500)}</span></#items></div>
              </#list>
            </td>
            <td><#if entry.operator??>${fmt.clip(entry.operator, 40)}<#else><@cards.none/></#if></td>
            <td><#if entry.outcome??><@ui.pill tones[entry.outcome?lower_case]!"neutral" fmt.clip(fmt.label(entry.outcome), 30)/><#else><@cards.none/></#if></td>
          </tr>
        </#items>
      </@ui.table>
    <#else>
      <#if filtered>
        <@ui.empty "No record matches"><p><a href="${url.to("decisions")}">Clear the filters</a></p></@ui.empty>
      <#else>
        <@ui.empty "No records to show"><p>An agent's audit log appears here, and each reveal of a contact's address, as far as your clearance goes.</p></@ui.empty>
      </#if>
    </#list>
  </@ui.panel>
  <@ui.pager model.nextCursor!""/>
</@live>
