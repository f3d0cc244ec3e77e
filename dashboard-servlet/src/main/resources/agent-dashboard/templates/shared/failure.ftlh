<#assign headings = {
  "BAD_REQUEST": "This address is malformed",
  "FORBIDDEN": "You may not see this page",
  "NOT_FOUND": "Not found",
  "SOURCE_UNAVAILABLE": "The data cannot be read",
  "INTERNAL_ERROR": "This page failed"
}>
<h1>${shell.title}</h1>
<@ui.panel>
  <@ui.empty headings[model.reason?string]>
    <p>${model.message}</p>
    <#if model.reason == "SOURCE_UNAVAILABLE"><p>This page fills in by itself once that is mended.</p></#if>
    <p><a class="btn btn-sm" href="<#if shell.session??>${url.tab("", {})}<#else>${url.to("")}</#if>">Go to <#if shell.session??>the overview<#else>Home</#if></a></p>
  </@ui.empty>
</@ui.panel>
