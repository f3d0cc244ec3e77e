<#-- The shell around every page. -->
<#macro menuLink item href>
  <a class="nav-link" href="${href}"<#if item.current> aria-current="page"</#if>><@ui.icon item.icon/>${item.title}</a>
</#macro>
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <#if delivery.base??><base href="${delivery.base}"></#if>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content='{"allowEval":false,"allowScriptTags":false,"includeIndicatorStyles":false,"historyEnabled":false}'>
  <title>${shell.title}<#if shell.session??> · ${fmt.clip(shell.session.title, 50)}</#if> · Agent Dashboard</title>
  <link rel="icon" href="${url.asset("icon.svg")}">
  <link rel="alternate" type="application/json" href="${url.json()}">
  <#list ["daisyui", "theme", "shell", "components", "charts", "log-parts", "memory-parts", "finding-parts", shell.template] as name>
    <#if url.asset(name + ".css")??><link rel="stylesheet" href="${url.asset(name + ".css")}"></#if>
  </#list>
  <script src="${url.asset("theme.js")}"></script>
  <script defer src="${url.asset("htmx.js")}"></script>
  <script defer src="${url.asset("htmx-sse.js")}"></script>
  <#list ["shell", shell.template] as name>
    <#if url.asset(name + ".js")??><script type="module" src="${url.asset(name + ".js")}"></script></#if>
  </#list>
</head>
<body<#if delivery.canStream> data-stream="${url.stream()}"</#if> data-now="${now}">
<a class="skip" href="#content">Skip to the content</a>
<aside class="sidebar">
  <a class="brand" href="${url.to("")}"><img src="${url.asset("icon.svg")}" alt="" width="22" height="22">Agent Dashboard</a>
  <@live name="menu">
    <nav aria-label="Pages">
      <#assign logInView = (shell.session?? && shell.session.kind == "log")?then(shell.session.sessionId, url.parameter("session_id"))>
      <#list shell.menu as item><@menuLink item url.to(item.path, item.ofLogs?then({"session_id": logInView}, {}))/></#list>
    </nav>
    <#list shell.tabs>
      <nav aria-label="This session">
        <span class="nav-title">This session</span>
        <#items as item><@menuLink item url.tab(item.path, {})/></#items>
      </nav>
    </#list>
  </@live>
  <#if delivery.canLogOut>
    <form class="log-out" method="post" action="${url.to("logout")}"><button class="nav-link"><@ui.icon "leave"/>Log out</button></form>
  </#if>
</aside>
<div class="workspace">
  <header class="topbar">
    <@live name="selector"><#include "selector.ftlh"></@live>
    <div class="topbar-tools">
      <#if shell.canFind><a class="btn btn-xs find-opener" href="${url.to("find")}" aria-label="Search everything" aria-keyshortcuts="/ Control+K"><@ui.icon "memory-search"/><span>Search everything</span><kbd>/</kbd></a></#if>
      <#if dashboardLabel?has_content><span class="pill dashboard-label">${dashboardLabel}</span></#if>
      <span class="pill tone-neutral" title="The dashboard never changes what it reads"><@ui.icon "lock"/>Read-only</span>
      <span id="connection" class="pill tone-neutral" role="status" title="Live updates need JavaScript">Not live</span>
      <@live name="twin"><#if !(lacksInput!false)><a class="btn btn-ghost btn-xs" href="${url.json()}" title="This page as JSON">JSON</a></#if></@live>
      <button id="theme" class="btn btn-ghost btn-xs btn-square needs-js" type="button" aria-label="Switch between dark and light" title="Switch between dark and light"><@ui.icon "contrast"/></button>
    </div>
  </header>
  <@live name="scope">
    <div class="scope" data-freshness="${shell.freshness?lower_case}">
      <#list shell.sources as source>
        <a class="scope-source" href="${url.to("status")}" title="${source.detail}">
          <span class="tone-${ui.healthTone(source.state)} toned"><@ui.icon ui.healthTone(source.state)/></span>
          <strong>${source.id}</strong>
          <#if source.state != "OK"><span>${source.state?lower_case}</span></#if>
          <#if shell.sources?size lt 3 || (shell.pageSources?size lt 4 && shell.pageSources?map(own -> own.id)?seq_contains(source.id))>
            <#list source.scope as name, value>
              <#-- A value that a longer one starts with, such as a workspace, would only take its room. -->
              <#if !source.scope?values?filter(other -> other != value && other?starts_with(value))?has_content>
                <span>${name?replace("_", " ")}</span><code title="${value}">${fmt.clipStart(value, (shell.sources?size gt 1)?then(40, 100))}</code>
              </#if>
            </#list>
          </#if>
        </a>
      </#list>
    </div>
  </@live>
  <main id="content">
    <@live name="replay-bar"><#if shell.replay??><#include "replay.ftlh"></#if></@live>
    <@live name="page">
      <#if shell.session?? || shell.menu?filter(item -> item.current && item.ofLogs)?has_content>
        <#list shell.pageSources?filter(source -> source.state == "DEGRADED") as source>
          <@ui.notice "warn"><@ui.healthDetail source/></@ui.notice>
        </#list>
      </#if>
      <#include "/${template}.ftlh">
    </@live>
  </main>
</div>
<#if shell.canFind>
  <dialog id="find" aria-label="Search everything">
    <form class="find-form" action="${url.to("find")}"><input class="input" type="search" name="q" required maxlength="500" autocomplete="off" placeholder="Sessions, nodes, model calls, events and memories" aria-label="Search everything"></form>
    <div class="find-results" aria-live="polite"></div>
  </dialog>
</#if>
<div id="stream" hidden></div>
</body>
</html>
