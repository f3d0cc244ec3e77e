<#-- A whole document that needs nothing else: no script, no font, no link that leaves it. -->
<#assign report = model session = model.overview.session counts = model.overview.nodes!{}>
<#import "dag/drawing.ftlh" as drawing>
<#import "sandbox/diff.ftlh" as diffs>
<#function amount value money><#return money?then(fmt.dollars(value), fmt.number(value))></#function>
<#macro known value><#if value?has_content><#nested><#else><span class="muted">–</span></#if></#macro>
<#macro allowance label line money=false><#if line.used??><@ui.fact label>${amount(line.used, money)}<#if line.limit??> <span class="muted">of ${amount(line.limit, money)}</span></#if></@ui.fact></#if></#macro>
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${fmt.clip(session.task, 80)} · Agent Dashboard report</title>
  <link rel="icon" href="data:,">
  <style><#list ["daisyui", "theme", "components", "charts", "finding-parts", "dag", "sandbox", "run-report"] as name>${assets.text(name + ".css")?no_esc}</#list></style>
</head>
<body>
<main>
  <@ui.panel class="panel-body">
    <h1>${fmt.clip(session.task, 300)}</h1>
    <#if session.task?length gt 300><details><summary>The whole task</summary><p class="prose-text">${session.task}</p></details></#if>
    <dl class="facts">
      <@ui.fact "Status"><@runs.status session/></@ui.fact>
      <@ui.fact "Started"><@ui.time session.startedAt!""/></@ui.fact>
      <@ui.fact "Elapsed"><#if session.elapsedSeconds??>${fmt.duration(session.elapsedSeconds)}<#else><@ui.missing/></#if></@ui.fact>
      <#if counts?has_content && counts.statesKnown><@ui.fact "Nodes">${counts.completed} of ${counts.total} completed, ${counts.failed} failed</@ui.fact></#if>
      <#if report.overview.budget??><@allowance "Steps" report.overview.budget.steps/><@allowance "Cost, by the agent's count" report.overview.budget.costUsd true/></#if>
      <@ui.fact "Session id"><code>${session.sessionId}</code></@ui.fact>
    </dl>
    <p class="muted">
      Made by Agent Dashboard at <@ui.time report.madeAt/>.
      Prompts and responses are ${report.withPrompts?then("included", "left out")}; the contents of files and the output of tools are ${report.withFiles?then("included", "left out")}.
      ${(session.notes + report.overview.notes + report.overview.problems?values)?join(" ")}
    </p>
  </@ui.panel>
  <@ui.panel "Findings" findings.tally(report.overview.findings)>
    <#if report.overview.findings?has_content><@findings.rows report.overview.findings true/><#else><p class="panel-body muted">No rule finds anything.</p></#if>
  </@ui.panel>
  <#list report.dag.nodes>
    <@ui.panel "Task graph"><div class="report-graph"><@drawing.graph report.dag true/></div><div class="panel-more"><@drawing.legend report.dag/></div></@ui.panel>
    <@ui.panel "Nodes">
      <@ui.table ["Node", "State", "#Attempts", "Energy", "Goal"]>
        <#items as node>
          <tr id="${url.node(node.id)}">
            <td><code>${node.id}</code></td><td><@runs.state node/></td><td class="number"><@known node.attempts!"">${node.attempts}</@known></td>
            <td><@known node.recentEnergy>${node.recentEnergy?map(total -> fmt.number(total))?join(" → ")}</@known></td>
            <td class="wide">${fmt.clip(node.goal!"", 500)}<#if node.stateNote??><div class="muted">${report.told(node.stateNote)}</div></#if>
              <#if report.withFiles><#list node.checks?filter(check -> check.result == "FAILED" && check.detail??) as check><pre>${check.detail}</pre></#list></#if></td>
          </tr>
        </#items>
      </@ui.table>
    </@ui.panel>
  </#list>
  <#list report.energy>
    <div class="report-charts"><#items as energy><@ui.panel "Energy of " + fmt.clip(energy.node.id, 60) fmt.label(energy.node.verdict)><@charts.lines energy.chart "Energy by attempt" "Attempt" ""/></@ui.panel></#items></div>
  </#list>
  <#include "run-report/records.ftlh">
</main>
</body>
</html>
