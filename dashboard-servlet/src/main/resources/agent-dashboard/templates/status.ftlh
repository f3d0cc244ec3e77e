<h1>Sources</h1>
<@ui.panel><@ui.sources model.sources/></@ui.panel>
