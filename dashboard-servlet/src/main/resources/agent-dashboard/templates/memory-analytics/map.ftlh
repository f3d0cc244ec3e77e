<#macro pointLink point><a href="${cards.href({"source": map.source, "collection": map.collection, "id": point.id})}"><#nested></a></#macro>
<#assign drawn = (model.map.points)![] several = model.mappable?map(shelf -> shelf.source)?filter(source -> source != model.mappable?first.source)?has_content>
<div class="map-layout">
  <section class="panel">
    <header>
      <h2>Map of the vectors</h2>
      <nav class="chips" aria-label="Collection">
        <#list model.mappable as shelf>
          <a data-in-place href="${url.here({"map": shelf.source + "/" + shelf.name})}"<#if model.map?? && model.map.source == shelf.source && model.map.collection == shelf.name> aria-current="true"</#if>><#if !model.map??>Draw </#if><#if several>${shelf.source}: </#if>${fmt.clip(shelf.name, 30)}</a>
        </#list>
      </nav>
    </header>
    <#if !model.map??>
      <@ui.empty "Drawn on request"><p>Reading vectors burdens this source, so choose a collection above to draw it.</p></@ui.empty>
    <#else>
      <#assign map = model.map>
      <#if map.problem??>
        <@ui.empty "The vectors cannot be read"><p>${map.problem}</p></@ui.empty>
      <#elseif drawn?size lt 2>
        <@ui.empty "Too few vectors"><p>A map needs two memories with a vector.</p></@ui.empty>
      <#else>
        <svg class="vector-map" role="group" aria-label="Memories, placed by their vectors">
          <#list drawn as point><a tabindex="-1" href="${cards.href({"source": map.source, "collection": map.collection, "id": point.id})}"><circle class="colour-${model.palette.of(point.type!"")}" cx="${point.x}%" cy="${point.y}%" r="${(drawn?size gt 200)?then(3.5, 5.5)}"/><title>${point.preview}</title></a></#list>
        </svg>
        <div class="panel-body map-notes">
          <@legend model.palette.colours?keys?filter(type -> drawn?map(point -> point.type!"")?seq_contains(type))/>
          <p class="muted">The ${fmt.number(drawn?size)} newest memories with a vector, on their two principal components. These show ${(map.spread * 100)?round}% of the variance, so neighbours here need not be alike. ${map.notes?join(" ")}</p>
        </div>
      </#if>
    </#if>
  </section>
  <#if drawn?size gt 1>
    <@ui.panel "Near-duplicates" "Cosine 0.95 or more, among those " + fmt.number(drawn?size)>
      <#list map.duplicates>
        <ol class="results duplicates">
          <#items as pair>
            <li class="result"><@pointLink pair.first>${pair.first.preview?has_content?then(pair.first.preview, pair.first.id)}</@pointLink><span class="score"><strong>${pair.similarity?string("0.000")}</strong></span><@pointLink pair.second>${pair.second.preview?has_content?then(pair.second.preview, pair.second.id)}</@pointLink></li>
          </#items>
        </ol>
        <#if map.duplicateCount gt map.duplicates?size><p class="panel-more muted">The closest ${map.duplicates?size} of ${fmt.count(map.duplicateCount, "pair")}.</p></#if>
      <#else>
        <@ui.empty "None in this sample"><p>No two of these memories say nearly the same.</p></@ui.empty>
      </#list>
    </@ui.panel>
  </#if>
</div>
