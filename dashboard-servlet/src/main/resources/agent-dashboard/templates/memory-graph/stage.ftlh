<#-- The canvas, with the legend and the slider. The script draws what lists.ftlh lists. -->
<#assign groups = {"question": "Question", "goal": "Goal", "task": "Task", "decision": "Decision", "issue": "Issue", "other": "Other entity",
  "observation": "Observation", "actor": "Actor or session", "file": "File", "event": "Event"}>
<#assign layout = url.parameter("layout")?has_content?then(url.parameter("layout"), (view == "retrieval")?then("radial", "force")) present = drawing.nodes?map(node -> node.group)?sequence>
<#assign lastSeq = (model.session.latestSeq)!model.coverage.latestSeq>
<section class="panel graph-stage">
  <header>
    <h2 id="graph-count">
      <#if drawing.start?? && !drawing.expansions?has_content>${fmt.number(drawing.start.shown)} of ${fmt.count(drawing.start.total, url.parameter("q")?has_content?then("matching node", "node"))}<#else>${fmt.count(drawing.nodes?size, "node")}</#if><#t>
      <span class="muted">· ${drawing.edgesCut?then("the first ", "")}${fmt.count(drawing.edges?size, "edge")} · <@memory.originName model.origin/></span>
    </h2>
    <@canvas.tools layout/>
  </header>
  <@canvas.viewport layout, [model.sessionId, view, layout, (model.origin.source)!"", drawing.question!""] + (filterNames + ["q", "only", "limit"])?map(name -> url.parameter(name))>
    <#if !drawing.nodes?has_content>
      <#if view == "retrieval">
        <@ui.empty "Ask a question"><p>Type one above to see what memory would hand the agent, and why.</p></@ui.empty>
      <#else>
        <@ui.empty "Nothing to draw"><p><#if filterCount gt 0 || url.parameter("q")?has_content>No node of this view matches. Try another view, or fewer filters.<#else>This view has no nodes<#if drawing.asOf??> at this moment</#if>.</#if></p></@ui.empty>
      </#if>
    </#if>
  </@canvas.viewport>
  <div class="legend graph-legend needs-js">
    <#list groups as group, label><span data-key="${group}"<#if !present?seq_contains(group)> hidden</#if>><i class="swatch group-${group}" data-group="${group}"></i>${label}</span></#list>
    <#if drawing.edges?filter(edge -> edge.inferred)?has_content><span><i class="swatch-inferred"></i>Inferred</span></#if>
    <#if drawing.nodes?filter(node -> node.validTo??)?has_content><span><i class="swatch swatch-past"></i>Superseded</span></#if>
    <#if drawing.nodes?filter(node -> ((node.evidence.trust)!"") == "UNTRUSTED")?has_content><span><i class="swatch swatch-untrusted"></i>Untrusted</span></#if>
  </div>
  <#if lastSeq gt model.coverage.firstSeq>
    <label class="graph-slider">
      <span class="muted">As of</span>
      <input id="graph-as-of" form="graph-form" type="range" name="as_of" min="${model.coverage.firstSeq}" max="${lastSeq}" value="${(drawing.asOf.seq)!lastSeq}">
      <output>
        <#if drawing.asOf??>
          Event ${fmt.number(drawing.asOf.seq)}<#if drawing.asOfType??>, <code>${fmt.clip(drawing.asOfType, 26)}</code></#if> <span class="muted"><@ui.time drawing.asOf.at/></span>
        <#else>
          Now <span class="muted">(event ${fmt.number(lastSeq)})</span>
        </#if>
      </output>
      <button class="btn btn-xs without-js" form="graph-form">Show</button>
    </label>
  </#if>
</section>
