<#assign filtered = ["q", "org", "role", "tag", "tags", "after", "before"]?filter(name -> url.parameter(name)?has_content)?has_content>
<#macro narrow name value><@known value><a class="quiet" href="${url.here({name: value, "cursor": ""})}" title="Show only these">${fmt.clip(value, 40)}</a></@known></#macro>
<h1>Contacts</h1>
<form class="filters wide-filters" action="${url.to("contacts")}" role="search">
  <#if model.sources?size gt 1><@ui.choice "source" "Source" model.sources?first model.sources[1..]/></#if>
  <input class="input input-sm" type="search" name="q" value="${url.parameter("q")}" placeholder="Search names" aria-label="Search names, organizations and roles">
  <#list {"org": "Organization", "role": "Role"} as name, label>
    <input class="input input-sm" name="${name}" value="${url.parameter(name)}" placeholder="${label}" aria-label="${label}, exactly">
  </#list>
  <input class="input input-sm" name="tag" placeholder="${model.chosenTags.names?has_content?then("Another tag", "Tag")}" aria-label="Add a tag">
  <@cards.period model/>
  <#if filtered><a class="btn btn-sm btn-ghost" href="${url.to("contacts", inSource)}">Clear</a></#if>
  <@cards.chosenTags model.chosenTags/>
</form>
<@live name="contacts">
  <#if model.contacts?has_content><@ui.notes model.notes/></#if>
  <@ui.panel fmt.count(model.total, filtered?then("matching contact", "contact"))>
    <#list model.contacts>
      <@ui.table ["Name", "Organization", "Role", "Email", "Last contact", "Tags", "Notes"] "stacks contacts">
        <#items as contact>
          <tr data-key="${contact.id}">
            <td><a href="${url.to(contactPath(contact), inSource)}">${fmt.clip(contact.name!"No name", 40)}</a></td>
            <td><@narrow "org" contact.organization!""/></td>
            <td><@narrow "role" contact.role!""/></td>
            <td><@address contact/></td>
            <td class="muted"><@known contact.lastContact!""><@ui.time contact.lastContact/></@known></td>
            <td><@cards.tags contact.tags 2/></td>
            <td class="wide muted"><div class="truncate">${fmt.clip(contact.notes!"", 120)}</div></td>
          </tr>
        </#items>
      </@ui.table>
    <#else>
      <@ui.empty (filtered && !model.notes?has_content)?then("No contact matches", "No contacts")>
        <#list model.notes as note><p>${note}</p><#else><#if filtered><p>An organization, a role and a tag must match exactly. <a href="${url.to("contacts", inSource)}">Clear the filters</a></p></#if></#list>
      </@ui.empty>
    </#list>
  </@ui.panel>
  <@ui.pager nextCursor=model.nextCursor!"" first="First" next="Next"/>
</@live>
