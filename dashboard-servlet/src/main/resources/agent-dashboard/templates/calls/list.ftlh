<#assign totals = model.totals filter = {"model": url.parameter("model"), "node": url.parameter("node"), "q": url.parameter("q")}>
<#assign filtered = filter?values?join("")?has_content>

<#macro total label value>
  <@ui.figure label><#if value?has_content><#nested><#else><span class="figure-missing">Not recorded</span></#if></@ui.figure>
</#macro>

<div class="page-head">
  <h1>Model calls</h1>
  <form class="filters" action="${url.tab("llm", {})}" role="search">
    <#if model.textAllowed><input class="input input-sm" type="search" name="q" value="${filter.q}" placeholder="Search prompts and responses" aria-label="Search prompts and responses"></#if>
    <@ui.choice "model" "Model" "Any model" model.modelNames/>
    <@ui.choice "node" "Node" "Any node" model.nodeIds/>
    <@ui.carry ["source", "limit"]/>
    <button class="btn btn-sm">Search</button>
    <a class="btn btn-sm" href="${url.download("llm/csv", filter)}" download><@ui.icon "download"/>CSV</a>
  </form>
</div>
<@live name="totals">
  <@ui.notes model.notes/>
  <#if totals.calls gt 0>
    <@ui.panel>
      <div class="panel-body">
        <div class="figures">
          <@ui.figure filtered?then("Matching calls", "Calls")>${fmt.number(totals.calls)}</@ui.figure>
          <@total "Tokens in" totals.tokensIn!"">${fmt.number(totals.tokensIn)}</@total>
          <@total "Tokens out" totals.tokensOut!"">${fmt.number(totals.tokensOut)}</@total>
          <@total "Estimated cost" totals.costUsd!"">${fmt.dollars(totals.costUsd)}</@total>
          <@total "Mean latency" totals.meanLatencyMs!"">${fmt.millis(totals.meanLatencyMs)}</@total>
          <@total "p95 latency" totals.p95LatencyMs!"">${fmt.millis(totals.p95LatencyMs)}</@total>
        </div>
        <#if totals.callsWithTokens gt 0 && totals.callsWithTokens lt totals.calls>
          <p class="muted">Tokens and cost cover the ${fmt.count(totals.callsWithTokens, "call")} that reported tokens.</p>
        </#if>
      </div>
      <#list model.models?filter(usage -> usage.model??)>
        <@ui.table ["Model", "#Calls", "#Tokens in", "#Tokens out", "#Estimated cost", "#Mean", "#p95", "Price of a million tokens"], "by-model">
          <#items as usage>
            <tr data-key="${usage.model}">
              <td><a href="${url.here({"model": usage.model, "cursor": ""})}">${fmt.clip(usage.model, 60)}</a></td>
              <td class="number">${fmt.number(usage.calls)}</td>
              <td class="number"><@amount usage.tokensIn!""/></td>
              <td class="number"><@amount usage.tokensOut!""/></td>
              <td class="number"><@cost usage.costUsd!""/></td>
              <td class="number"><@latency usage.meanLatencyMs!""/></td>
              <td class="number"><@latency usage.p95LatencyMs!""/></td>
              <td class="muted"><#if usage.price??>${rate(usage.price)}<#else>None is set</#if></td>
            </tr>
          </#items>
        </@ui.table>
      </#list>
    </@ui.panel>
  </#if>
</@live>
<@live name="calls">
  <#assign measured = model.hasMeasurements actors = model.hasActors>
  <#assign headings = ["Call"] + actors?then(["Role", "What it did"], []) + measured?then(["Time", "Model", "Node", "#Tokens in", "#Tokens out", "#Estimated cost", "#Latency"], [])>
  <@ui.panel>
    <#list model.calls>
      <div class="table-scroll">
        <table class="table table-sm calls" data-highlighter="${url.asset("highlight.js")}">
          <@ui.headings headings/>
          <#items as call>
            <tbody data-key="${call.id}">
              <tr class="call">
                <td><#if model.textAllowed><a class="call-toggle" aria-expanded="false" href="${url.tab("llm/" + url.segment(call.id), {})}"><@ui.icon "chevron"/>${call.id}</a><#else>${call.id}</#if></td>
                <#if actors><td>${fmt.label(call.actor!"")}</td><td<#if !measured> class="wide"</#if>>${call.action!""}</td></#if>
                <#if measured>
                  <td><@ui.time call.at!""/></td>
                  <td><#if call.model??><@ui.tag fmt.clip(call.model, 60)/></#if></td>
                  <td><#if call.nodeId??><@runs.nodeLink call.nodeId/><#else><span class="muted" title="The call names no node">–</span></#if></td>
                  <td class="number"><@amount call.tokensIn!""/></td>
                  <td class="number"><@amount call.tokensOut!""/></td>
                  <td class="number"><@cost call.costUsd!""/></td>
                  <td class="number"><@latency call.latencyMs!""/></td>
                </#if>
              </tr>
              <tr class="call-detail"><td colspan="${headings?size}"><div data-own></div></td></tr>
            </tbody>
          </#items>
        </table>
      </div>
    <#else>
      <#if filtered>
        <@ui.empty "No call matches"><p>A search finds only text that the agent recorded. <a href="${url.tab("llm", {})}">Clear the filters</a></p></@ui.empty>
      <#else>
        <@ui.empty "No model calls"><p>A call appears here when its answer is complete.</p></@ui.empty>
      </#if>
    </#list>
  </@ui.panel>
  <@ui.pager model.nextCursor!""/>
</@live>
