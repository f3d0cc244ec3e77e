<#assign event = model.event outline = model.outline only = {"session_id": event.sessionId, "source": url.parameter("source")}>

<#macro related label other>
  <li>
    <span class="muted">${label}</span>
    <div>
      <a href="${logs.eventUrl(other.source, other.sessionId, other.seq)}">#${fmt.number(other.seq)} <code>${fmt.clip(other.type, 40)}</code></a> <@logs.trust other/>
      <div class="muted truncate">${other.preview}</div>
    </div>
  </li>
</#macro>

<#macro value row>
  <#list row.parts as part>
    <#if part.redacted><span class="redacted" title="The writer removed a secret here"><@ui.icon "lock"/>${part.text}</span><#elseif part.citation??><@logs.citation part.citation/><#else>${part.text}</#if><#t>
  </#list>
  <#if row.listed && !row.parts?filter(part -> part.redacted)?has_content> <span class="redacted"><@ui.icon "lock"/>redacted</span></#if><#t>
</#macro>

<div class="page-head">
  <h1>Event ${fmt.number(event.seq)}: ${fmt.clip(event.type, 80)}</h1>
  <#if event.trust == "VERIFIED"><@ui.pill "good" "Verified"/><#else><@logs.trust event/></#if>
  <div class="filters">
    <#if model.before??><a class="btn btn-sm" rel="prev" href="${logs.eventUrl(event.source, event.sessionId, model.before.seq)}">Previous</a></#if>
    <#if model.after??><a class="btn btn-sm" rel="next" href="${logs.eventUrl(event.source, event.sessionId, model.after.seq)}">Next</a></#if>
    <#if shell.menu?map(item -> item.icon)?seq_contains("memory-graph")>
      <#assign node = "event:" + event.sessionId + ":" + event.seq>
      <a class="btn btn-sm" href="${url.to("graph", {"session_id": event.sessionId, "view": "provenance", "node": node, "expand": "2:" + node, "only": "true"})}"><@ui.icon "memory-graph"/>In the graph</a>
    </#if>
    <a class="btn btn-sm" href="${url.to("events", only)}">All events</a>
  </div>
</div>
<#if model.citedHashMatches??>
  <#if model.citedHashMatches>
    <@ui.notice "good">The citation's hash matches this event.</@ui.notice>
  <#else>
    <@ui.notice "bad"><strong>The citation's hash does not match this event.</strong> It names <code>${fmt.clip(model.citedHash, 64)}</code>, so it means another event, or the log has been rewritten since.</@ui.notice>
  </#if>
</#if>
<#if event.trust != "VERIFIED"><@logs.remarks model.session/></#if>
<@ui.notes model.notes/>
<div class="event-detail">
  <div class="column">
    <@ui.panel>
      <dl class="facts event-facts">
        <@ui.fact "Time"><@logs.time event/></@ui.fact>
        <@ui.fact "Session"><@logs.sessionLink event.source event.sessionId/></@ui.fact>
        <#list {"type": event.type, "actor": event.actor, "thread": event.thread} as name, text>
          <@ui.fact name?cap_first><a href="${url.to("events", only + {name: fmt.clip(text, 256)})}">${fmt.clip(text, 80)}</a></@ui.fact>
        </#list>
        <#if model.sensitivity??><@ui.fact "Sensitivity">${fmt.label(fmt.clip(model.sensitivity, 40))}</@ui.fact></#if>
        <#if model.id??><@ui.fact "Id"><@ui.id model.id/></@ui.fact></#if>
      </dl>
    </@ui.panel>
    <@ui.panel "Payload" model.redactedPaths?has_content?then(fmt.count(model.redactedPaths?size, "value") + " redacted by the writer", "")>
      <#list outline.rows>
        <dl class="outline">
          <#items as row>
            <div class="outline-${row.kind?lower_case}"><dt class="depth-${[row.depth, 6]?min}">${row.key}</dt><dd><@value row/></dd></div>
          </#items>
        </dl>
      <#else>
        <p class="panel-body muted">The payload is empty.</p>
      </#list>
      <#if outline.cut><a class="panel-more" href="${url.json()}">This is cut for its size. The JSON has all of it.</a></#if>
    </@ui.panel>
  </div>
  <div class="column">
    <@ui.panel "Chain">
      <dl class="facts event-facts">
        <@ui.fact "Hash"><#if event.hash??><@ui.id event.hash/><#else><@ui.missing/></#if></@ui.fact>
        <#if event.hash??><@ui.fact "Follows the hash"><#if model.previousHash??><@ui.id model.previousHash/><#else>None: it starts a chain</#if></@ui.fact></#if>
        <@ui.fact "Citation"><@ui.id model.citation/></@ui.fact>
      </dl>
      <#if model.before?? || model.after??>
        <ul class="related">
          <#if model.before??><@related "Before" model.before/></#if>
          <#if model.after??><@related "After" model.after/></#if>
        </ul>
      </#if>
    </@ui.panel>
    <#list model.links>
      <@ui.panel "Causes and effects", (model.links?size gte 50)?then("At most 50 of each", "")>
        <ul class="related">
          <#items as link>
            <#assign role = {"PARENT": "Parent", "CAUSE": "Caused by", "EFFECT": "Led to"}[link.role?string]>
            <#if link.event??>
              <@related role link.event/>
            <#else>
              <li><span class="muted">${role}</span><div><code>${fmt.clip(link.id, 80)}</code> <span class="muted">is not in this log</span></div></li>
            </#if>
          </#items>
        </ul>
      </@ui.panel>
    </#list>
  </div>
</div>
