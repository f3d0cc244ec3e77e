<#-- The parts that the graph and the checkout share. Both have a sessionId, a session and sessions in their model. -->

<#macro sessionChoice>
  <select class="select select-sm" name="session_id" aria-label="Session" data-submit>
    <#list model.sessions as id><option value="${id}"<#if id == model.sessionId> selected</#if>>${fmt.clip(id, 60)}</option></#list>
  </select>
</#macro>

<#macro originName origin>${origin.builtIn?then("built-in graph", "from " + origin.source)}</#macro>

<#macro remarks origin>
  <#if origin.passedOver?has_content>
    <@ui.notice "warn"><#if origin.builtIn><strong>Using the built-in graph.</strong> </#if>${origin.passedOver?join(" ")}</@ui.notice>
  </#if>
  <#if origin.lag??>
    <p class="projection">
      <@logs.lag origin.lag/>
      <#if model.session??><a href="${url.here({"source": model.session.source, "node": "", "edge": "", "expand": "", "only": ""})}">Use the built-in graph</a></#if>
    </p>
  </#if>
  <#if model.session?? && model.session.status != "INTACT"><@logs.remarks model.session/></#if>
</#macro>

<#macro noSession what>
  <@ui.empty "There is no " + what + " of the session '" + fmt.clip(model.sessionId, 60) + "'">
    <#if model.sessions?size gt 1><p>Choose another session above.</p></#if>
    <#list shell.pageSources as source><p>${source.detail}</p></#list>
  </@ui.empty>
</#macro>
