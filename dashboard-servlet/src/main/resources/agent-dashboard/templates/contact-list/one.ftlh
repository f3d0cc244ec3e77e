<#assign contact = model.contact>
<div class="page-head"><h1>${contact.name!"A contact with no name"}</h1><a href="${url.to("contacts", inSource)}">All contacts</a></div>
<@ui.panel>
  <div class="panel-body">
    <dl class="facts">
      <#list [["Organization", "org", contact.organization!""], ["Role", "role", contact.role!""]] as part>
        <@ui.fact part[0]><#if part[2]?has_content><a href="${url.to("contacts", inSource + {part[1]: part[2]})}">${part[2]}</a><#else><@ui.missing/></#if></@ui.fact>
      </#list>
      <@ui.fact "Email"><#if contact.email??><@address contact/><#else><@ui.missing/></#if></@ui.fact>
      <@ui.fact "Last contact"><@ui.time contact.lastContact!""/></@ui.fact>
      <@ui.fact "Added"><@ui.time contact.createdAt!""/></@ui.fact>
      <#list contact.tags><@ui.fact "Tags"><#items as tag><a href="${url.to("contacts", inSource + {"tag": tag})}">#${tag}</a> </#items></@ui.fact></#list>
      <@ui.fact "Id"><@ui.id contact.id/></@ui.fact>
    </dl>
    <#if contact.notes??><h3>Notes</h3><p class="prose-text">${contact.notes}</p></#if>
  </div>
</@ui.panel>
<#if model.memories??>
  <@cards.remarks model.notes model.problems/>
  <@ui.panel "Memories that mention them" model.moreMemories?then("The newest 50", "By name or by address")>
    <#list model.memories>
      <ol class="results"><#items as memory><@cards.brief memory 400/></#items></ol>
    <#else>
      <@ui.empty "None found"><p>No memory that <#if model.problems?has_content>could be read<#else>you may see</#if> holds their whole name or their address.</p></@ui.empty>
    </#list>
  </@ui.panel>
</#if>
