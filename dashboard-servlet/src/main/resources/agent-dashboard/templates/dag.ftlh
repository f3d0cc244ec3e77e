<#import "dag/drawing.ftlh" as drawing>
<div class="page-head">
  <h1>Task graph</h1>
  <#if model.nodes?has_content><span class="muted">${fmt.count(model.nodes?size, "node")}, ${fmt.count(model.edges?size, "edge")}</span></#if>
</div>
<@ui.notes model.notes/>
<#if !model.drawing.routed>
  <@ui.notice "neutral">This graph is too large to route its edges, so they run straight.</@ui.notice>
</#if>
<#if model.nodes?has_content>
  <div class="dag">
    <section class="panel dag-stage">
      <div class="dag-tools needs-js">
        <button class="btn btn-sm btn-square" type="button" data-zoom="in" aria-label="Zoom in" title="Zoom in (+)"><@ui.icon "plus"/></button>
        <button class="btn btn-sm btn-square" type="button" data-zoom="out" aria-label="Zoom out" title="Zoom out (−)"><@ui.icon "minus"/></button>
        <button class="btn btn-sm" type="button" data-zoom="fit" title="Show the whole graph (0)"><@ui.icon "fit"/>Fit</button>
      </div>
      <div id="dag-viewport" tabindex="0" role="group" aria-label="Task graph. Arrow keys pan; plus and minus zoom.">
        <@live name="graph"><@drawing.graph model/></@live>
      </div>
      <@drawing.legend model/>
    </section>
    <@live name="detail"><#if model.selected??><#include "dag/detail.ftlh"></#if></@live>
  </div>
<#else>
  <@ui.panel>
    <@ui.empty "No nodes to draw"><p>The graph appears once the agent has recorded a plan. A run that works on a single file has none.</p></@ui.empty>
  </@ui.panel>
</#if>
