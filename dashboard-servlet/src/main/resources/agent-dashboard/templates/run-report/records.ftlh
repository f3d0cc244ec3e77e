<#-- The long lists of a report, each folded. -->
<#macro folded title aside><details class="panel"><summary><strong>${title}</strong> <span class="muted">${aside}</span></summary><#nested></details></#macro>

<#if report.calls?? && report.calls.totals.calls gt 0>
  <#assign totals = report.calls.totals>
  <#assign sums = fmt.count(totals.calls, "call") + totals.tokensIn???then(", " + fmt.number(totals.tokensIn!0) + " tokens in and " + fmt.number(totals.tokensOut!0) + " out", "")
    + totals.costUsd???then(", about " + fmt.dollars(totals.costUsd!0), "") + (totals.calls gt report.calls.calls?size)?then("; the latest " + report.calls.calls?size + " are listed", "")>
  <@folded "Model calls" sums>
    <@ui.table ["Time", "Model", "Node", "#Tokens in", "#Tokens out", "#Latency"]>
      <#list report.calls.calls as call>
        <tr>
          <td><@known call.at!""><@ui.time call.at/></@known></td><td>${call.model!call.actor!"–"}</td><td><code>${call.nodeId!"–"}</code></td>
          <#list [call.tokensIn!"", call.tokensOut!""] as tokens><td class="number"><@known tokens>${fmt.number(tokens)}</@known></td></#list>
          <td class="number"><@known call.latencyMs!"">${fmt.millis(call.latencyMs)}</@known></td>
        </tr>
        <#list report.texts[call.id]![]>
          <tr><td class="wide" colspan="6"><#items as text><details><summary>${fmt.label(text.part)} <span class="muted"><#if text.length gt 20000>the first 20,000 of </#if>${fmt.count(text.length, "character")}</span></summary><pre>${text.text}</pre></details></#items></td></tr>
        </#list>
      </#list>
    </@ui.table>
  </@folded>
</#if>
<#list report.decisions as section>
  <@folded "Decisions: " + fmt.label(section.kind)?lower_case, (section.decisions?size lt section.total)?then("the latest " + section.decisions?size + " of ", "") + fmt.number(section.total)>
    <ol class="feed">
      <#list section.decisions as decision>
        <li>
          <@ui.pill runs.outcomeTones[decision.outcome?string] fmt.clip(decision.label, 40)/>
          <div class="feed-text"><#if decision.nodeId??><@runs.nodeLink decision.nodeId/> </#if>${report.told(decision.summary)}<#if report.withFiles && decision.evidence??><pre>${decision.evidence}</pre></#if></div>
          <#if decision.at??><span class="muted feed-time"><@ui.time decision.at/></span></#if>
        </li>
      </#list>
    </ol>
  </@folded>
</#list>
<#list report.activity()>
  <@folded "Activity", report.overview.nextCursor???then("the latest ", "") + fmt.count(report.overview.activity?size, "entry")>
    <ol class="feed"><#items as activity><@runs.entry activity><#if activity.nodeId??><@runs.nodeLink activity.nodeId/></#if></@runs.entry></#items></ol>
  </@folded>
</#list>
<#list report.changes>
  <h2>Changes to files <span class="muted">Up to 50, from the 30 newest sandboxes</span></h2>
  <#items as change>
    <@folded change.file.path, [change.branch.nodeId!"", fmt.label(change.file.change)?lower_case]?filter(part -> part?has_content)?join(", ")>
      <#list change.diff.labels as label><p class="panel-more muted">${label}</p></#list>
      <table class="code-diff">
        <colgroup><col class="numbers"><col class="numbers"><col></colgroup>
        <#list change.diff.blocks as block><#if block.kind == "FOLDED"><tr class="fold"><td colspan="3">⋯</td></tr><#else><@diffs.unified block/></#if></#list>
      </table>
    </@folded>
  </#items>
</#list>
