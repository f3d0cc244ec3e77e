<#-- What every view of the graph page has. The script draws what the lists #graph-nodes and #graph-edges hold. -->

<#macro tools layout>
  <div class="graph-tools needs-js">
    <nav class="chips" aria-label="Layout">
      <#list ["force", "hierarchical", "radial"] as name><a data-in-place href="${url.here({"layout": name})}"<#if name == layout> aria-current="true"</#if>>${name?cap_first}</a></#list>
    </nav>
    <#list {"minus": "Zoom out", "plus": "Zoom in", "fit": "Fit"} as action, label>
      <button class="btn btn-ghost btn-xs btn-square" type="button" data-zoom="${action}" aria-label="${label}" title="${label}"><@ui.icon action/></button>
    </#list>
  </div>
</#macro>

<#-- Nodes keep their places while the scene is the same. What is nested lies over the canvas. -->
<#macro viewport layout scene>
  <div class="graph-viewport needs-js">
    <#-- Cytoscape adds a style element unless this id is taken, and the security policy would refuse that. -->
    <span id="__________cytoscape_stylesheet" hidden></span>
    <div id="graph-canvas" data-own data-library="${url.asset("cytoscape.js")}" data-layout="${layout}" data-scene="${fmt.key(scene?join("/"))}"
         tabindex="0" role="application" aria-label="The graph. Arrow keys pan; plus, minus and 0 zoom. The list below has the same nodes."></div>
    <#nested>
  </div>
</#macro>
