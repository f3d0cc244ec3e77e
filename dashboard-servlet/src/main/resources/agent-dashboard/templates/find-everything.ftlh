<#assign wholeLists = {"sessions": ["sessions", "q"], "events": ["events", "q"], "memories": ["search", "query"]}>
<h1>Search everything</h1>
<form class="find-form" action="${url.to("find")}" role="search">
  <input class="input" type="search" name="q" value="${model.query}" required maxlength="500" placeholder="Sessions, nodes, model calls, events and memories" aria-label="Search everything"<#if !model.query?has_content> autofocus</#if>>
  <button class="btn btn-primary">Search</button>
</form>
<@live name="found">
  <div class="panel found"<#if model.pending?has_content> data-pending</#if>>
    <#list model.groups as group>
      <section data-key="${group.kind}">
        <h3>${fmt.label(group.kind)}</h3>
        <#list group.hits as hit>
          <a class="hit" href="${url.link(hit.link)}"><span class="truncate">${hit.title}</span><span class="muted truncate">${hit.context}<#if shell.sources?size gt 1> · ${hit.source}</#if></span></a>
        </#list>
        <#if group.more><#if wholeLists[group.kind]??><a class="hit hit-more" href="${url.to(wholeLists[group.kind][0], {wholeLists[group.kind][1]: model.query})}">More ${group.kind}</a><#else><p class="muted">There are more. Add a word to narrow them.</p></#if></#if>
      </section>
    <#else>
      <#if !model.query?has_content><@ui.empty "Type a word, an id or a file's name"><p>Press <kbd>/</kbd> or <kbd>Ctrl</kbd>+<kbd>K</kbd> on any page to search from there.</p></@ui.empty>
      <#elseif !model.pending?has_content><@ui.empty "Nothing found"/></#if>
    </#list>
    <#if model.pending?has_content><p class="muted" role="status">Still searching ${model.pending?join(", ")}…</p></#if>
    <#list model.problems as problem><p class="toned tone-bad"><strong>${problem.source}:</strong> ${problem.message}</p></#list>
    <#if model.query?has_content && shell.menu?filter(item -> item.path == "compare")?has_content><p class="muted">Nodes and model calls are looked for in each source's 10 newest runs.</p></#if>
  </div>
</@live>
