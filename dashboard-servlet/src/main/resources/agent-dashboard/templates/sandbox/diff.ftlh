<#-- One file's diff. Rows are written without white space, which would show in the code and swell a long file. -->

<#macro number line class=""><td class="line-number ${class}">${(line.number)!""}</td></#macro>

<#macro code line class=""><td class="line ${class}"><#list line.pieces as piece><#if piece.changed><mark>${piece.text}</mark><#else>${piece.text}</#if></#list></td></#macro>

<#macro side lines index class><#if index lt lines?size><@number lines[index] class/><@code lines[index] class/><#else><td class="absent" colspan="2"></td></#if></#macro>

<#macro split block>
  <#local changed = block.kind == "CHANGED">
  <#list 0..<block.rows as i>
    <tr><@side block.before i changed?then("removed", "")/><@side block.after i changed?then("added", "")/></tr><#t>
  </#list>
</#macro>

<#macro unified block>
  <#if block.kind == "SAME">
    <#list block.after as line><tr><@number block.before[line?index]/><@number line/><@code line/></tr></#list><#t>
  <#else>
    <#list block.before as line><tr><@number line "removed"/><@number {} "removed"/><@code line "removed"/></tr></#list><#t>
    <#list block.after as line><tr><@number {} "added"/><@number line "added"/><@code line "added"/></tr></#list><#t>
  </#if>
</#macro>

<#macro panel branch file diff>
  <#local here = {"branch": branch.id, "file": file.path} sideBySide = diff.twoSided && url.parameter("view") != "unified">
  <section class="panel diff-panel" data-key="${branch.id}/${file.path}">
    <header>
      <h2><#if file.movedFrom??><code>${file.movedFrom}</code> → </#if><code>${file.path}</code></h2>
      <#if diff.blocks?has_content && (file.change != "WRITTEN" || diff.twoSided)><span class="diff-counts"><span class="toned tone-good">+${fmt.number(diff.added)}</span> <span class="toned tone-bad">−${fmt.number(diff.removed)}</span></span></#if>
      <#if url.parameter("context") == "all"><a data-in-place href="${url.here(here + {"context": ""})}">Fold unchanged lines</a></#if>
      <#if diff.twoSided>
        <nav class="chips" aria-label="Layout">
          <a data-in-place href="${url.here({"view": ""})}"<#if sideBySide> aria-current="true"</#if>>Split</a>
          <a data-in-place href="${url.here({"view": "unified"})}"<#if !sideBySide> aria-current="true"</#if>>Unified</a>
        </nav>
      </#if>
    </header>
    <#if diff.blocks?has_content>
      <#list diff.labels><p class="diff-labels muted"><#items as label>${label}<#sep> · </#items></p></#list>
      <div class="table-scroll">
        <table class="code-diff<#if sideBySide> split</#if>">
          <colgroup><col class="numbers"><#if sideBySide><col></#if><col class="numbers"><col></colgroup>
          <tbody>
            <#list diff.blocks as block>
              <#if block.kind == "FOLDED">
                <tr class="fold"><td colspan="${sideBySide?then(4, 3)}"><#if block.hidden gt 0><a data-in-place href="${url.here(here + {"context": "all"})}">Show ${fmt.count(block.hidden, "unchanged line")}</a><#else>⋯</#if></td></tr>
              <#elseif sideBySide>
                <@split block/>
              <#else>
                <@unified block/>
              </#if>
            </#list>
          </tbody>
        </table>
      </div>
    <#else>
      <@ui.empty fmt.label(file.change)><#list diff.labels as label><p>${label}</p></#list></@ui.empty>
    </#if>
  </section>
</#macro>
