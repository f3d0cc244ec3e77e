<#-- The same nodes and edges in words: for keyboards, for browsers without scripts, and for the script that draws them. -->
<details class="panel graph-lists">
  <summary>These nodes and edges as lists</summary>
  <div class="columns">
    <ul id="graph-nodes" aria-label="Nodes">
      <#list drawing.nodes as node>
        <li data-key="${node.id}" data-place="${node.key}" data-caption="${fmt.clip(node.caption, 44)}" data-seq="${(node.evidence.seq)!0}"
            data-classes="${node.group}${node.validTo???then(" past", "")}${(((node.evidence.trust)!"") == "UNTRUSTED")?then(" untrusted", "")}${drawing.path?seq_contains(node.id)?then(" path", "")}${(((drawing.node.id)!"") == node.id)?then(" chosen", "")}">
          <i class="swatch group-${node.group}"></i> <@nodeLink node/> <span class="muted">${(node.kind == "entity")?then(node.type?replace("_", " "), node.kind)}</span>
        </li>
      </#list>
    </ul>
    <ul id="graph-edges" aria-label="Edges">
      <#list drawing.edges as edge>
        <#assign words = edge.label?lower_case?replace("_", " ")>
        <li data-key="${edge.id}" data-source="${edge.source}" data-target="${edge.target}" data-caption="${words}"
            data-classes="${edge.type?lower_case}${edge.inferred?then(" inferred", "")}${edge.validTo???then(" past", "")}${drawing.path?seq_contains(edge.id)?then(" path", "")}${(((drawing.edge.id)!"") == edge.id)?then(" chosen", "")}">
          ${fmt.clip(nodesById[edge.source].caption, 36)} <a data-in-place href="${url.here(unselected + {"edge": edge.id})}">${words}</a> ${fmt.clip(nodesById[edge.target].caption, 36)}
        </li>
      </#list>
    </ul>
  </div>
  <#assign inSession = {"session_id": model.sessionId, "source": url.parameter("source")} some = drawing.node!(drawing.nodes?last)!"">
  <p class="panel-more muted">
    For scripts: <a href="${url.to("api/graph/summary", inSession)}">summary</a><#t>
    <#if some?has_content>
      , <a href="${url.to("api/graph/search", inSession + {"q": fmt.clip(some.type, 60)})}">search</a><#t>
      , <a href="${url.to("api/graph/neighborhood", inSession + {"node_id": some.id})}">neighborhood</a><#t>
      , <a href="${url.to("api/graph/path-to-event", inSession + {"node_id": some.id})}">path to event</a><#t>
    </#if>
  </p>
</details>
