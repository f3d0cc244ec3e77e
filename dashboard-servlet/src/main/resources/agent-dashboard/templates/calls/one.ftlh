<#assign call = model.call>

<#macro text part excerpt>
  <section class="call-text">
    <header>
      <h3>${part?cap_first}</h3>
      <#if excerpt?has_content>
        <span class="<#if excerpt.cut>toned tone-warn<#else>muted</#if>"><#if excerpt.cut>Cut: the first ${fmt.number(excerpt.shown)} of </#if>${fmt.count(excerpt.length, "character")}</span>
        <a href="${url.download("llm/" + url.segment(call.id) + "/" + part, {})}" download>Download<#if excerpt.cut> all</#if></a>
      </#if>
    </header>
    <#if excerpt?has_content><pre tabindex="0"><code>${excerpt.text}</code></pre><#else><p class="muted">Not recorded. ${model.missingTextNote}</p></#if>
  </section>
</#macro>

<div class="page-head"><h1>Model call ${call.id}</h1><a href="${url.tab("llm", {})}">All calls</a></div>
<section class="panel" data-highlighter="${url.asset("highlight.js")}">
  <dl class="facts call-facts">
    <@ui.fact "Time"><@ui.time call.at!""/></@ui.fact>
    <@ui.fact "Model"><#if call.model??>${call.model}<#else><@ui.missing/></#if></@ui.fact>
    <#if call.actor??><@ui.fact "Role">${fmt.label(call.actor)}</@ui.fact></#if>
    <#if call.nodeId??><@ui.fact "Node"><@runs.nodeLink call.nodeId/></@ui.fact></#if>
    <@ui.fact "Latency"><@latency call.latencyMs!""/></@ui.fact>
  </dl>
  <div class="call-body" data-own>
    <@text "prompt" model.prompt!""/>
    <@text "response" model.response!""/>
    <p class="call-cost muted">
      <#if call.costUsd??>
        Estimated cost <strong>${fmt.dollars(call.costUsd)}</strong>: <@amount call.tokensIn!""/> tokens in and <@amount call.tokensOut!""/> out. A million cost ${rate(model.price)}.
      <#else>
        No cost can be estimated: <#if call.tokensIn?? || call.tokensOut??>this model has no price<#else>its tokens are not recorded</#if>.
      </#if>
    </p>
  </div>
</section>
