<#-- The selected node. -->
<#assign detail = model.selected node = detail.node>

<#macro neighbours title nodes>
  <#list nodes>
    <h3>${title}</h3>
    <ul class="node-list"><#items as other><li><@runs.stateIcon other/><a class="node-link" data-in-place href="${url.here({"node": other.id})}">${other.id}</a></li></#items></ul>
  </#list>
</#macro>

<#macro files title paths icon="file">
  <#list paths>
    <h3>${title}</h3>
    <ul class="node-list"><#items as path><li><span class="muted"><@ui.icon icon/></span><code>${path}</code></li></#items></ul>
  </#list>
</#macro>

<aside class="panel node-detail" data-key="${node.id}" aria-label="Selected node">
  <header>
    <h2><@ui.id node.id/></h2>
    <a id="close-detail" class="btn btn-ghost btn-xs btn-square" data-in-place href="${url.here({"node": ""})}" aria-label="Close" title="Close (Esc)"><@ui.icon "close"/></a>
  </header>
  <div class="panel-body">
    <p><@runs.state node/><#if node.stateNote??> <span class="muted">${node.stateNote}</span></#if></p>
    <#if model.findingsByNode()[node.id]??><@findings.rows model.findingsByNode()[node.id]/></#if>
    <p class="prose-text"><#if node.goal??>${node.goal}<#else><span class="muted">Goal not recorded</span></#if></p>
    <dl class="facts">
      <@ui.fact "Class"><#if node.kind??>${node.kind}<#else><@ui.missing/></#if></@ui.fact>
      <@ui.fact "Owner"><#if node.owner??>${node.owner}<#else><@ui.missing/></#if></@ui.fact>
      <@ui.fact "Attempts"><#if node.attempts??>${node.attempts}<#else><@ui.missing/></#if></@ui.fact>
      <#if node.energy??>
        <@ui.fact "Latest energy">
          <#assign totals = node.recentEnergy?map(total -> fmt.number(total))?join(" → ")>
          <#if shell.hasTab("energy")><a href="${url.tab("energy", {"node": node.id})}">${totals}</a><#else>${totals}</#if>
        </@ui.fact>
      </#if>
      <#if node.sandbox??><@ui.fact "Active sandbox"><code>${node.sandbox}</code></@ui.fact></#if>
    </dl>
    <#list ["llm", "decisions"]?filter(tab -> shell.hasTab(tab))>
      <nav class="chips" aria-label="More on this node"><#items as tab><a href="${url.tab(tab, {"node": node.id})}">${(tab == "llm")?then("Its model calls", "Its decisions")}</a></#items></nav>
    </#list>
    <#list node.checks>
      <h3>Last recorded verification</h3>
      <#items as check>
        <#assign line><span class="toned tone-${runs.checkTones[check.result?string]}"><@ui.icon runs.checkTones[check.result?string]/></span> ${fmt.label(check.name)} <span class="muted">${check.result?lower_case}</span></#assign>
        <#if check.detail??>
          <details class="check" data-key="${check.name}"><summary>${line}</summary><pre>${check.detail}</pre></details>
        <#else>
          <div class="check">${line}</div>
        </#if>
      </#items>
    </#list>
    <@neighbours "Needs" detail.needs/>
    <@neighbours "Needed by" detail.neededBy/>
    <@files "Touched files" node.touchedFiles/>
    <@files "Planned files" node.plannedFiles?filter(path -> !node.touchedFiles?seq_contains(path))/>
    <@files "Sealed interfaces" node.sealedFiles "lock"/>
    <#list detail.activity>
      <h3>Activity<#if detail.moreActivity> (the latest ${detail.activity?size})</#if></h3>
      <ol class="feed"><#items as activity><@runs.entry activity/></#items></ol>
    </#list>
  </div>
</aside>
