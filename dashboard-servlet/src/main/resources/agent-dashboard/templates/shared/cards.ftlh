<#-- A memory as a row or as a search result, and the parts of those. -->

<#function href memory>
  <#return url.to("memories/" + url.segment(memory.collection) + "/" + url.segment(memory.id), (shell.sources?size gt 1)?then({"source": memory.source}, {}))>
</#function>

<#macro level memory>
  <span class="level level-${memory.sensitivity?lower_case}"<#if !memory.sensitivityStated> title="It states no level, so it counts as ${memory.sensitivity?lower_case}"</#if>><#t>
    <#if memory.sensitivityStated>${fmt.label(memory.sensitivity)}<#else><span class="muted">Unlabelled</span></#if><#t>
  </span><#t>
</#macro>

<#macro preview memory length><#if memory.content?has_content>${fmt.clip(memory.content, length)}<#else><span class="muted">No text</span></#if></#macro>

<#macro none><span class="muted unrecorded" title="Not recorded">–</span></#macro>

<#macro tags list limit=3>
  <#list list[0..*limit] as tag><@ui.tag fmt.clip(tag, 24)/> </#list><#if list?size gt limit><span class="muted">+${list?size - limit}</span></#if><#t>
</#macro>

<#macro score result>
  <#local name = {"COSINE": "cosine", "DOT_PRODUCT": "dot product", "EUCLIDEAN_DISTANCE": "distance", "MANHATTAN_DISTANCE": "distance", "RELEVANCE": "relevance"}[result.measure?string]!"">
  <span class="score" title="${fmt.label(result.measure)}<#if result.model?has_content>, ${result.model}</#if>: ${result.measure.lowerIsBetter()?then("lower", "higher")} is better">
    <#if name?has_content><strong>${result.score?string("0.000")}</strong> ${name}<#else><strong>${(result.score * 100)?round}%</strong> of words</#if>
  </span>
</#macro>

<#-- What a memory is, in one line. -->
<#macro byline memory short>
  <span class="byline">
    <#if memory.type??><@ui.tag fmt.clip(memory.type, 30)/></#if>
    <#if !short || !memory.type??><span>${fmt.clip(memory.collection, 40)}</span></#if>
    <#if memory.project??><span>${fmt.clip(memory.project, 40)}</span></#if>
    <#if !short && memory.tags?has_content><span>${fmt.clip(memory.tags?map(tag -> "#" + tag)?join(" "), 70)}</span></#if>
    <#if !short && memory.recallCount??><span>${fmt.count(memory.recallCount, "recall")}</span></#if>
    <#if memory.timestamp??><@ui.time memory.timestamp/></#if>
    <@level memory/>
  </span>
</#macro>

<#macro result found short=false>
  <li class="result" data-key="${found.memory.source}/${found.memory.collection}/${found.memory.id}">
    <a href="${href(found.memory)}"><#list found.pieces as piece><#if piece.match><mark>${piece.text}</mark><#else>${piece.text}</#if><#else><span class="muted">No text</span></#list></a>
    <@score found/>
    <@byline found.memory short/>
  </li>
</#macro>

<#macro brief memory length short=false>
  <li class="result" data-key="${memory.source}/${memory.collection}/${memory.id}"><a href="${href(memory)}"><@preview memory length/></a><@byline memory short/></li>
</#macro>

<#-- The tags that a list is filtered by, each with a link that drops it. -->
<#macro chosenTags chosen>
  <#list chosen.names>
    <input type="hidden" name="tags" value="${chosen.text()}">
    <span class="chips"><#items as name><a aria-current="true" title="Drop this tag" href="${url.here({"tags": chosen.without(name).text(), "tag": "", "cursor": ""})}">#${fmt.clip(name, 30)} <@ui.icon "close"/></a></#items></span>
  </#list>
</#macro>

<#-- What an answer leaves out. -->
<#macro remarks notes problems=[]>
  <@ui.problems problems/>
  <#list notes as note><@ui.notice note?starts_with("Partial")?then("warn", "neutral")>${note}</@ui.notice></#list>
</#macro>

<#-- The end of a form of filters. It wraps as one. -->
<#macro period chosen>
  <span class="period"><@ui.timeInput "after" "From" chosen.after!""/><@ui.timeInput "before" "To" chosen.before!""/><button class="btn btn-sm">Apply</button></span>
</#macro>
