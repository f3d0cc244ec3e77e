<#assign titles = {
  "escalation": "Escalations", "gate": "Gate decisions", "rewrite": "Rewrites", "plan": "Plan revisions",
  "verification": "Verification", "sheaf_validation": "Sheaf validations", "correction": "Correction attempts",
  "repair": "Repair footprints", "recovery": "Recovery", "approval": "Approvals", "context": "Context provenance",
  "digest": "Structural digests"
}>
<#assign only = url.parameter("kind") node = url.parameter("node")>

<#macro badge decision><#local tone = runs.outcomeTones[decision.outcome?string]><@ui.pill tone fmt.clip(decision.label, 40)/></#macro>

<#macro check result>
  <span class="toned tone-${runs.checkTones[result?string]}"><@ui.icon runs.checkTones[result?string]/> ${result?lower_case}</span><#t>
</#macro>

<#macro facts decision>
  <#list decision.facts as name, value><span><span class="muted">${name}:</span> ${value}</span></#list>
</#macro>

<#macro entry decision kind>
  <li data-key="${decision.id}">
    <div class="decision-line">
      <@badge decision/>
      <span class="decision-text"><#if decision.nodeId??><@runs.nodeLink decision.nodeId/> </#if>${decision.summary}</span>
      <#if decision.at??><span class="muted feed-time"><@ui.time decision.at/></span></#if>
    </div>
    <#if decision.facts?has_content || decision.nodes?has_content || decision.files?has_content || decision.checks?has_content>
      <div class="decision-facts">
        <@facts decision/>
        <#list decision.checks as stage><span><span class="muted">${fmt.label(stage.name)}</span> <@check stage.result/></span></#list>
        <#list decision.nodes[0..*50]>
          <span><span class="muted">${(kind == "escalation" || kind == "sheaf_validation")?then("Affects", "Nodes")}:</span> <#items as id><@runs.nodeLink id/><#sep>, </#items><#if decision.nodes?size gt 50> and ${decision.nodes?size - 50} more</#if></span>
        </#list>
        <#list decision.files[0..*20] as path><span><span class="muted"><@ui.icon "file"/></span> <code>${path}</code></span></#list>
        <#if decision.files?size gt 20><span>and ${decision.files?size - 20} more files</span></#if>
      </div>
    </#if>
    <#local outputs = decision.checks?filter(stage -> stage.detail??)>
    <#if decision.evidence?? || outputs?has_content>
      <details>
        <summary>Evidence</summary>
        <#list outputs as stage><pre>${stage.detail}</pre></#list>
        <#if decision.evidence??><pre>${decision.evidence}</pre></#if>
      </details>
    </#if>
  </li>
</#macro>

<#macro grid section>
  <@ui.table ["Node"] + section.checkNames?map(name -> fmt.label(name)) + ["Result", "Detail", "Time"]>
    <#list section.decisions as decision>
      <tr data-key="${decision.id}">
        <td><#if decision.nodeId??><@runs.nodeLink decision.nodeId/></#if></td>
        <#list section.checkNames as name>
          <#local stage = decision.checks?filter(each -> each.name == name)>
          <td<#if stage?has_content && stage[0].detail??> title="${stage[0].detail}"</#if>><#if stage?has_content><@check stage[0].result/><#else><@ui.missing/></#if></td>
        </#list>
        <td><@badge decision/></td>
        <td class="wide"><div class="decision-facts"><#if decision.outcome != "SUCCESS"><span>${decision.summary}</span></#if><@facts decision/></div></td>
        <td class="muted"><@ui.time decision.at!""/></td>
      </tr>
    </#list>
  </@ui.table>
</#macro>

<div class="page-head">
  <h1>Decisions</h1>
  <span class="muted"><#if node?has_content>Only those on <@runs.nodeLink node/>. <a href="${url.here({"node": "", "cursor": ""})}">Show every node</a><#else>What the agent chose and checked, newest first.</#if></span>
</div>
<#list model.counts>
  <nav class="chips" aria-label="Kinds">
    <a href="${url.here({"kind": "", "cursor": ""})}"<#if !only?has_content> aria-current="true"</#if>>All</a>
    <#items as kind, count><a href="${url.here({"kind": kind, "cursor": ""})}"<#if kind == only> aria-current="true"</#if>>${titles[kind]!fmt.label(kind)} <span class="muted">${fmt.number(count)}</span></a></#items>
  </nav>
</#list>
<#list model.sections as section>
  <#assign kind = section.kind?lower_case>
  <@live name=kind?replace("_", "-")>
    <@ui.panel titles[kind]!fmt.label(kind), (section.decisions?size lt section.total)?then("${section.decisions?size} of ${fmt.number(section.total)}", "")>
      <#if kind == "verification">
        <@grid section/>
      <#else>
        <ol class="decisions decisions-${kind}"><#list section.decisions as decision><@entry decision kind/></#list></ol>
      </#if>
      <#if section.nextCursor?? && !only?has_content><a class="panel-more" href="${url.here({"kind": kind})}">All ${fmt.number(section.total)}</a></#if>
    </@ui.panel>
    <#if only?has_content><@ui.pager section.nextCursor!""/></#if>
  </@live>
<#else>
  <@ui.panel><@ui.empty "No decisions"><p>Escalations, checks and corrections appear here as the agent records them.</p></@ui.empty></@ui.panel>
</#list>
