<#import "sandbox/diff.ftlh" as diffs>
<#assign states = {
  "ACTIVE": model.interrupted?then(["warn", "Active (interrupted)", "The agent left it behind."], ["busy", "Active", "Its files are followed as they change."]),
  "COMPLETED": ["good", "Completed", "Its folder has gone, as it does when the work ends. The database does not yet say how it went."],
  "MERGED": ["good", "Merged", "Its files were copied into the workspace."],
  "FLUSHED": ["bad", "Flushed", "Its work was discarded."],
  "CHECKPOINT": ["neutral", "Checkpoint", "A saved attempt, compared with the files that the node began with."],
  "UNKNOWN": ["neutral", "Unknown", ""]
}>
<#assign changeTones = {"NEW": "good", "MODIFIED": "warn", "DELETED": "bad"}>

<#macro fileLink file>
  <a class="file" data-key="${file.path}" data-in-place href="${url.here({"branch": branch.id, "file": file.path, "context": ""})}"<#if file.path == (selected.file.path)!""> aria-current="true"</#if>>
    <code>${file.path}</code><#if file.withheld><span class="muted" title="Not shown"><@ui.icon "lock"/></span></#if>
    <span class="toned tone-${changeTones[file.change?string]!"neutral"}">${file.change?lower_case}</span>
  </a>
</#macro>

<div class="page-head">
  <h1>Sandbox</h1>
  <span class="muted">What the agent changes before it commits.</span>
</div>
<#if model.selected??>
  <#assign selected = model.selected branch = selected.branch state = states[branch.state?string]>
  <div class="sandbox">
    <div class="column">
      <@live name="branches">
        <@ui.panel "Branches">
          <nav class="picker" aria-label="Branches">
            <#list model.branches as other>
              <a data-key="${other.id}" data-in-place href="${url.here({"branch": other.id, "file": "", "context": ""})}" title="${other.id}"<#if other.id == branch.id> aria-current="true"</#if>>
                <code class="truncate">${other.nodeId!other.id}</code>
                <span class="toned tone-${states[other.state?string][0]}">${states[other.state?string][1]?keep_before(" (")}</span>
                <span class="muted truncate"><#if other.startedAt??><@ui.time other.startedAt/><#else>${other.id}</#if></span>
              </a>
            </#list>
          </nav>
        </@ui.panel>
        <@ui.pager model.nextCursor!""/>
      </@live>
    </div>
    <div class="column">
      <@live name="files">
        <@ui.notice state[0]>
          <strong>${state[1]}.</strong> ${state[2]} ${branch.reason!""}
          <div class="muted sandbox-origin">
            <#if branch.nodeId??><span>Node <@runs.nodeLink branch.nodeId/></span></#if>
            <@ui.id branch.id/>
            <#list branch.buildsOn><span>Builds on <#items as node><@runs.nodeLink node/><#sep>, </#items></span></#list>
            <#if !url.parameter("branch")?has_content && branch.state == "ACTIVE" && !model.interrupted><span>Following the newest; pick a branch to stay on it</span></#if>
          </div>
        </@ui.notice>
        <#if selected.files?has_content || selected.notes?has_content || selected.commands?has_content>
          <@ui.panel "Files" selected.files?has_content?then(selected.notes?join(" "), "")>
            <#if selected.files?has_content>
              <#assign identical = selected.files?filter(file -> file.change == "IDENTICAL")>
              <div class="files">
                <#list selected.files?filter(file -> file.change != "IDENTICAL") as file><@fileLink file/><#else><p class="muted">Nothing differs from the workspace yet.</p></#list>
                <#list identical>
                  <details<#if (selected.file.change == "IDENTICAL")!false> open</#if>><summary class="muted">${fmt.count(identical?size, "identical file")}</summary><#items as file><@fileLink file/></#items></details>
                </#list>
              </div>
            <#else>
              <@ui.empty "No files to show"><#list selected.notes as note><p>${note}</p></#list></@ui.empty>
            </#if>
            <#list selected.commands><div class="panel-body"><h3>Commands</h3><pre><#items as command>${command}<#sep>${"\n"}</#items></pre></div></#list>
          </@ui.panel>
        </#if>
      </@live>
      <@live name="diff"><#if selected.diff??><@diffs.panel branch selected.file selected.diff/></#if></@live>
    </div>
  </div>
<#else>
  <@ui.panel><@ui.empty "No sandboxes"><p>One appears when the agent starts on a node. Some runs record none.</p></@ui.empty></@ui.panel>
</#if>
