<#function isLong cell><#return cell.kind == "PROSE" || cell.kind == "OUTPUT"></#function>
<#function isFigure cell><#return ["NUMBER", "SHARE", "MILLIS"]?seq_contains(cell.kind?string)></#function>

<#macro plain cell>
  <#switch cell.kind?string>
    <#case "CODE"><code title="${cell.value}">${fmt.clipStart(cell.value?string, 60)}</code><#break>
    <#case "PROSE">
      <#if cell.value?length gt 320 || cell.value?matches("\n")?size gt 3>
        <details class="prose-text long"><summary>${fmt.clip(cell.value?replace("\n", " "), 130)}</summary>${cell.value}</details><#t>
      <#else><span class="prose-text">${cell.value}</span></#if>
      <#break>
    <#case "OUTPUT"><#if cell.value?has_content><div class="output" tabindex="0"><pre>${cell.value}</pre></div><#else><span class="muted">Nothing printed</span></#if><#break>
    <#case "NUMBER">${fmt.number(cell.value)}<#break>
    <#case "SHARE">${(cell.value * 100)?string("0.#")}%<#break>
    <#case "MILLIS">${fmt.millis(cell.value)}<#break>
    <#case "TIME"><@ui.time cell.value/><#break>
    <#case "STATUS"><@ui.pill cell.tone?lower_case fmt.clip(fmt.label(cell.value), 40)/><#break>
    <#default>${fmt.clip(cell.value?string, 80)}
  </#switch>
</#macro>

<#macro show cell inTable>
  <#if !cell.value??><#if inTable><@cards.none/><#else><@ui.missing/></#if>
  <#elseif cell.item??><a href="${url.to(path, {"section": section, "item": cell.item})}"><@plain cell/></a>
  <#else><@plain cell/></#if>
</#macro>

<#macro grid panel>
  <#local figures = panel.columns?map(name -> false)?sequence>
  <#list panel.rows as row><#local seen = []><#list row as cell><#local seen += [figures[cell?index] || isFigure(cell)]></#list><#local figures = seen></#list>
  <#local headings = []><#list panel.columns as name><#local headings += [figures[name?index]?then("#", " ") + name]></#list>
  <@ui.table headings>
    <#list panel.rows as row>
      <tr data-key="${fmt.key(row?first)}"><#list row as cell><td<#if figures[cell?index]> class="number"<#elseif isLong(cell) && (cell.value!"")?has_content> class="wide"</#if>><@show cell true/></td></#list></tr>
    </#list>
  </@ui.table>
</#macro>

<#macro one panel>
  <@ui.panel panel.title>
    <#if panel.problem??><@ui.empty "Not shown"><p>${panel.problem}</p></@ui.empty></#if>
    <#if panel.facts?has_content>
      <dl class="panel-body facts">
        <#list panel.facts as label, cell><div<#if isLong(cell)> class="whole"</#if>><dt>${label}</dt><dd><@show cell false/></dd></div></#list>
      </dl>
    </#if>
    <#if panel.series?size gt 1>
      <@charts.lines model.chart(panel) panel.title "Reading" ""/>
      <p class="panel-more muted">${panel.series?size} readings, from <@ui.time panel.series?first.at/> to <@ui.time panel.series?last.at/>.</p>
    </#if>
    <#if panel.rows?has_content><@grid panel/><#elseif panel.columns?has_content><p class="panel-body muted">There are none.</p></#if>
    <#if panel.note?has_content><p class="panel-more muted">${panel.note}</p></#if>
  </@ui.panel>
</#macro>

<#function isWide panel>
  <#return model.panels?size lt 2 || url.parameter("item")?has_content || panel.series?size gt 1
    || (panel.rows?has_content && (panel.columns?size gt 4 || (panel.columns?size gt 3 && panel.rows?first?filter(isLong)?has_content)))>
</#function>

<@live name="panels">
  <#if url.parameter("item")?has_content><a href="${url.to(path, {"section": section})}">Back to ${model.section}</a></#if>
  <#-- Narrow panels flow in two columns, above or below the wide ones as the first panel is. -->
  <#assign narrow = model.panels?filter(panel -> !isWide(panel))?sequence wide = model.panels?filter(isWide)?sequence>
  <#assign wideFirst = model.panels?has_content && isWide(model.panels?first)>
  <#if wideFirst><#list wide as panel><@one panel/></#list></#if>
  <#list narrow><div class="flowing<#if narrow?size == 1> alone</#if>"><#items as panel><@one panel/></#items></div></#list>
  <#if !wideFirst><#list wide as panel><@one panel/></#list></#if>
  <#if !model.panels?has_content><@ui.panel><@ui.empty "Nothing here"><p>This version of the service offers nothing for this section.</p></@ui.empty></@ui.panel></#if>
</@live>
