<#assign log = model.log tones = {"DEBUG": "neutral", "INFO": "neutral", "WARN": "warn", "ERROR": "bad"}>
<form class="filters wide-filters" action="${url.to(path)}" role="search">
  <input type="hidden" name="section" value="logs">
  <@ui.choice "level" "Least level" "Any level", ["info", "warn", "error"] " and up"/>
  <@ui.choice "category" "Category" "Any category" log.categories/>
  <@ui.choice "limit" "Lines" "100 lines", ["300", "1000"] " lines"/>
  <button class="btn btn-sm without-js">Apply</button>
</form>
<@live name="log">
  <#list log.notes as note><@ui.notice "warn">${note}</@ui.notice></#list>
  <@ui.panel "Log", (log.matching == log.read)?then("", fmt.number(log.matching) + " match among ") + "the latest " + fmt.count(log.read, "line") + ", newest first">
    <#list log.lines>
      <div class="log-lines">
        <#items as line>
          <#assign words><#if line.timestamp??><@ui.time line.timestamp/><#else><@cards.none/></#if><span class="toned tone-${tones[line.level?string]}">${fmt.label(line.level)}</span><span class="muted truncate">${fmt.clip(line.category, 30)}</span><span class="log-message">${line.message}</span></#assign>
          <#if line.details?has_content || line.withheld gt 0>
            <details data-key="${fmt.key([line.timestamp!"", line.message]?join(" "))}" data-pin>
              <summary class="log-line">${words}<@ui.icon "chevron"/></summary>
              <dl class="facts">
                <#list line.details as name, value><@ui.fact name><span class="prose-text">${value}</span></@ui.fact></#list>
                <#if line.withheld gt 0><@ui.fact "Withheld">${fmt.count(line.withheld, "text")} that may hold prompts</@ui.fact></#if>
              </dl>
            </details>
          <#else>
            <div class="log-line" data-key="${fmt.key([line.timestamp!"", line.message]?join(" "))}">${words}</div>
          </#if>
        </#items>
      </div>
    <#else>
      <@ui.empty (log.read == 0)?then("Nothing is logged yet", "No line matches")><p>New lines appear here as they are written.</p></@ui.empty>
    </#list>
  </@ui.panel>
</@live>
