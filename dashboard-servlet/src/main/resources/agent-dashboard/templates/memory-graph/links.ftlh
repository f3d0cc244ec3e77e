<#-- The links between memories. -->
<#assign graph = model.links unselected = {"node": "", "edge": ""} layout = url.parameter("layout")?has_content?then(url.parameter("layout"), "force")>
<#assign filterNames = ["type", "types", "project", "min_link_strength", "unlinked", "max_nodes", "focus", "collection", "source"]>
<#assign focused = url.parameter("focus")?has_content chosenId = (model.selected.id)!"">
<#assign labels = {}><#list graph.nodes as node><#assign labels += {node.id: node.label?has_content?then(node.label, node.memoryId)}></#list>
<#function focusOn node><#return url.here(unselected + {"view": "links", "focus": node.memoryId, "collection": node.collection})></#function>
<#macro nodeLink id length><a data-in-place href="${url.here(unselected + {"node": id})}">${fmt.clip(labels[id], length)}</a></#macro>
<#function words edge><#return (edge.relationType!"linked to")?replace("_", " ")></#function>

<form id="graph-form" class="graph-form" action="${url.to("graph")}">
  <div class="page-head">
    <h1>Graph</h1>
    <#if model.sessionGraphs>
      <nav class="chips" aria-label="Views">
        <a href="${url.to("graph", {"view": "memory"})}">Sessions</a><a href="${url.to("graph", {"view": "links"})}" aria-current="true">Memory links</a>
      </nav>
    </#if>
    <div class="filters">
      <#if model.sources?size gt 1><@ui.choice "source" "Source" model.sources?first model.sources[1..]/></#if>
      <#if !focused><@ui.choice "collection" "Collection" "All collections", (model.collections?size gt 1)?then(model.collections, [])/></#if>
      <@ui.choice "type" "Type" "Any type" model.types/>
      <@ui.choice "project" "Project" "Any project" model.projects/>
      <@ui.choice "max_nodes" "Most nodes" "100 nodes", ["50", "250", "500"] " nodes"/>
    </div>
  </div>
  <div class="graph-controls">
    <label>
      <span class="muted">Weakest link</span>
      <input type="range" name="min_link_strength" min="0" max="1" step="0.05" value="${url.parameter("min_link_strength")?has_content?then(url.parameter("min_link_strength"), "0")}" data-submit>
      <output>${url.parameter("min_link_strength")?has_content?then(url.parameter("min_link_strength"), "0")}</output>
    </label>
    <#if focused>
      <span>Within two links of one memory. <a data-in-place href="${url.here(unselected + {"focus": "", "collection": ""})}">Show all</a></span>
    <#else>
      <label><input type="checkbox" name="unlinked" value="true" data-submit<#if !["", "false"]?seq_contains(url.parameter("unlinked"))> checked</#if>> Memories with no link too</label>
    </#if>
    <button class="btn btn-xs without-js">Apply</button>
  </div>
  <input type="hidden" name="view" value="links">
  <@ui.carry ["layout", "types"] + focused?then(["focus", "collection"], [])/>
