<#assign filters = model.filters>
<#assign filtered = ["collection", "type", "project", "tag", "tags", "sensitivity", "after", "before"]?filter(name -> url.parameter(name)?has_content)?has_content>
<h1>Memories</h1>
<form class="filters wide-filters" action="${url.to("memories")}" role="search">
  <@ui.choice "collection" "Collection" "All collections", (filters.collections?size gt 1)?then(filters.collections, [])/>
  <@ui.choice "type" "Type" "Any type" filters.types/>
  <#if filters.projects?has_content || url.parameter("project")?has_content>
    <input class="input input-sm" name="project" value="${url.parameter("project")}" list="projects" placeholder="Any project" aria-label="Project" autocomplete="off" data-submit>
    <datalist id="projects"><#list filters.projects as project><option value="${project}"></option></#list></datalist>
  </#if>
  <#list filters.tags?filter(tag -> !filters.chosenTags.names?seq_contains(tag))>
    <select class="select select-sm" name="tag" aria-label="Add a tag" data-submit>
      <option value="">${filters.chosenTags.names?has_content?then("Add a tag", "Any tag")}</option>
      <#items as tag><option value="${tag}">${fmt.clip(tag, 60)}</option></#items>
    </select>
  </#list>
  <@ui.choice "sensitivity" "Sensitivity" "Any sensitivity" filters.levels?map(level -> level?lower_case)/>
  <@cards.period filters/>
  <@ui.carry ["source", "limit"]/>
  <#if filtered><a class="btn btn-sm btn-ghost" href="${url.to("memories")}">Clear</a></#if>
  <@cards.chosenTags filters.chosenTags/>
</form>
<@live name="remarks"><@cards.remarks model.notes model.problems/></@live>
<@live name="memories">
  <section class="panel">
    <header><h2>${fmt.number(model.total)} <#if filtered>matching </#if>${(model.total == 1)?then("memory", "memories")}<#if model.partial> <span class="muted">in what could be read</span></#if></h2></header>
    <#list model.memories>
      <div class="memory-line memory-headings" aria-hidden="true"><span>Type</span><span>Content</span><span>Project</span><span>Tags</span><span>Created</span><span class="number">Recalls</span><span>Sensitivity</span></div>
      <div id="memory-rows">
        <#items as memory>
          <details class="memory" data-key="${memory.source}/${memory.collection}/${memory.id}">
            <summary class="memory-line">
              <span><#if memory.type??><@ui.tag fmt.clip(memory.type, 24)/><#else><@cards.none/></#if></span>
              <span class="memory-preview"><@cards.preview memory 160/></span>
              <span><#if memory.project??>${fmt.clip(memory.project, 40)}<#else><@cards.none/></#if></span>
              <span><@cards.tags memory.tags 2/></span>
              <span class="muted"><#if memory.timestamp??><@ui.time memory.timestamp/><#else><@cards.none/></#if></span>
              <span class="number" data-unit><#if memory.recallCount??>${fmt.number(memory.recallCount)}<#else><@cards.none/></#if></span>
              <@cards.level memory/>
            </summary>
            <div class="memory-slot" data-own><a class="memory-link" href="${cards.href(memory)}">Open this memory</a></div>
          </details>
        </#items>
      </div>
    <#else>
      <#if filtered>
        <@ui.empty "No memory matches"><p><a href="${url.to("memories")}">Clear the filters</a></p></@ui.empty>
      <#else>
        <@ui.empty "No memories to show"><p>They appear here as agents store them.<#if filters.levels?size lt 4> Those above your clearance are left out, and one that states no level usually counts as restricted.</#if></p></@ui.empty>
      </#if>
    </#list>
  </section>
  <@ui.pager nextCursor=model.nextCursor!"" keep={"page": ""}/>
</@live>
<p id="memory-problem" class="muted" role="status" data-own></p>
