<#assign panel = model.memories several = panel.collections?filter(shelf -> shelf.source != panel.collections?first.source)?has_content>
<section class="panel">
  <header>
    <h2>Memories <span class="muted">· ${fmt.number(panel.total)}<#if panel.partial> in what could be read</#if></span></h2>
    <span class="muted"><a href="${url.to("analytics")}">Analytics</a> · <a href="${url.to("api/stats")}">JSON</a></span>
  </header>
  <div class="panel-body">
    <@cards.remarks panel.notes/>
    <#list panel.collections>
      <div class="collections">
        <#items as shelf>
          <#assign count><#if shelf.count??>${fmt.number(shelf.count)}<#else><span class="figure-missing">Not known</span></#if></#assign>
          <div class="figure tone-neutral" data-key="${shelf.source}/${shelf.name}">
            <span class="truncate" title="${shelf.source}: ${shelf.name}">${shelf.name}</span>
            <span class="figure-value"><#if shelf.holdsMemories><a href="${url.to("memories", {"collection": shelf.name, "source": several?then(shelf.source, "")})}">${count}</a><#else>${count}</#if></span>
            <span class="figure-label truncate" title="${shelf.description}"><#if several>${shelf.source}: </#if>${shelf.description}</span>
          </div>
        </#items>
      </div>
    <#else>
      <@ui.empty "No collections yet"><p>They appear here as soon as an agent creates one.</p></@ui.empty>
    </#list>
  </div>
  <#if panel.total gt 0>
    <div class="memory-overview">
      <#list [["Types", panel.types, "type"], ["Top projects", panel.projects, "project"], ["Sensitivity", panel.levels, "sensitivity"]] as part>
        <div><h3>${part[0]}</h3><#if part[1].bars?has_content><@charts.bars part[1] "memories" part[2]/><#else><@ui.missing/></#if>
          <#assign rest = panel.total><#list part[1].bars as bar><#assign rest -= bar.count></#list>
          <#if part[1].bars?has_content && rest gt 0><p class="muted">${fmt.number(rest)} with another or none</p></#if>
        </div>
      </#list>
    </div>
    <#if panel.days.total gt 0><div class="memory-days"><h3>Created in the last 90 days</h3><@charts.histogram chart=panel.days noun="memory" link="memories" from="after" to="before"/></div></#if>
    <h3 class="newest-title">Newest</h3>
    <ol class="results newest"><#list panel.newest as memory><@cards.brief memory 110 true/></#list></ol>
    <a class="panel-more" href="${url.to("memories")}">All memories</a>
  </#if>
</section>
