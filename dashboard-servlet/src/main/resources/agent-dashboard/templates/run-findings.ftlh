<div class="page-head"><h1>Diagnosis</h1><span class="muted">What plain rules find in this run, the likely root cause first. Each leads to its evidence.</span></div>
<@ui.panel findings.tally(model.findings)>
  <#if model.findings?has_content><@findings.rows model.findings true/><#else><@ui.empty "Nothing is wrong"><p>No rule finds anything in what this run has recorded.</p></@ui.empty></#if>
</@ui.panel>
<p class="muted">For scripts: <a href="${url.download("moments", {})}">the moments that this run can be replayed at</a>.</p>
