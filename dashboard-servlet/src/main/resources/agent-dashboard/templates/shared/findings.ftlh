<#-- What the rules have found. -->
<#assign tones = {"INFO": "neutral", "WARNING": "warn", "ERROR": "bad"}>

<#macro badge finding><span title="${fmt.label(finding.severity)}"><@ui.pill tones[finding.severity?string] fmt.clip(fmt.label(finding.kind), 30)/><span class="unseen"> (${finding.severity?lower_case})</span></span></#macro>

<#macro rows list leads=false>
  <ol class="findings">
    <#list list as finding>
      <li data-key="${fmt.key([finding.kind, finding.nodeId!""]?join(" "))}">
        <@badge finding/>
        <a href="${url.link(finding.link)}">${fmt.clip(finding.message, 400)}</a>
        <#if leads && finding?is_first && list?size gt 1 && finding.severity != "INFO"><span class="muted">Start here</span></#if>
      </li>
    </#list>
  </ol>
</#macro>

<#function tally list>
  <#local parts = []>
  <#list {"ERROR": "error", "WARNING": "warning", "INFO": "note"} as severity, noun>
    <#local count = list?filter(finding -> finding.severity == severity)?size>
    <#if count gt 0><#local parts += [fmt.count(count, noun)]></#if>
  </#list>
  <#return parts?join(", ")>
</#function>

<#-- The findings of many sessions, so many of each. -->
<#macro groups list each>
  <#list list as group>
    <#local first = group.findings?first>
    <div class="finding-group" data-key="${first.source}/${first.sessionId!""}">
      <div class="finding-subject">
        <#if group.run??><@runs.sessionLink group.run 120/><@runs.status group.run/><#else><strong>${fmt.clip(first.sessionId!first.source, 120)}</strong><#if first.sessionId??><span class="muted">${first.source}</span></#if></#if>
        <#if group.findings?size gt each>
          <a class="finding-more" href="<#if group.run??>${url.session(first.source, first.sessionId, "diagnosis", {})}<#else>${url.to("diagnosis")}</#if>">${group.findings?size - each} more</a>
        </#if>
      </div>
      <@rows group.findings[0..*each]/>
    </div>
  </#list>
</#macro>

<#macro allClear report>
  <p class="all-clear">
    <#if report.loading()><span class="toned tone-busy"><@ui.icon "busy"/></span> Nothing so far. A source is still being read.
    <#else><span class="toned tone-good"><@ui.icon "good"/></span> Nothing. <span class="muted">Checked ${fmt.count(report.sources?size, "source")}<#if report.runs?has_content>, the latest ${fmt.count(report.runs?size, "run")}</#if><#if report.logs gt 0>, ${fmt.count(report.logs, "log")}</#if>.</span></#if>
  </p>
</#macro>
