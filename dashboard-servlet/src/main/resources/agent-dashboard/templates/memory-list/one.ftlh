<#assign memory = model.memory inSource = (shell.sources?size gt 1)?then({"source": memory.source}, {})>
<div class="page-head"><h1>Memory</h1><a href="${url.to("memories")}">All memories</a></div>
<section class="panel">
  <div class="memory-detail">
    <div class="column">
      <p class="prose-text memory-text"><@cards.preview memory 1000000/></p>
      <#if memory.cut><@ui.notice "neutral">Only the first million characters are shown.</@ui.notice></#if>
      <dl class="facts">
        <@ui.fact "Id"><@ui.id memory.id/></@ui.fact>
        <@ui.fact "Collection"><a href="${url.to("memories", inSource + {"collection": memory.collection})}">${memory.collection}</a></@ui.fact>
        <#list {"type": memory.type!"", "project": memory.project!""} as name, value>
          <@ui.fact name?cap_first><#if value?has_content><a href="${url.to("memories", {name: value})}">${value}</a><#else><@ui.missing/></#if></@ui.fact>
        </#list>
        <@ui.fact "Created"><@ui.time memory.timestamp!""/></@ui.fact>
        <@ui.fact "Recalls"><#if memory.recallCount??>${fmt.number(memory.recallCount)}<#else><@ui.missing/></#if></@ui.fact>
        <@ui.fact "Sensitivity">${fmt.label(memory.sensitivity)}<#if !memory.sensitivityStated> <span class="muted">(assumed)</span></#if></@ui.fact>
        <#list memory.tags><@ui.fact "Tags"><#items as tag><a href="${url.to("memories", {"tag": tag})}">#${tag}</a> </#items></@ui.fact></#list>
      </dl>
      <#if memory.metadata?has_content><details class="memory-metadata"><summary>Metadata, as stored</summary><pre>${fmt.json(memory.metadata)}</pre></details></#if>
      <div class="memory-actions">
        <#if model.linked><a class="btn btn-xs" href="${url.to("graph", inSource + {"view": "links", "collection": memory.collection, "focus": memory.id})}"><@ui.icon "memory-graph"/>View in graph</a></#if>
        <#if model.similar?size == 5><a class="btn btn-xs" href="${url.here({"similar": 25})}">More like this</a></#if>
        <a class="btn btn-xs btn-ghost memory-page" href="${cards.href(memory)}">Open as a page</a>
      </div>
    </div>
    <div class="column">
      <h3>Similar memories</h3>
      <@ui.problems model.problems/>
      <#list model.similar><ol class="results"><#items as found><@cards.result found true/></#items></ol><#else><#if !model.notes?has_content && !model.problems?has_content><p class="muted">There are none.</p></#if></#list>
      <#list model.notes as note><p class="muted">${note}</p></#list>
    </div>
    <#if model.history??><#include "history.ftlh"></#if>
  </div>
</section>
