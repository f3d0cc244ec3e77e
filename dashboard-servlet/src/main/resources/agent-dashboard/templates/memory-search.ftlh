<h1>Search</h1>
<form class="panel panel-body search-form" action="${url.to("search")}" role="search">
  <div class="search-box">
    <input class="input" type="search" name="query" value="${model.query}" required maxlength="2000" placeholder="What should the agent remember about…" aria-label="Query"<#if !model.query?has_content> autofocus</#if>>
    <button class="btn btn-primary">Search</button>
  </div>
  <div class="search-options">
    <label title="A match by vector must score better than this: higher for a similarity, lower for a distance"><span class="muted">Threshold</span>
      <input class="input input-sm" type="number" step="any" name="score_threshold" value="${url.parameter("score_threshold")}" placeholder="None"></label>
    <label><span class="muted">Results</span>
      <input class="input input-sm" type="number" min="1" max="200" name="max_results" value="${url.parameter("max_results")}" placeholder="50"></label>
    <label><span class="muted">Up to</span>
      <select class="select select-sm" name="max_sensitivity">
        <#list model.levels?reverse as level><option value="${level?is_first?then("", level?lower_case)}"<#if level?lower_case == url.parameter("max_sensitivity")> selected</#if>>${fmt.label(level)}</option></#list>
      </select></label>
    <#if model.collections?size gt 1>
      <fieldset aria-label="Collections; all if none is ticked">
        <span class="muted">Only in</span>
        <#list model.collections as name><label><input type="checkbox" name="in:${name}" value="1"<#if model.searched?seq_contains(name)> checked</#if>> ${fmt.clip(name, 40)}</label></#list>
      </fieldset>
    </#if>
  </div>
  <@ui.carry ["source"]/>
</form>
<@live name="results">
  <@cards.remarks model.notes model.problems/>
  <#if !model.query?has_content>
    <@ui.panel><@ui.empty "Ask in your own words"><p>Memories are found by meaning where a model can embed the query, and otherwise by keywords. Searching counts as no recall.</p></@ui.empty></@ui.panel>
  <#else>
    <@ui.panel fmt.count(model.results?size, "result"), {"semantic": "By meaning", "keyword": "By keywords", "mixed": "By meaning and by keywords"}[model.mode!""]!"">
      <#list model.results>
        <ol class="results"><#items as found><@cards.result found/></#items></ol>
      <#else>
        <@ui.empty "Nothing matches"><p>Try other words<#if url.parameter("score_threshold")?has_content>, or clear the threshold</#if>.</p></@ui.empty>
      </#list>
    </@ui.panel>
  </#if>
</@live>
