<#assign palette = model.shares?map(share -> share.name)?filter(name -> !name?starts_with("Before ") && !name?starts_with("Outside "))?sort>
<#assign maxParts = 100>

<#function colour name><#local index = palette?seq_index_of(name)><#return "step-" + (index lt 0)?then("none", index % 5)></#function>

<#macro bar bar class y height>
  <rect class="${class}" x="${model.percent(bar.startMs)}%" width="${[model.percent(bar.durationMs), 0.15]?max}%" y="${y}" height="${height}" rx="2"><title>${bar.name}: ${fmt.millis(bar.durationMs)}<#if bar.open> so far</#if></title></rect><#t>
</#macro>

<div class="page-head">
  <h1>Timeline</h1>
  <#if model.rows?has_content><span class="muted">From <@ui.time model.start/></span></#if>
</div>
<#if model.rows?has_content>
  <@live name="summary">
    <@ui.notes model.notes/>
    <@ui.panel "Where the time went">
      <div class="panel-body">
        <div class="figures">
          <@ui.figure "In all">${fmt.millis(model.durationMs)}</@ui.figure>
          <@ui.figure "Waiting for models"><#if model.modelMs??>${fmt.millis(model.modelMs)}<#else><span class="figure-missing">Not recorded</span></#if></@ui.figure>
          <@ui.figure "On the critical path"><#if model.criticalPath?has_content>${fmt.millis(model.criticalPathMs)}<#else><span class="figure-missing">Not recorded</span></#if></@ui.figure>
        </div>
        <#list model.shares>
          <#assign whole = 0 x = 0><#list model.shares as share><#assign whole += share.ms></#list>
          <svg class="shares" viewBox="0 0 ${whole} 1" preserveAspectRatio="none" aria-hidden="true">
            <#items as share><rect class="${colour(share.name)}" x="${x}" width="${share.ms}" height="1"/><#assign x += share.ms></#items>
          </svg>
          <div class="legend">
            <#list model.shares as share>
              <span><svg width="10" height="10" aria-hidden="true"><rect class="${colour(share.name)}" width="10" height="10" rx="2"/></svg>${share.name} <strong>${fmt.millis(share.ms)}</strong> ${(100 * share.ms / whole)?round}%</span>
            </#list>
          </div>
        </#list>
        <#list model.criticalPath[0..*30]>
          <p><span class="muted">The critical path, the chain of dependent nodes that took longest:</span> <#items as id><@runs.nodeLink id/><#sep> → </#items><#if model.criticalPath?size gt 30> and ${model.criticalPath?size - 30} more</#if></p>
        </#list>
      </div>
    </@ui.panel>
  </@live>
  <@live name="waterfall">
    <@ui.panel "Nodes" "Open a row for its steps and calls">
      <div class="table-scroll">
        <div class="waterfall">
          <div class="lane lane-axis">
            <span></span>
            <svg aria-hidden="true"><#list model.ticks as tick><text x="${model.percent(tick * 1000)}%" y="17">${fmt.duration(tick)?remove_ending(" 0 s")?remove_ending(" 0 min")}</text></#list></svg>
          </div>
          <#list model.rows as row>
            <details data-key="${row.nodeId!""}">
              <summary class="lane<#if row.critical> critical</#if>">
                <span class="lane-name"><@ui.icon "chevron"/><#if row.nodeId??><code class="truncate" title="${row.nodeId}">${row.nodeId}</code><#else><span class="truncate">Calls that name no node</span></#if><#if row.critical><span class="critical-mark">critical</span></#if></span>
                <svg role="img" aria-label="${fmt.count(row.runs?size, "run")}, ${fmt.count(row.steps?size, "step")}, ${fmt.count(row.calls?size, "model call")}">
                  <#list model.ticks as tick><line class="plot-grid" x1="${model.percent(tick * 1000)}%" x2="${model.percent(tick * 1000)}%" y2="100%"/></#list>
                  <#list row.runs[0..*maxParts] as run><@bar run "run tone-" + run.open?then("busy", runs.outcomeTones[run.outcome?string]) 5 16/></#list>
                  <#list row.steps[0..*5 * maxParts] as step><@bar step colour(step.name) 8 10/></#list>
                  <#list row.calls as call><@bar call "call-bar" row.runs?has_content?then(24, 14) 4/></#list>
                </svg>
                <span class="number">${fmt.millis(row.durationMs)}</span>
              </summary>
              <#if row.nodeId??>
                <p class="lane-note muted"><@runs.nodeLink row.nodeId/> <#list row.runs[0..*maxParts] as run>${run.name?lower_case} <#if run.open>for<#else>after</#if> ${fmt.millis(run.durationMs)}<#sep>; </#list></p>
              </#if>
              <#assign parts = row.parts>
              <#list parts[0..*maxParts] as part>
                <div class="lane lane-part">
                  <span class="truncate"><#if part.callId??><a href="${url.tab("llm/" + url.segment(part.callId), {})}">${part.name}</a><#else>${part.name}<#if part.outcome == "FAILURE"> <span class="toned tone-bad">failed</span></#if></#if></span>
                  <svg aria-hidden="true"><@bar part part.callId???then("call-bar", colour(part.name)) 7 8/></svg>
                  <span class="number">${fmt.millis(part.durationMs)}</span>
                </div>
              </#list>
              <#if parts?size gt maxParts><p class="lane-note muted">The first ${maxParts} of ${fmt.number(parts?size)}.</p></#if>
            </details>
          </#list>
        </div>
      </div>
      <div class="legend">
        <#list {"good": "Run that was merged", "bad": "Run that was discarded", "busy": "Run that has not ended"} as tone, text>
          <span><svg width="22" height="12" aria-hidden="true"><rect class="run tone-${tone}" x="1" y="1" width="20" height="10" rx="2"/></svg>${text}</span>
        </#list>
        <span><svg width="22" height="4" aria-hidden="true"><rect class="call-bar" width="22" height="4" rx="2"/></svg>Model call</span>
      </div>
    </@ui.panel>
    <@ui.pager nextCursor=model.nextCursor!"" first="First" next="Later"/>
  </@live>
<#else>
  <@ui.panel>
    <@ui.empty "No times to show"><#list model.notes as note><p>${note}</p><#else><p>Bars appear as the agent works on nodes and calls models.</p></#list></@ui.empty>
  </@ui.panel>
</#if>
