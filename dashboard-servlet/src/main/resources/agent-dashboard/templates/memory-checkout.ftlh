<#import "shared/memory.ftlh" as memory>
<#assign optionNames = ["limit", "as_of", "ref", "replay_from_seq", "max_recent_events"] asked = {}>
<#list optionNames + ["query", "source"] as name><#assign asked += {name: url.parameter(name)}></#list>

<#macro option name label hint type="text">
  <label><span class="muted">${label}</span><input class="input input-sm" type="${type}"<#if type == "number"> min="1"</#if> name="${name}" value="${url.parameter(name)}" placeholder="${hint}"></label>
</#macro>

<div class="page-head">
  <h1>Checkout</h1>
  <span class="muted">What memory would hand the agent. This is our reconstruction: it has no vector lane, so its ranking can differ from the agent's own.</span>
</div>
<form class="checkout-form" action="${url.to("checkout")}" role="search">
  <div class="filters">
    <input class="input input-sm" type="search" name="query" value="${url.parameter("query")}" maxlength="4096" placeholder="What did we decide about…" aria-label="Question">
    <@memory.sessionChoice/>
    <button class="btn btn-sm btn-primary">Check out</button>
    <#if model.checkout??><a class="btn btn-sm" href="${url.to("api/checkout/handoff", asked + {"session_id": model.sessionId})}" download><@ui.icon "download"/>Handoff</a></#if>
  </div>
  <details<#if optionNames?filter(name -> url.parameter(name)?has_content)?has_content> open</#if>>
    <summary>Options</summary>
    <div class="checkout-options">
      <@option "limit" "Limit" "10" "number"/>
      <@option "as_of" "As of a seq or a time (UTC)" "2026-05-01T14:30"/>
      <@option "ref" "As of a ref" "HEAD or refs/…"/>
      <@option "replay_from_seq" "Replay from seq" "1" "number"/>
      <@option "max_recent_events" "Events replayed" "20" "number"/>
    </div>
  </details>
  <@ui.carry ["source"]/>
</form>
<@live name="remarks"><@memory.remarks model.graph/></@live>
<@live name="checkout">
  <#if model.checkout??>
    <#include "memory-checkout/answer.ftlh">
  <#elseif model.mistake??>
    <@ui.notice "bad">${model.mistake}</@ui.notice>
  <#elseif !model.session?? && !model.graph.source??>
    <@ui.panel><@memory.noSession "log"/></@ui.panel>
  <#else>
    <@ui.panel>
      <@ui.empty "Ask this session's memory a question">
        <p>You get the current facts, the evidence for each, and how far an agent could rely on them. Nothing is written or sent.</p>
        <#assign questions = model.recentQuestions?has_content?then(model.recentQuestions, ["What are the current goals and decisions?"])>
        <#if model.recentQuestions?has_content><p>The agent's own latest questions:</p></#if>
        <div class="chips"><#list questions as question><a href="${url.here({"query": question})}">${fmt.clip(question, 80)}</a></#list></div>
      </@ui.empty>
    </@ui.panel>
  </#if>
</@live>
