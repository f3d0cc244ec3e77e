<#-- The selected node or edge, and the expansions. -->
<#assign expanded = url.parameter("expand")?split("\n")?filter(line -> line?has_content)?sequence>

<#macro nodeLink node><a data-in-place href="${url.here(unselected + {"node": node.id})}">${fmt.clip(node.caption, 70)}</a></#macro>

<#macro common item>
  <#list item.warnings as warning><@ui.notice (((item.evidence.trust)!"") == "UNTRUSTED" && warning?is_first)?then("bad", "warn")>${warning}</@ui.notice></#list>
  <dl class="facts">
    <#nested>
    <#if item.validFrom?? && (item.kind!"") != "event">
      <@ui.fact "Valid from"><@ui.time item.validFrom/></@ui.fact>
      <@ui.fact "Valid to"><#if item.validTo??><@ui.time item.validTo/><#else>${drawing.asOf???then("Current then", "Still current")}</#if></@ui.fact>
    </#if>
  </dl>
  <#if item.evidence??>
    <div class="graph-evidence">
      <h3>${((item.kind!"") == "event")?then("In the log", "Comes from")}</h3>
      <@logs.evidence item.evidence logSource model.sessionId/>
      <#if item.evidence.type??><div class="muted"><code>${fmt.clip(item.evidence.type, 40)}</code> by ${fmt.clip(item.evidence.actor, 30)}, <@ui.time item.evidence.at/></div></#if>
      <#local stated = item.properties.summary_event_seq!"">
      <#if stated?is_number && model.session??><div class="muted">Its summary dates from <a href="${logs.eventUrl(logSource, model.sessionId, stated)}">event ${fmt.number(stated)}</a>.</div></#if>
    </div>
  </#if>
</#macro>

<#macro pathButton>
  <#local on = url.parameter("path")?has_content>
  <a class="btn btn-xs" data-key="path" data-in-place href="${url.here({"path": on?then("", "true")})}">${on?then("Hide the path", "Path to its event")}</a>
</#macro>

<#macro properties item>
  <#list item.properties>
    <details class="graph-properties"><summary>Properties</summary>
      <dl><#items as name, value><dt>${name}</dt><dd>${fmt.clip(value?is_string?then(value, fmt.json(value)), 400)}</dd></#items></dl>
    </details>
  </#list>
</#macro>

<#macro selection title>
  <section class="panel" id="graph-selection">
    <header><h2>${title}</h2><a class="btn btn-ghost btn-xs btn-square" data-in-place href="${url.here(unselected)}" aria-label="Close"><@ui.icon "close"/></a></header>
    <div class="panel-body"><#nested></div>
  </section>
</#macro>

<#if drawing.node??>
  <#assign node = drawing.node>
  <@selection (node.kind == "entity")?then(fmt.label(fmt.clip(node.type, 30)), node.kind?cap_first)>
    <p class="graph-name">${fmt.clip(node.label, 300)}</p>
    <#if node.summary?has_content><p class="graph-summary">${node.summary}</p></#if>
    <#list drawing.edges?filter(edge -> edge.explanation?? && edge.target == node.id) as found><p class="muted"><strong>Score ${found.label?keep_after_last(" ")}.</strong> ${found.explanation}</p></#list>
    <#if node.kind == "question">
      <a href="${url.to("checkout", {"session_id": model.sessionId, "query": node.label, "as_of": url.parameter("as_of")})}">Open its checkout</a>
    <#else>
      <div class="graph-actions">
        <#list [1, 2] as hops>
          <#assign lines = expanded?filter(line -> line[2..] != node.id)?sequence?reverse[0..*19]?reverse + [hops + ":" + node.id]>
          <a class="btn btn-xs" data-key="${hops}" data-in-place href="${url.here({"expand": lines?join("\n"), "path": ""})}">Expand ${fmt.count(hops, "hop")}</a>
        </#list>
        <a class="btn btn-xs" data-key="only" data-in-place href="${url.here({"expand": "1:" + node.id, "only": "true", "path": ""})}">Focus</a>
        <#if node.kind != "event"><@pathButton/></#if>
        <#if node.kind == "entity" && view != "temporal">
          <a class="btn btn-xs" data-key="history" data-in-place href="${url.here(fresh + {"view": "temporal", "validity": "", "layout": "", "node": node.id, "node_type": node.type, "q": fmt.clip(node.label, 200)?remove_ending("…")})}">Versions</a>
        </#if>
      </div>
    </#if>
    <@common node/>
    <@properties node/>
  </@selection>
<#elseif drawing.edge??>
  <#assign edge = drawing.edge>
  <@selection edge.inferred?then("Inferred edge", "Edge")>
    <p><@nodeLink nodesById[edge.source]/> <span class="graph-name">${edge.label?lower_case?replace("_", " ")}</span> <@nodeLink nodesById[edge.target]/></p>
    <#if edge.explanation??><p class="muted">${edge.explanation}</p></#if>
    <#if edge.evidence??><div class="graph-actions"><@pathButton/></div></#if>
    <@common edge>
      <#if edge.type == "RELATES"><@ui.fact "Confidence"><#if edge.confidence??>${fmt.number(edge.confidence)}<#else><@ui.missing/></#if></@ui.fact></#if>
      <#if edge.inferred && edge.type == "RELATES"><@ui.fact "Inference method"><#if edge.inferenceMethod??><code>${fmt.clip(edge.inferenceMethod, 120)}</code><#else><@ui.missing/></#if></@ui.fact></#if>
    </@common>
    <@properties edge/>
  </@selection>
<#else>
  <@ui.panel>
    <div class="panel-body muted graph-help">
      <#if (url.parameter("node") + url.parameter("edge"))?has_content><@ui.notice "neutral">What was selected is not in this graph<#if drawing.asOf??> at this moment</#if>.</@ui.notice></#if>
      <p>Select a node or an edge to see what it says, since when, and which event it comes from.</p>
      <p class="needs-js">Double-click a node to expand it. Drag to pan, and scroll to zoom. Move the slider to see the graph as it was at any event. A thick edge stands for a relation that was stated several times.</p>
      <#if drawing.start?? && drawing.start.shown lt drawing.start.total && !url.parameter("q")?has_content><p>This is a summary of the newest nodes<#if view == "memory">, which leaves out most turns, commands and edits</#if>. Search or expand to reach the others.</p></#if>
      <#if drawing.question??>
        <#assign hits = drawing.edges?filter(edge -> edge.explanation??)?sequence>
        <p>${hits?filter(edge -> (nodesById[edge.target].evidence.trust)??)?size} of ${fmt.count(hits?size, "hit")} cite an event in the log. Filters apply only to what you expand.<#if !url.parameter("q")?has_content> The question is the last that the agent asked.</#if></p>
      </#if>
    </div>
  </@ui.panel>
</#if>
<#list drawing.expansions>
  <@ui.panel "Expanded">
    <ul class="graph-expansions">
      <#items as expansion>
        <li data-key="${expansion.parameter}">
          <span>${fmt.clip(expansion.label, 60)}<br><span class="muted">${fmt.number(expansion.neighbours.shown)} of ${fmt.count(expansion.neighbours.total, "node")} within ${fmt.count(expansion.hops, "hop")}</span></span>
          <#assign others = expanded?filter(line -> line != expansion.parameter)?join("\n")>
          <a class="btn btn-ghost btn-xs btn-square" data-in-place href="${url.here({"expand": others, "only": others?has_content?then(url.parameter("only"), "")})}" aria-label="Collapse" title="Collapse"><@ui.icon "close"/></a>
        </li>
      </#items>
    </ul>
  </@ui.panel>
</#list>
