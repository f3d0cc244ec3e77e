<#macro remarks part><#if part.problem??><p class="muted">${part.problem}</p></#if><#list part.notes as note><p class="muted">${note}</p></#list></#macro>
<#assign changes = model.history.changes timeline = model.history.timeline>
<div class="column memory-history">
  <h3>History</h3>
  <#list changes.entries?reverse as change>
    <div class="revision">
      <span class="byline"><strong>${fmt.clip(fmt.label(change.event), 40)}</strong><#if change.at??><@ui.time change.at/></#if><#if change.actor??><span>by ${fmt.clip(change.actor, 60)}</span></#if><#if change.reason??><span>${fmt.clip(change.reason, 300)}</span></#if></span>
      <#list change.diff><p class="prose-text"><#items as piece><#if piece.kind == "ADDED"><ins>${piece.text}</ins><#elseif piece.kind == "REMOVED"><del>${piece.text}</del><#else>${piece.text}</#if></#items></p></#list>
    </div>
  <#else>
    <#if !changes.problem??><p class="muted">No change is recorded.</p></#if>
  </#list>
  <@remarks changes/>
</div>
<#if timeline.entries?has_content || timeline.problem??>
  <div class="column memory-history">
    <h3>Timeline</h3>
    <#list timeline.entries?reverse>
      <ol class="steps"><#items as step><li><span class="muted"><@ui.time step.at!""/></span><span>${fmt.clip(fmt.label(step.event), 60)} <span class="muted">${fmt.clip(step.detail, 200)}</span></span></li></#items></ol>
    </#list>
    <@remarks timeline/>
  </div>
</#if>
