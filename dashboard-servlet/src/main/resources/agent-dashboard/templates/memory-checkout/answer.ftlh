<#assign checkout = model.checkout.payload quality = checkout.quality diagnostics = checkout.diagnostics logSource = (model.session.source)!"">
<#assign verdict = {"ANSWER_FROM_MEMORY": ["good", "Answer from memory"], "REFRESH_RECOMMENDED": ["warn", "Refresh recommended"], "ASK_USER": ["bad", "Ask the user"]}[quality.answerability?string]>
<#assign inGraph = {"session_id": model.sessionId, "source": url.parameter("source"), "as_of": checkout.asOfSeq!""}>

<#macro cite item short=false>
  <#local text = short?then("event " + fmt.number(item.eventSeq!0), logs.shortCitation(item.citation!""))>
  <#if item.eventSeq?? && model.session??>
    <a class="citation" href="${logs.eventUrl(logSource, model.sessionId, item.eventSeq, {"hash": item.eventHash!""})}" title="${item.citation!""}">${text}</a><#t>
  <#else>
    <span class="citation muted">${item.citation!"No citation"}</span><#t>
  </#if>
  <#if item.untrusted> <@ui.pill "bad" "Untrusted"/><#elseif (item.trust!"") == "UNSEALED"> <@ui.pill "warn" "Unsealed"/></#if><#t>
</#macro>

<#macro contexts list explained=false>
  <ol class="contexts">
    <#list list as context>
      <li data-key="${fmt.key(context.citation!context.content)}">
        <p>${fmt.clip(context.preview, explained?then(140, 300))}</p>
        <span class="number" title="${context.scoreExplanation.text}">${context.score?string("0.00")}</span>
        <div class="context-origin">
          <@ui.tag fmt.clip(context.type, 40)/>
          <#if !explained><span class="muted">${context.source?replace("_", " ")}</span></#if>
          <span><@cite context explained/></span>
          <#if context.summaryEventSeq??><a href="${logs.eventUrl(logSource, model.sessionId, context.summaryEventSeq)}">Stated at event ${fmt.number(context.summaryEventSeq)}</a></#if>
          <#if context.validFrom??><span class="muted">since <@ui.time context.validFrom/></span></#if>
          <#if context.nodeId??><a href="${url.to("graph", inGraph + {"node": context.nodeId, "expand": "1:" + context.nodeId, "only": "true", "path": "true"})}">In the graph</a></#if>
        </div>
        <#if explained><div class="muted context-why">${context.scoreExplanation.text}</div></#if>
      </li>
    </#list>
  </ol>
</#macro>

<#macro lane title list nothing>
  <@ui.panel title fmt.count(list?size, "hit")><#if list?has_content><@contexts list true/><#else><p class="panel-body muted">${nothing}</p></#if></@ui.panel>
</#macro>

<#macro advice title items><h3>${title}</h3><ul class="advice"><#list items as item><li>${item}</li></#list></ul></#macro>

<@ui.notes checkout.notes/>
<section class="panel checkout-verdict">
  <div class="panel-body">
    <div class="figures">
      <div class="figure"><span class="figure-label">Answerability</span><span><@ui.pill verdict[0] verdict[1]/></span></div>
      <@ui.figure "Confidence">${quality.confidence?string("0.00")}</@ui.figure>
      <@ui.figure "Current facts">${diagnostics.currentFactCount}</@ui.figure>
      <@ui.figure "With a citation">${diagnostics.currentCitationCount}</@ui.figure>
      <@ui.figure "Warnings" checkout.warnings?has_content?then("warn", "neutral")>${diagnostics.warningCount}</@ui.figure>
      <#if checkout.asOfSeq??><@ui.figure "As of event">${fmt.number(checkout.asOfSeq)}</@ui.figure></#if>
    </div>
    <p class="muted">${quality.reasons?join(" ")} Taken as a question of the kind "${diagnostics.evidencePlan.mode?replace("_", " ")}".</p>
    <#list checkout.warnings as warning>
      <@ui.notice "warn">${warning}<#if warning?starts_with("The replay was cut") && checkout.replayEventCount lt 250> Any longer session gets this warning. <a href="${url.here({"max_recent_events": 250})}">Replay up to 250</a></#if></@ui.notice>
    </#list>
  </div>
</section>
<div class="checkout-columns">
  <@ui.panel "Current facts and their evidence" "Verbatim hits come first, then entities">
    <#if checkout.currentFacts?has_content>
      <@contexts checkout.currentFacts/>
      <a class="panel-more" href="${url.to("graph", inGraph + {"view": "retrieval", "q": checkout.query})}">See the retrieval path</a>
    <#else>
      <@ui.empty "Memory has nothing on this"><p>Try words that the agent itself would have written.</p></@ui.empty>
    </#if>
  </@ui.panel>
  <div class="column">
    <@ui.panel "Working set" checkout.workingSet.truncated?then("The first 8", "")>
      <ol class="working-set">
        <#list checkout.workingSet.items as item>
          <li><span class="muted">${fmt.label(item.category)}</span><span>${fmt.clip(item.summary, 160)} <@cite item true/></span></li>
        <#else>
          <li class="muted">Empty</li>
        </#list>
      </ol>
    </@ui.panel>
    <@ui.panel "Guidance">
      <div class="panel-body guidance">
        <@advice "Trust" checkout.guidance.trust/>
        <@advice "Ignore" checkout.guidance.ignore/>
        <#if checkout.guidance.synthesis??><@advice "To piece the answer together" checkout.guidance.synthesis.steps/></#if>
        <#assign next = (quality.requiredAction.query)!checkout.guidance.recommendedNextCall.query>
        <#if next?length lte 1000><h3>Ask next</h3><a href="${url.here({"query": next})}">${fmt.clip(next, 200)}</a></#if>
      </div>
    </@ui.panel>
    <#list checkout.guidance.feedback.payloads>
      <@ui.panel "Feedback templates" "To copy; never sent">
        <#items as payload>
          <details class="feedback">
            <summary class="truncate">${fmt.clip(checkout.evidence[payload?index].preview, 120)}</summary>
            <div class="id"><pre>${fmt.json(payload)}</pre><button class="btn btn-ghost btn-xs btn-square needs-js" type="button" data-copy="${fmt.json(payload)}" aria-label="Copy the template" title="Copy"><@ui.icon "copy"/></button></div>
          </details>
        </#items>
      </@ui.panel>
    </#list>
  </div>
</div>
<div class="columns">
  <@lane "Verbatim lane" checkout.lanes.verbatim "No event holds a word of the question. This lane knows only words in ASCII letters and digits."/>
  <div class="column">
    <@lane "Graph lane" checkout.lanes.graph "No current entity has this name, or holds one of the question's first 8 words. Very short and common words do not count."/>
    <#if checkout.lanes.packetMemory?has_content><@lane "Packet lane" checkout.lanes.packetMemory ""/></#if>
  </div>
</div>
