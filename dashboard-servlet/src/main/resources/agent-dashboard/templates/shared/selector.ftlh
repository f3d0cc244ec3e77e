<#-- The session selector. Switching keeps the tab, where the other session is sure to have it. -->
<#macro sessionStatus session><#if session.kind == "log"><@logs.status session/><#else><@runs.status session/></#if></#macro>
<#if shell.recent?has_content || shell.session??>
  <#assign currentTab = (shell.tabs?filter(tab -> tab.current)?first.path)!"">
  <details class="selector">
    <summary aria-label="Choose a session">
      <#if shell.session??>
        <@sessionStatus shell.session/><span class="truncate">${fmt.clip(shell.session.title, 160)}</span>
      <#else>
        <span class="truncate muted">Go to a session</span>
      </#if>
      <@ui.icon "chevron"/>
    </summary>
    <div class="selector-list">
      <#list shell.recent as session>
        <#assign sameSource = shell.session?? && shell.session.source == session.source && shell.session.kind == session.kind>
        <a data-key="${session.source}/${session.sessionId}" href="${url.session(session.source, session.sessionId, sameSource?then(currentTab, ""), {})}"<#if sameSource && shell.session.sessionId == session.sessionId> aria-current="true"</#if>>
          <@sessionStatus session/><span class="truncate">${fmt.clip(session.title, 160)}</span><span class="muted"><@ui.time session.startedAt!""/></span>
        </a>
      </#list>
      <a class="selector-all" href="${url.to("sessions")}">All sessions</a>
    </div>
  </details>
</#if>
