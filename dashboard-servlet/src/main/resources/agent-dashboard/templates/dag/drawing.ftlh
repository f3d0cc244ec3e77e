<#-- The graph as SVG. Cards are HTML inside it, so that their text wraps and clips.
     Every line is trimmed: between 500 cards, white space would be half of the document's nodes. -->

<#-- A fitted one shrinks to its container, as far as its text can still be read. -->
<#macro graph model fitted=false>
<#local layout = model.drawing selected = (model.selected.node.id)!"" marks = model.findingsByNode()>
<svg id="dag-canvas" <#if fitted>viewBox="0 0 ${layout.width} ${layout.height}" width="${[layout.width * 0.5, [layout.width, 1150]?min]?max?round}"<#else>width="${layout.width}" height="${layout.height}"</#if>><#t>
<defs><#t>
<#list ["done", "pending", "failed", "obsolete", "related"] as state>
<marker id="arrow-${state}" class="edge-${state}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="9" markerHeight="9" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker><#t>
</#list>
</defs><#t>
<g id="dag-scene"><#t>
<#list model.edges as edge>
<#local state = edge.state?lower_case>
<g class="edge edge-${state}<#if edge.from == selected || edge.to == selected> edge-selected</#if>"><title><#if edge.relation??>${edge.from} to ${edge.to}: ${edge.relation}<#else>${edge.to} needs ${edge.from}: ${state}</#if><#if edge.sealed>, interface sealed</#if></title><path d="${layout.path(edge?index)}" marker-end="url(#arrow-${state})"/><#t>
<#if edge.sealed><#local start = layout.routes[edge?index][0]><g class="seal" transform="translate(${start.x + 13} ${start.y})"><circle r="8"/><path d="M-3-1h6v5h-6zM-2-1v-1a2 2 0 0 1 4 0v1"/></g></#if><#t>
</g><#t>
</#list>
<#list model.nodes as node>
<#local box = layout.boxes[node?index]>
<foreignObject data-key="${node.id}" x="${box.x}" y="${box.y}" width="${layout.cardWidth}" height="${layout.slotHeight}"><@card node, node.id == selected, marks[node.id]![]/></foreignObject><#t>
</#list>
</g><#t>
</svg><#t>
</#macro>

<#macro card node selected found>
<a class="node tone-${runs.tone(node)} node-${node.state?lower_case}" data-node="${node.id}" data-in-place href="${url.here({"node": node.id})}"<#if selected> aria-current="true"</#if> draggable="false"><#t>
<span class="node-line"><strong class="truncate" title="${node.id}">${node.id}</strong><#if node.kind??><span class="node-kind">${node.kind}</span></#if></span><#t>
<span class="node-goal">${fmt.clip(node.goal!"Goal not recorded", 100)}</span><#t>
<span class="node-line node-small"><span class="truncate"><#if node.touchedFiles?has_content>${node.touchedFiles[0]?split("/")?last}<#if node.touchedFiles?size gt 1> +${node.touchedFiles?size - 1}</#if></#if></span><span class="dots"><#list node.checks as check><span class="dot tone-${runs.checkTones[check.result?string]}" role="img" aria-label="${check.name} ${check.result?lower_case}" title="${fmt.label(check.name)}: ${check.result?lower_case}"></span></#list></span></span><#t>
<span class="node-line node-small"><span class="truncate">${[node.energy???then("Energy " + fmt.number(node.energy!0), ""), node.attempts???then(fmt.count(node.attempts!0, "attempt"), "")]?filter(part -> part?has_content)?join(" · ")}</span><span>${node.owner!""}</span></span><#t>
<span class="node-state"><@runs.state node/><#list found?filter(finding -> finding.kind != "failed")[0..*1] as finding><span class="node-finding tone-${findings.tones[finding.severity?string]}" title="${finding.message}"><@ui.icon "run-findings"/><span class="truncate">${fmt.label(finding.kind)}</span></span></#list></span><#t>
</a><#t>
<#if node.sandbox??><span class="node-sandbox" title="${node.sandbox}"><@ui.icon "sandbox"/>Sandbox active</span></#if><#t>
</#macro>

<#macro legend model>
  <div class="legend">
    <#list {"done": "Prerequisite done", "pending": "Pending", "failed": "Prerequisite failed", "obsolete": "Replaced by a rewrite"} + model.edges?filter(edge -> edge.relation??)?has_content?then({"related": "Related, not needed"}, {}) as state, text>
      <span><svg class="edge edge-${state}" width="24" height="8" aria-hidden="true"><path d="M0 4h24"/></svg>${text}</span>
    </#list>
    <span><@ui.icon "lock"/>Sealed interface</span>
    <span>Checks: <span class="dot tone-good"></span>passed <span class="dot tone-bad"></span>failed <span class="dot tone-neutral"></span>skipped</span>
  </div>
</#macro>
