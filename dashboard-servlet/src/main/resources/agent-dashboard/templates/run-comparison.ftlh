<#macro choose side>
  <#local chosen = url.parameter(side)>
  <label><strong>${side?upper_case}</strong>
    <select class="select select-sm" name="${side}" required>
      <option value="">Choose a run</option>
      <#list model.choices as run><option value="${run.sessionId}"<#if run.sessionId == chosen> selected</#if>><#if run.startedAt??>${run.startedAt?string[0..*10]} · </#if>${run.status} · ${fmt.clip(run.task, 40)}</option></#list>
    </select>
  </label>
</#macro>

<#-- A figure of both runs, and B's difference from A. -->
<#macro figure label a b format>
  <tr>
    <th scope="row">${label}</th>
    <#list [a, b] as value><td><#if value?is_number>${format(value)}<#else><@ui.missing/></#if></td></#list>
    <td class="muted"><#if a?is_number && b?is_number><#if a == b>Same<#else>${(b gt a)?then("+", "−")}${format((b - a)?abs)}<#if a gt 0> (${(b gt a)?then("+", "−")}${fmt.number(((b - a)?abs * 100 / a)?round)}%)</#if></#if></#if></td>
  </tr>
</#macro>
<#function plain value><#return fmt.number(value)></#function>
<#function dollars value><#return fmt.dollars(value)></#function>
<#function duration value><#return fmt.duration(value)></#function>
<#function counted side state><#return side.nodes.statesKnown?then(side.nodes[state], "")></#function>

<#macro outcome side node>
  <#if node?has_content>
    <a href="${url.session(side.session.source, side.session.sessionId, "dag", {"node": node.id})}"><@runs.state node/></a>
    <span class="muted">${node.recentEnergy?map(total -> fmt.number(total))?join(" → ")}</span>
  <#else><span class="muted">Not in this run</span></#if>
</#macro>

<#macro names label list><#list list[0..*50]><@ui.fact label><#items as item><code><#if item?is_hash>${item.from} → ${item.to}<#else>${item}</#if></code><#sep>, </#items><#if list?size gt 50> and ${list?size - 50} more</#if></@ui.fact></#list></#macro>

<h1>Compare</h1>
<form class="compare-choice" action="${url.to("compare")}"><@choose "a"/><@choose "b"/><button class="btn btn-sm">Compare</button></form>
<@live name="comparison">
  <#if !model.plan??>
    <@ui.panel><@ui.empty "Choose two runs"><p>Pick them above, or mark any two as A and B in <a href="${url.to("sessions")}">Sessions</a>.</p></@ui.empty></@ui.panel>
  <#else>
    <#assign a = model.a b = model.b plan = model.plan>
    <@ui.notes a.notes + b.notes/>
    <@ui.panel>
      <@ui.table ["Figure", "A", "B", "B against A"] "compared">
        <tr><th scope="row">Task</th><td><@runs.sessionLink a.session 140/></td><td><@runs.sessionLink b.session 140/></td><td class="muted">${(a.session.task == b.session.task)?then("Same", "Differs")}</td></tr>
        <tr><th scope="row">Outcome</th><#list [a, b] as side><td><@runs.status side.session/> <span class="muted"><@ui.time side.session.startedAt!""/></span></td></#list><td></td></tr>
        <@figure "Time", a.session.elapsedSeconds!"", b.session.elapsedSeconds!"", duration/>
        <@figure "Nodes completed", counted(a, "completed"), counted(b, "completed"), plain/>
        <@figure "Nodes failed", counted(a, "failed"), counted(b, "failed"), plain/>
        <@figure "Retries", a.retries!"", b.retries!"", plain/>
        <@figure "Model calls", (a.usage.calls)!"", (b.usage.calls)!"", plain/>
        <@figure "Tokens in", (a.usage.tokensIn)!"", (b.usage.tokensIn)!"", plain/>
        <@figure "Tokens out", (a.usage.tokensOut)!"", (b.usage.tokensOut)!"", plain/>
        <@figure "Estimated cost", (a.usage.costUsd)!"", (b.usage.costUsd)!"", dollars/>
      </@ui.table>
    </@ui.panel>
    <div class="columns">
      <#list {"A": a, "B": b} as name, side>
        <@ui.panel "Findings in " + name findings.tally(side.findings)><#if side.findings?has_content><@findings.rows side.findings[0..*8]/><#else><p class="panel-body muted">No rule finds anything.</p></#if></@ui.panel>
      </#list>
    </div>
    <#if model.energy??>
      <@ui.panel "Energy of " + fmt.clip(model.energy.node, 60), "Choose another node below", "overlaid"><@charts.lines model.energy.chart() "Energy by attempt in both runs" "Attempt" ""/></@ui.panel>
    </#if>
    <@ui.panel "Differences in the plan">
      <#if plan.same()><p class="panel-body muted">Both have the same nodes, goals and dependencies.</p><#else>
        <dl class="panel-body"><@names "Only in A" plan.onlyInA/><@names "Only in B" plan.onlyInB/><@names "With another goal" plan.otherGoal/><@names "Dependencies only in A" plan.needsOnlyInA/><@names "Dependencies only in B" plan.needsOnlyInB/></dl>
      </#if>
    </@ui.panel>
    <#list model.nodes[0..*300]>
      <@ui.panel "Nodes", (model.nodes?size gt 300)?then("The first 300 of " + fmt.number(model.nodes?size) + "; those", "Those") + " that went differently come first">
        <@ui.table ["Node", "A", "B", "Energy"] "compared">
          <#items as pair>
            <tr data-key="${pair.id}">
              <th scope="row"><code>${fmt.clip(pair.id, 40)}</code></th><td><@outcome a pair.a!{}/></td><td><@outcome b pair.b!{}/></td>
              <td><#if pair.id == (model.energy.node)!""><span class="muted">Shown above</span><#elseif pair.readings() gt 0><a href="${url.here({"node": pair.id})}">Overlay</a></#if></td>
            </tr>
          </#items>
        </@ui.table>
      </@ui.panel>
    </#list>
  </#if>
</@live>
