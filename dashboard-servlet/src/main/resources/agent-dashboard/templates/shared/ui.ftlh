<#-- The parts that every page is made of. A tone is good, bad, warn, busy or neutral; "" stands for a missing value. -->
<#import "icons.ftlh" as icons>

<#macro icon name><svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="${icons.paths[name]!icons.paths.file}"/></svg></#macro>

<#-- A status. Its icon and words carry the meaning without the colour. -->
<#macro pill tone text symbol=tone><span class="pill tone-${tone}"><@icon symbol/>${text}</span></#macro>

<#macro tag text><span class="badge badge-sm tag">${text}</span></#macro>

<#macro missing><span class="muted">Not recorded</span></#macro>

<#-- An instant, which the browser rewrites in its own zone. -->
<#macro time at><#if at?has_content><time datetime="${at}">${fmt.utc(at)}</time><#else><@missing/></#if></#macro>

<#-- The time since an instant, which the browser keeps counting. A stream leaves it empty, so as not to resend it. -->
<#macro since at>
  <#if (pastMoment.at)??>
    <span>${fmt.duration([0, pastMoment.at.epochSecond - at.epochSecond]?max)}</span><#t>
  <#else>
    <span data-since="${at}"><#if !streaming>${fmt.duration([0, now.epochSecond - at.epochSecond]?max)}</#if></span><#t>
  </#if>
</#macro>

<#macro id text>
  <span class="id"><code>${text}</code><button class="btn btn-ghost btn-xs btn-square needs-js" type="button" data-copy="${text}" aria-label="Copy the id" title="Copy"><@icon "copy"/></button></span><#t>
</#macro>

<#macro panel title="" aside="" class="">
  <section class="panel ${class}"<#if title?has_content> data-key="${title}"</#if>>
    <#if title?has_content><header><h2>${title}</h2><#if aside?has_content><span class="muted">${aside}</span></#if></header></#if>
    <#nested>
  </section>
</#macro>

<#macro empty title><div class="empty"><strong>${title}</strong><#nested></div></#macro>

<#macro notice tone><div class="notice tone-${tone}"><@icon tone/><div><#nested></div></div></#macro>

<#macro notes list><#list list as note><@notice "neutral">${note}</@notice></#list></#macro>

<#macro problems list>
  <#list list as problem><@notice "bad"><strong>${problem.source}:</strong> ${problem.message}</@notice></#list>
</#macro>

<#-- A figure with its label. -->
<#macro figure label tone="neutral">
  <div class="figure tone-${tone}"><span class="figure-label">${label}</span><span class="figure-value"><#nested></span></div>
</#macro>

<#-- One entry of a <dl class="facts">. -->
<#macro fact label><div><dt>${label}</dt><dd><#nested></dd></div></#macro>

<#macro headings names>
  <thead><tr><#list names as name><th scope="col"<#if name?starts_with("#")> class="number"</#if>>${name?remove_beginning("#")}</th></#list></tr></thead>
</#macro>

<#-- Keeps some of this page's parameters when a form is sent. -->
<#macro carry names>
  <#list names as name><#if url.parameter(name)?has_content><input type="hidden" name="${name}" value="${url.parameter(name)}"></#if></#list>
</#macro>

<#-- A filter that applies itself. It is left out while there is nothing to choose. -->
<#macro choice name label any options unit="">
  <#local chosen = url.parameter(name)>
  <#if options?has_content || chosen?has_content>
    <select class="select select-sm" name="${name}" aria-label="${label}" data-submit>
      <option value="">${any}</option>
      <#list options + (chosen?has_content && !options?seq_contains(chosen))?then([chosen], []) as option>
        <option value="${option}"<#if option == chosen> selected</#if>>${fmt.clip(option, 60)}${unit}</option>
      </#list>
    </select>
  </#if>
</#macro>

<#-- A time to filter by. It is in UTC until times.js turns it into the browser's zone. -->
<#macro timeInput name label at>
  <label class="time-input"><span class="muted">${label}<span class="without-js"> (UTC)</span></span>
    <input class="input input-sm" type="datetime-local" step="1" name="${name}" data-instant="${at}" value="<#if at?has_content>${at?string?keep_before("Z")?keep_before(".")}</#if>">
  </label>
</#macro>

<#-- A table that scrolls sideways on a narrow screen. A heading that starts with # is a column of numbers. -->
<#macro table headings class="">
  <div class="table-scroll" tabindex="0">
    <table class="table table-sm ${class}">
      <@.namespace.headings headings/>
      <tbody><#nested></tbody>
    </table>
  </div>
</#macro>

<#-- Links to the first and the next page of a list, which also set the parameters in keep. -->
<#macro pager nextCursor keep={} first="Newest" next="Older">
  <#if nextCursor?has_content || url.parameter("cursor")?has_content>
    <nav class="pager" aria-label="More">
      <#if url.parameter("cursor")?has_content><a class="btn btn-sm" href="${url.here(keep + {"cursor": ""})}">${first}</a></#if>
      <#if nextCursor?has_content><a class="btn btn-sm" rel="next" href="${url.here(keep + {"cursor": nextCursor})}">${next}</a></#if>
    </nav>
  </#if>
</#macro>

<#function healthTone state>
  <#return {"OK": "good", "LOADING": "busy", "DEGRADED": "warn", "UNAVAILABLE": "bad"}[state?string]>
</#function>

<#macro healthDetail source>
  ${source.detail}<#if source.dataAsOf??> <strong>What is shown is <@since source.dataAsOf/> old.</strong></#if>
</#macro>

<#macro sources list>
  <#list list as source>
    <div class="source" data-key="${source.id}">
      <@pill healthTone(source.state), (source.state == "OK")?then("OK", fmt.label(source.state))/>
      <strong>${source.id}</strong>
      <span class="muted"><@healthDetail source/></span>
    </div>
  <#else>
    <@empty "No sources"><p>Add one with <code>Dashboard.builder().source(…)</code>.</p></@empty>
  </#list>
</#macro>