</form>
<@live name="remarks"><@ui.notes graph.notes/></@live>
<@live name="graph">
  <div class="graph-layout">
    <section class="panel graph-stage">
      <header>
        <h2 id="graph-count">
          <#if graph.totalNodes gt graph.nodes?size>The ${graph.nodes?size} ${focused?then("nearest", "most recalled")} of </#if>${fmt.count(graph.totalNodes, "node")}<#t>
          <span class="muted"> · ${fmt.count(graph.edges?size, "link")} · ${graph.source}</span>
        </h2>
        <@canvas.tools layout/>
      </header>
      <@canvas.viewport layout, ["links", layout] + filterNames?map(name -> url.parameter(name))>
        <#if !graph.nodes?has_content>
          <@ui.empty "Nothing to draw"><p>No <#if focused>such memory is here<#else>linked memory matches. Lower the strength, drop a filter, or include memories with no link</#if>.</p></@ui.empty>
        </#if>
      </@canvas.viewport>
      <div class="legend graph-legend needs-js">
        <#list model.palette.colours as type, colour><span><i class="swatch colour-${colour}"></i>${fmt.clip(type, 30)}</span></#list>
        <#if graph.nodes?filter(node -> model.palette.of(node.type!"") == "plain")?has_content><span><i class="swatch colour-plain"></i>Other or no type</span></#if>
        <#if graph.nodes?filter(node -> node.entity)?has_content><span><i class="swatch group-actor"></i>An entity is a hexagon</span></#if>
        <#list ["learning", "trajectory", "procedure", "episode", "hue1", "hue2", "hue3", "hue4", "hue5", "hue6", "plain"] as colour><span hidden><i class="colour-${colour}" data-group="${colour}"></i></span></#list>
      </div>
    </section>
    <aside class="column graph-side">
      <#if model.selected??>
        <#assign node = model.selected>
        <section class="panel" id="graph-selection">
          <header><h2>${node.entity?then("Entity", "Memory")}</h2><a class="btn btn-ghost btn-xs btn-square" data-in-place href="${url.here(unselected)}" aria-label="Close"><@ui.icon "close"/></a></header>
          <div class="panel-body">
            <p class="prose-text">${labels[node.id]}</p>
            <dl class="facts">
              <@ui.fact "Type"><#if node.type??>${node.type}<#else><@ui.missing/></#if></@ui.fact>
              <#if node.project??><@ui.fact "Project">${node.project}</@ui.fact></#if>
              <#if node.recallCount??><@ui.fact "Recalls">${fmt.number(node.recallCount)}</@ui.fact></#if>
              <#if node.timestamp??><@ui.fact "Created"><@ui.time node.timestamp/></@ui.fact></#if>
            </dl>
            <div class="graph-actions">
              <#if !node.entity><a class="btn btn-xs" href="${cards.href({"source": graph.source, "collection": node.collection, "id": node.memoryId})}">Open</a></#if>
              <a class="btn btn-xs" data-in-place href="${focusOn(node)}">Focus</a>
            </div>
          </div>
          <#list graph.edges?filter(edge -> edge.source == node.id || edge.target == node.id)>
            <ul class="graph-links">
              <#items as edge>
                <#assign outgoing = edge.source == node.id>
                <li><span class="muted">${outgoing?then("→", "←")} ${fmt.clip(words(edge), 40)}<#if edge.strength??>, ${fmt.number(edge.strength)}</#if></span> <@nodeLink outgoing?then(edge.target, edge.source) 70/></li>
              </#items>
            </ul>
          </#list>
        </section>
      <#else>
        <#if graph.truncated && graph.loose() gt 0 && ["", "false"]?seq_contains(url.parameter("unlinked"))>
          <@ui.panel><p class="panel-body">${graph.loose()} of these link only to nodes that are not drawn. Double-click one to see those, or draw more nodes.</p></@ui.panel>
        </#if>
        <@ui.panel><p class="panel-body muted graph-help">Select a node to see its links, and double-click one to focus on it. A larger node was recalled more often, and a thicker link is stronger. A link with no recorded strength passes every limit.</p></@ui.panel>
      </#if>
    </aside>
  </div>
  <details class="panel graph-lists">
    <summary>These nodes and links as lists</summary>
    <div class="columns">
      <ul id="graph-nodes" aria-label="Nodes">
        <#list graph.nodes as node>
          <#assign recalls = node.recallCount!0>
          <li data-key="${node.id}" data-place="${node.id}" data-caption="${fmt.clip(labels[node.id], 32)}" data-title="${labels[node.id]}" data-seq="${node?index}" data-focus="${focusOn(node)}"
              data-classes="${model.palette.of(node.type!"")}${node.entity?then(" entity", "")}${(recalls gte 20)?then(" large", (recalls gte 5)?then(" medium", ""))}${(node.id == chosenId)?then(" chosen", "")}">
            <i class="swatch colour-${model.palette.of(node.type!"")}"></i> <@nodeLink node.id 70/> <span class="muted">${fmt.clip(node.type!"", 30)}</span>
          </li>
        </#list>
      </ul>
      <ul id="graph-edges" aria-label="Links">
        <#list graph.edges as edge>
          <#assign strength = edge.strength!0.5>
          <li data-key="${fmt.key(edge)}" data-source="${edge.source}" data-target="${edge.target}" data-caption="${fmt.clip(words(edge), 30)}"
              data-classes="relates${(strength gte 0.75)?then(" strong", (strength gte 0.4)?then(" repeated", ""))}">
            ${fmt.clip(labels[edge.source], 30)} <span class="muted">${fmt.clip(words(edge), 30)}</span> ${fmt.clip(labels[edge.target], 30)}
          </li>
        </#list>
      </ul>
    </div>
    <p class="panel-more muted">For scripts: <a href="${url.to("api/graph-data", {"source": url.parameter("source")})}">the graph as data</a></p>
  </details>
</@live>
