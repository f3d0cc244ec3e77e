<h1>Sources</h1>
<@ui.panel><@ui.sources model.sources/></@ui.panel>
<#if model.memoryPersistence??>
  <p class="muted">For scripts: <a href="${url.to("api/memory-persistence")}">the memory use of ${model.memoryPersistence.sessionId}</a> as JSON.</p>
</#if>
