<#assign session = model.session nodes = model.nodes!{}>

<#-- Stands in for a part that is missing: its failure if it has one, or else what is nested. -->
<#macro absent part>
  <#if model.problems[part]??><@ui.empty "Cannot be read"><p>${model.problems[part]}</p></@ui.empty><#elseif pastMoment?? && part != "activity"><@ui.empty "Not known for this moment"><p>It was recorded later, or has been overwritten since.</p></@ui.empty><#else><@ui.empty "Not recorded"><p><#nested></p></@ui.empty></#if>
</#macro>

<#macro count label tone value>
  <@ui.figure label, (value gt 0)?then(tone, "neutral")><#if nodes.statesKnown>${fmt.number(value)}<#else><span class="figure-missing">${(nodes.total gt 0)?then("Unknown", "–")}</span></#if></@ui.figure>
</#macro>

<#function amount value money><#return money?then(fmt.dollars(value), fmt.number(value))></#function>

<#macro allowance label line money=false>
  <div class="allowance">
    <span class="figure-label">${label}</span>
    <#if model.gauge(line)??>
      <@charts.gauge model.gauge(line)/>
      <span>${amount(line.used, money)} <span class="muted">of ${amount(line.limit, money)}</span></span>
    <#else>
      <span class="allowance-plain"><#if line.used??>${amount(line.used, money)}<#else><span class="figure-missing">Not recorded</span></#if></span>
      <span class="muted"><#if line.limit??>Limit ${amount(line.limit, money)}<#else>No limit</#if></span>
    </#if>
  </div>
</#macro>

<#macro kinds verb counts which>
  <#local total = 0><#list counts?values as count><#local total += count></#list>
  <#list counts>
    <details><summary class="muted">${verb} ${fmt.count(total, "event")} ${which}</summary><#items as kind, count><code>${kind}</code> ${fmt.number(count)}<#sep>, </#items></details>
  </#list>
</#macro>

<#macro limit label value><@ui.fact label><#if value?has_content>At most ${fmt.number(value)}<#else>No limit</#if></@ui.fact></#macro>

<@live name="findings">
  <#if model.findings?has_content>
    <@ui.panel "Findings" findings.tally(model.findings)>
      <@findings.rows model.findings[0..*8] true/>
      <#if model.findings?size gt 8><a class="panel-more" href="${url.tab("diagnosis", {})}">All ${model.findings?size}</a></#if>
    </@ui.panel>
  </#if>
</@live>
<@live name="task">
  <#if session.silentSeconds??>
    <@ui.notice "warn">
      <strong>Silent for <@ui.since session.lastActivityAt/>.</strong>
      The session is marked as running, but has recorded nothing since <@ui.time session.lastActivityAt/>.
      <#if session.interrupted>The agent has probably stopped without closing it.<#else>The agent may be waiting for a model or an approval, or may have stopped.</#if>
    </@ui.notice>
  </#if>
  <@ui.panel class="task">
    <h1>${fmt.clip(session.task, 300)}</h1>
    <#if session.task?length gt 300><details><summary>The whole task</summary><p class="prose-text">${session.task}</p></details></#if>
    <dl class="facts">
      <@ui.fact "Status"><@runs.status session/></@ui.fact>
      <@ui.fact "Started"><@ui.time session.startedAt!""/></@ui.fact>
      <@ui.fact session.silentSeconds???then("Elapsed until silent", "Elapsed")><@runs.elapsed session/></@ui.fact>
      <#if session.status == "running"><@ui.fact "Last activity"><@ui.time session.lastActivityAt!""/></@ui.fact></#if>
      <#if shell.sources?size gt 1><@ui.fact "Source">${session.source}</@ui.fact></#if>
      <@ui.fact "Plug-ins"><#list model.plugins as plugin><@ui.tag plugin/> <#else><@ui.missing/></#list></@ui.fact>
      <@ui.fact "Folder"><#if session.folder??><code>${session.folder}</code><#else><@ui.missing/></#if></@ui.fact>
      <@ui.fact "Session id"><@ui.id session.sessionId/></@ui.fact>
    </dl>
    <#list session.notes as note><p class="muted">${note}</p></#list>
    <div class="task-actions">
      <a class="btn btn-xs" href="${url.download("report", {})}" download title="One HTML file that opens offline, without prompts or the contents of files"><@ui.icon "download"/>Export report<#if (shell.replay.at)??> of the whole run</#if></a>
      <#if shell.hasTab("sandbox") || shell.hasTab("llm")><a class="btn btn-xs btn-ghost" href="${url.download("report", {"prompts": "true", "files": "true"})}" download title="It may hold secrets. This needs confidential clearance">With prompts and files</a></#if>
      <a class="btn btn-xs" href="${url.to("compare", {"a": session.sessionId})}"><@ui.icon "run-comparison"/>Compare</a>
    </div>
  </@ui.panel>
  <@ui.notes model.notes/>
