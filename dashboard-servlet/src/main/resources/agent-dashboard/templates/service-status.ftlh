<#assign path = "services/" + url.segment(model.source) section = model.section?lower_case>
<div class="page-head service-head">
  <h1>${model.source}</h1>
  <nav class="chips" aria-label="Sections">
    <#list model.sections as name><a href="${url.to(path, {"section": name?lower_case})}"<#if name == model.section> aria-current="true"</#if>>${name}</a></#list>
  </nav>
  <#if model.services?size gt 1>
    <nav class="chips other-services" aria-label="Services">
      <#list model.services as name><a href="${url.to("services/" + url.segment(name))}"<#if name == model.source> aria-current="true"</#if>>${name}</a></#list>
    </nav>
  </#if>
</div>
<@live name="warnings">
  <#list model.warnings as warning>
    <@ui.notice "warn">${warning.message}<#if warning.section != model.section> <a href="${url.to(path, {"section": warning.section?lower_case})}">See ${warning.section}</a></#if></@ui.notice>
  </#list>
</@live>
<#include "service-status/" + model.log???then("log", "panels") + ".ftlh">
