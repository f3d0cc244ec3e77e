<div class="page-head"><h1>Needs attention</h1><span class="muted">${findings.tally(model.findings)}</span></div>
<@ui.panel><#if model.findings?has_content><@findings.groups model.groups() 1000/><#else><@findings.allClear model/></#if></@ui.panel>
<p class="muted">This covers every source and log, and the latest runs. An older run has its findings on its own Diagnosis tab. For monitoring, the same state is in <a href="${url.to("api/metrics")}">Prometheus's format</a>.</p>