</@live>
<@live name="nodes">
  <@ui.panel class="counts">
    <#if !model.nodes??><@absent "nodes"/><#else>
    <div class="figures">
      <@ui.figure "Nodes"><#if nodes.total gt 0><a href="${url.tab("dag", {})}">${fmt.number(nodes.total)}</a><#else><span class="figure-missing">Not recorded</span></#if></@ui.figure>
      <@count "Completed" "good" nodes.completed/>
      <@count (session.over && nodes.inProgress gt 0)?then("In progress (interrupted)", "In progress") session.over?then("warn", "busy") nodes.inProgress/>
      <@count "Failed" "bad" nodes.failed/>
      <@count "Queued" "neutral" nodes.queued/>
      <#if nodes.superseded gt 0><@count "Superseded" "neutral" nodes.superseded/></#if>
      <#if nodes.unknown gt 0 && nodes.statesKnown><@count "Unknown" "neutral" nodes.unknown/></#if>
    </div>
    <#if nodes.statesKnown><@runs.progress nodes session.over/></#if>
    </#if>
  </@ui.panel>
</@live>
<div class="columns">
  <div class="column">
    <@live name="attention">
      <#list model.attention>
        <#assign open = nodes.inProgress + nodes.failed>
        <@ui.panel "In progress and failed", (open gt model.attention?size)?then("The first ${model.attention?size} of ${open}", "")>
          <#items as node>
            <div class="session-row" data-key="${node.id}">
              <span><@runs.nodeLink node.id/></span><@runs.state node/>
              <span class="muted">${node.stateNote!fmt.clip(node.goal!"", 160)}</span>
            </div>
          </#items>
        </@ui.panel>
      </#list>
    </@live>
    <@live name="budget">
      <@ui.panel "Budget">
        <#if model.budget??>
          <div class="allowances">
            <@allowance "Steps" model.budget.steps/>
            <@allowance "Estimated cost" model.budget.costUsd true/>
            <@allowance "Plan revisions" model.budget.revisions/>
          </div>
          <#list model.budget.remaining><p class="panel-more muted">Left at the last checkpoint: <#items as name, amount>${fmt.number(amount)} ${name}<#sep>, </#items>.</p></#list>
          <#if (model.budget.costUsd.used == 0)!false><p class="panel-more muted">The cost is 0 because no tokens were reported.</p></#if>
        <#else>
          <@absent "budget">This run has recorded no budget<#if session.working> yet</#if>.</@absent>
        </#if>
      </@ui.panel>
    </@live>
    <@live name="ledger">
      <#if model.ledger?? || model.problems.ledger??>
        <@ui.panel "Ledger">
          <#if model.ledger??>
            <div class="panel-body">
              <#if model.ledger.problem??><@ui.notice "warn">${model.ledger.problem}</@ui.notice></#if>
              <dl class="facts">
                <@ui.fact "Hash chain"><@ui.pill model.ledger.problem???then("warn", "good") model.ledger.problem???then("Not verified", "Intact")/></@ui.fact>
                <@ui.fact "Events">${fmt.number(model.ledger.events)}</@ui.fact>
                <#if model.ledger.head??><@ui.fact "Head"><@ui.id model.ledger.head/></@ui.fact></#if>
              </dl>
              <@kinds "Read" model.ledger.read "of known kinds"/>
              <@kinds "Skipped" model.ledger.skipped "of unknown kinds"/>
            </div>
          <#else>
            <@absent "ledger"/>
          </#if>
        </@ui.panel>
      </#if>
    </@live>
    <@live name="charter">
      <@ui.panel "Charter">
        <#if model.charter??>
          <div class="panel-body">
            <p class="prose-text"><#if model.charter.scope == session.task><span class="muted">Its scope is the whole task.</span><#else>${model.charter.scope}</#if></p>
            <dl class="facts">
              <@limit "Modules" model.charter.maxModules!""/>
              <@limit "Files" model.charter.maxFiles!""/>
              <@limit "Revisions" model.charter.maxRevisions!""/>
              <@ui.fact "Language">${model.charter.language!"Any"}</@ui.fact>
            </dl>
          </div>
        <#else>
          <@absent "charter">This run has recorded no charter.</@absent>
        </#if>
      </@ui.panel>
    </@live>
  </div>
  <div class="column">
    <@live name="activity">
      <@ui.panel "Activity">
        <#list model.activity>
          <ol class="feed">
            <#items as activity><@runs.entry activity><#if activity.nodeId??><@runs.nodeLink activity.nodeId/></#if></@runs.entry></#items>
          </ol>
        <#else>
          <@absent "activity">This source keeps no activity for the run.</@absent>
        </#list>
      </@ui.panel>
      <@ui.pager model.nextCursor!""/>
    </@live>
  </div>
</div>
