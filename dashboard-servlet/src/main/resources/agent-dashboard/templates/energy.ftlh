<#assign verdicts = {
  "STABLE": ["good", model.epsilon???then("has an energy below ε.", "has no energy left.")],
  "CONVERGING": ["busy", "is improving, but is not yet stable."],
  "OSCILLATING": ["warn", "goes up and down: one fix may be undoing another."],
  "DIVERGING": ["bad", "got worse with its last attempt."],
  "FLAT": ["warn", "made no headway with its last attempt."],
  "UNDECIDED": ["neutral", "has too few readings to tell a trend."]
}>
<#assign band = ""><#if model.epsilon??><#assign band = "Stable below ε = " + fmt.number(model.epsilon.value) + model.epsilon.assumed?then(" (assumed)", "")></#if>
<div class="page-head">
  <h1>Energy</h1>
  <span class="muted">How far each attempt is from passing its checks. Lower is better.<#if !model.epsilon??> This run has no ε, and its first reading may be a baseline.</#if></span>
</div>
<@ui.notes model.notes/>
<#if model.node??>
  <#assign node = model.node verdict = verdicts[node.verdict?string]>
  <div class="energy">
    <@live name="nodes">
      <@ui.panel "Measured nodes">
        <nav class="picker" aria-label="Measured nodes">
          <#list model.nodes as other>
            <a class="tone-${verdicts[other.verdict?string][0]}" data-key="${other.id}" data-in-place href="${url.here({"node": other.id, "cursor": ""})}"<#if other.id == node.id> aria-current="true"</#if>>
              <code class="truncate" title="${other.id}">${other.id}</code>
              <span class="toned">${fmt.label(other.verdict)}</span>
              <@charts.sparkline other.sparkline/>
            </a>
          </#list>
        </nav>
      </@ui.panel>
    </@live>
    <div class="column">
      <@live name="chart">
        <@ui.notice verdict[0]><strong><span id="verdict">${fmt.label(node.verdict)}</span>:</strong> <@runs.nodeLink node.id/> ${verdict[1]}</@ui.notice>
        <section class="panel">
          <header>
            <h2>Energy by attempt</h2>
            <span class="muted"><#if model.following>Following the agent; pick a node to stay on it </#if><@runs.state node/></span>
          </header>
          <#if model.readings?has_content>
            <@charts.lines model.chart "Energy of ${node.id} by attempt" "Attempt" band/>
          <#else>
            <@ui.empty "No readings"><p>A reading appears each time the node is verified.</p></@ui.empty>
          </#if>
        </section>
      </@live>
      <@live name="readings">
        <#list model.readings?reverse>
          <@ui.panel "Readings" "The total is shown as stored, and need not be the sum of its parts">
            <@ui.table ["#Attempt", "Time", "#Total"] + model.components?map(name -> "#" + fmt.label(name))>
              <#items as reading>
                <tr data-key="${reading.number}">
                  <td class="number">${reading.number}</td>
                  <td><@ui.time reading.at!""/></td>
                  <td class="number"><strong>${fmt.number(reading.total)}</strong></td>
                  <#list model.components as name>
                    <#assign value = reading.components[name]???then(fmt.number(reading.components[name]!0), "–")>
                    <td class="number<#if value == "0"> muted</#if>">${value}</td>
                  </#list>
                </tr>
              </#items>
            </@ui.table>
          </@ui.panel>
        </#list>
        <@ui.pager nextCursor=model.nextCursor!"" keep={"node": node.id}/>
      </@live>
    </div>
  </div>
<#else>
  <@ui.panel>
    <@ui.empty "No energy to show"><p>A reading appears each time the agent verifies a node.</p></@ui.empty>
  </@ui.panel>
</#if>
