<div class="page-head"><h1>Analytics</h1><span class="muted">${fmt.number(model.total)} ${(model.total == 1)?then("memory", "memories")}<#if model.partial> in what could be read</#if></span></div>
<#macro unrecorded what><@ui.empty "Not recorded"><p>No memory that you may see has ${what}.</p></@ui.empty></#macro>
<#macro legend types><div class="legend"><#list types as type><span><i class="swatch colour-${model.palette.of(type)}"></i>${fmt.clip(type, 30)}</span></#list><span><i class="swatch colour-plain"></i>Other or no type</span></div></#macro>
<@live name="figures">
  <@cards.remarks model.notes model.problems/>
  <@ui.panel "Created each day" "The last 180 days, in UTC" "tall-histogram">
    <#if model.daily.total gt 0><@charts.histogram chart=model.daily noun="memory" link="memories" from="after" to="before"/><#else><@unrecorded "a time in these days"/></#if>
  </@ui.panel>
  <div class="columns level-columns">
    <@ui.panel "Types in each project" "The 10 largest">
      <#list model.projects.bars>
        <div class="panel-body">
          <div class="bars">
            <#items as project>
              <a class="truncate" href="${url.to("memories", {"project": project.name})}">${fmt.clip(project.name, 60)}</a>
              <#assign whole = model.projects.width(project.count) x = 0 types = model.typesByProject[project.name].bars>
              <svg role="img" aria-label="${types?map(bar -> bar.name + " " + bar.count)?join(", ")}">
                <rect class="colour-plain" width="${whole}%" height="100%"/>
                <#list types as bar>
                  <#assign width = whole * bar.count / project.count>
                  <rect class="colour-${model.palette.of(bar.name)}" x="${x?string("0.##")}%" width="${width?string("0.##")}%" height="100%"><title>${bar.name}: ${fmt.number(bar.count)}</title></rect>
                  <#assign x += width>
                </#list>
              </svg>
              <span class="number">${fmt.number(project.count)}</span>
            </#items>
          </div>
          <@legend model.palette.colours?keys/>
        </div>
      <#else><@unrecorded "a project"/></#list>
    </@ui.panel>
    <@ui.panel "Sensitivity by type" "The 10 commonest types; an unknown level counts as restricted">
      <#if model.sensitivityByType?has_content>
        <@ui.table ["Type"] + model.sensitivityByType?values?first?keys?map(level -> "#" + level?cap_first) "heat-map">
          <#list model.sensitivityByType as type, levels>
            <tr><td>${fmt.clip(type, 30)}</td>
              <#list levels as level, count><td class="number heat-${model.heat(count)}"><#if count gt 0><a href="${url.to("memories", {"type": type, "sensitivity": level})}">${fmt.number(count)}</a><#else><span class="muted">0</span></#if></td></#list>
            </tr>
          </#list>
        </@ui.table>
      <#else><@unrecorded "a type"/></#if>
    </@ui.panel>
    <@ui.panel "Recalls" "Memories by how often they were recalled">
      <#if model.recalls.bars?has_content><div class="panel-body"><@charts.bars model.recalls/></div><#else><@unrecorded "a recall count"/></#if>
    </@ui.panel>
    <@ui.panel "Tags" "The 60 commonest">
      <#list model.tags.bars?sort_by("name")>
        <p class="tag-cloud"><#items as tag><a class="size-${(model.tags.width(tag.count) / 25)?ceiling}" href="${url.to("memories", {"tag": tag.name})}">${fmt.clip(tag.name, 40)}<span class="muted">${fmt.number(tag.count)}</span></a></#items></p>
      <#else><@unrecorded "tags"/></#list>
    </@ui.panel>
  </div>
</@live>
<@live name="map"><#if model.mappable?has_content><#include "memory-analytics/map.ftlh"></#if></@live>
