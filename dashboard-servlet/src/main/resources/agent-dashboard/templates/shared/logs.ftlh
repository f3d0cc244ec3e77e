<#-- The parts that pages about event logs share. -->
<#assign chainTones = {"VERIFYING": "busy", "INTACT": "good", "UNSEALED": "warn", "BROKEN": "bad"}>

<#macro status session>
  <@ui.pill chainTones[session.status?string] fmt.label(session.status) + (session.status == "VERIFYING")?then(", " + session.integrity.percentRead + "%", "")/><#t>
</#macro>

<#macro hash text><#if text?has_content><code class="hash" title="${text}">${fmt.clip(text, 12)?remove_ending("…")}</code><#else><span class="muted">no hash</span></#if></#macro>

<#function eventsAllowed><#return shell.menu?map(item -> item.icon)?seq_contains("log-events")></#function>

<#function eventUrl source sessionId seq parameters={}><#return url.session(source, sessionId, "events/" + seq, parameters)></#function>

<#macro sessionLink source id><a class="session-link" href="${url.session(source, id, "", {})}">${fmt.clip(id, 130)}</a></#macro>

<#-- A place in a log, which links to its event where the reader may see that. -->
<#macro seqLink session seq>
  <#if eventsAllowed() && !session.integrity.badLines?map(bad -> bad.seq)?seq_contains(seq)><a href="${eventUrl(session.source, session.sessionId, seq)}"><#nested></a><#else><#nested></#if><#t>
</#macro>

<#macro place session>
  <#local fault = session.integrity.fault>
  <@seqLink session fault.seq>seq ${fmt.number(fault.seq)}</@seqLink> (line ${fmt.number(fault.line)})<#t>
</#macro>

<#macro progress session><progress class="reading" max="100" value="${session.integrity.percentRead}" aria-label="Read so far"></progress></#macro>

<#-- Whatever there is to say of a chain beyond "intact". -->
<#macro remarks session named=false>
  <#local chain = session.integrity>
  <#local name><#if named><@sessionLink session.source session.sessionId/>: </#if></#local>
  <#if session.status == "BROKEN">
    <@ui.notice "bad">${name}<strong>The chain breaks at <@place session/>.</strong> ${chain.fault.cause} Events from there on are untrusted.</@ui.notice>
  <#elseif chain.fault??>
    <@ui.notice "warn">${name}<strong>Unsealed at <@place session/>.</strong> ${chain.fault.cause} The earliest writers sealed nothing.</@ui.notice>
  </#if>
  <#if chain.percentRead lt 100><@ui.notice "busy">${name}Reading and verifying: ${chain.percentRead}%. The newest events are still to come. <@progress session/></@ui.notice></#if>
  <#if chain.pendingLine??><@ui.notice "neutral">${name}Line ${fmt.number(chain.pendingLine)} is half written. Its event appears when it is complete.</@ui.notice></#if>
  <#list session.notes as note><@ui.notice "warn">${name}${note}</@ui.notice></#list>
</#macro>

<#macro trust event>
  <#if event.trust == "UNTRUSTED"><@ui.pill "bad" "Untrusted"/><#elseif event.trust == "UNSEALED"><@ui.pill "warn" "Unsealed"/></#if><#t>
</#macro>

<#macro time event><#if event.at??><@ui.time event.at/><#else><span title="This time cannot be read">${fmt.clip(event.timestamp, 30)}</span></#if></#macro>

<#macro names list>
  <#list list.commonest as name>${fmt.clip(name.name, 28)}<#sep>, </#list><#if list.distinct gt list.commonest?size> and ${fmt.number(list.distinct - list.commonest?size)} more</#if><#t>
</#macro>

<#macro memoryUse session>
  <#if !session.memoryUse??><@ui.missing/>
  <#elseif !session.memoryUse.lastUseSeq??><@ui.pill "neutral" "Never used"/>
  <#elseif session.memoryUse.stale><@ui.pill "warn" "Stale"/>
  <#else><@ui.pill "good" "In use"/>
  </#if>
</#macro>

<#macro table sessions>
  <#list sessions>
    <@ui.table ["Session", "Integrity", "Latest event", "Memory", "Capture"], "stacks logs">
      <#items as session>
        <#local missing = session.capture?filter(kind -> kind.events == 0)>
        <tr data-key="${session.source}/${session.sessionId}">
          <td class="log-name">
            <@sessionLink session.source session.sessionId/>
            <div class="muted">${fmt.count(session.eventCount, "event")}<#if session.eventCount gt 0> in ${fmt.count(session.threads.distinct, "thread")}, by <@names session.actors/></#if></div>
          </td>
          <td class="log-integrity">
            <@status session/><#if session.integrity.fault??> at <@place session/></#if>
            <#if session.integrity.percentRead lt 100><@progress session/></#if>
            <#if session.integrity.fault??><div class="muted">${session.integrity.fault.cause}</div></#if>
            <#if session.integrity.pendingLine??><div class="muted">Line ${fmt.number(session.integrity.pendingLine)} is half written.</div></#if>
            <#list session.notes as note><div class="muted">${note}</div></#list>
          </td>
          <td>
            <#if session.latestSeq??>
              <@seqLink session session.latestSeq>#${fmt.number(session.latestSeq)}</@seqLink> <@hash session.latestHash!""/>
              <div class="muted"><@ui.time session.lastActivityAt/></div>
            <#else>
              <span class="muted">None yet</span>
            </#if>
          </td>
          <td data-label="Memory"><@memoryUse session/><#if (session.memoryUse.lastUseSeq)??><div class="muted">${fmt.count(session.memoryUse.eventsSince, "event")} since</div></#if></td>
          <td data-label="Capture"<#if missing?has_content> title="Not recorded: ${missing?map(kind -> kind.name?lower_case)?join(", ")}"</#if>>${session.capture?size - missing?size} of ${session.capture?size} kinds</td>
        </tr>
      </#items>
    </@ui.table>
  </#list>
</#macro>

<#macro skipped files>
  <#if files?has_content>
    <details class="skipped"<#if files?filter(file -> file.unreadable)?has_content> open</#if>>
      <summary>${fmt.count(files?size, "file")} skipped</summary>
      <#list files[0..*100] as file>
        <p><span class="toned tone-${file.unreadable?then("bad", "neutral")}"><@ui.icon file.unreadable?then("bad", "neutral")/></span> <code>${file.path}</code> <span class="muted">${file.reason}</span></p>
      </#list>
      <#if files?size gt 100><p class="muted">These are the first 100. The JSON has all.</p></#if>
    </details>
  </#if>
</#macro>

<#-- A table of events. Frozen, it keeps the rows that the reader has. -->
<#macro events list withSession=false frozen=false>
  <div class="table-scroll">
    <table class="table table-sm stacks events">
      <@ui.headings ["Time"] + withSession?then(["Session"], []) + ["#Seq", "Type", "Actor", "Summary"]/>
      <tbody<#if frozen> data-own</#if>>
        <#list list as event>
          <#local link = eventUrl(event.source, event.sessionId, event.seq)>
          <tr data-key="${event.source}/${event.sessionId}/${event.seq}">
            <td class="muted"><@time event/></td>
            <#if withSession><td><a class="quiet" href="${url.session(event.source, event.sessionId, "", {})}">${fmt.clip(event.sessionId, 28)}</a></td></#if>
            <td class="number"><a href="${link}">${fmt.number(event.seq)}</a></td>
            <td><code>${fmt.clip(event.type, 40)}</code></td>
            <td>${fmt.clip(event.actor, 24)}</td>
            <td class="wide"><div class="event-summary"><@trust event/><a class="quiet truncate" href="${link}" tabindex="-1">${event.preview}</a></div></td>
          </tr>
        </#list>
      </tbody>
    </table>
  </div>
</#macro>

<#-- How a graph in another store stands to its log. -->
<#macro lag status named=false>
  <#local graph>The graph<#if named> of <strong>${status.sessionId}</strong></#if> in ${status.source}</#local>
  <#if status.diverged>
    <@ui.pill "bad" "Hash mismatch"/> ${graph} is made of other events than the log's. It may come from another project with the same session id, or from before the log was rewritten.
  <#elseif !status.projectionLag??>
    <@ui.pill "neutral" "No log"/> ${graph} reaches event ${fmt.number(status.latestSeq)}. There is no log to compare it with.
  <#elseif status.projectionLag gt 0>
    <@ui.pill "warn" fmt.count(status.projectionLag, "event") + " behind"/> ${graph} reaches event ${fmt.number(status.latestSeq)} of ${fmt.number(status.logLatestSeq)}, so it may be out of date.
  <#elseif status.latestSeq gt status.logLatestSeq>
    <@ui.pill "warn" "Ahead"/> ${graph} reaches event ${fmt.number(status.latestSeq)}, but the log ends at ${fmt.number(status.logLatestSeq)}. If this lasts, the log has lost its end.
  <#else>
    <@ui.pill "good" "Up to date"/> ${graph} reaches the log's latest event.
  </#if>
</#macro>

<#-- Where a node, an edge or a fact comes from. -->
<#macro evidence cited logSource sessionId>
  <#if cited.trust??>
    <a class="citation" href="${eventUrl(logSource, sessionId, cited.seq, {"hash": cited.hash!""})}" title="${cited.citation!""}">${shortCitation(cited.citation!("event " + cited.seq))}</a> <@trust cited/><#t>
  <#else>
    <span class="citation">event ${fmt.number(cited.seq)}</span><#t>
  </#if>
</#macro>

<#function shortCitation text><#return text?replace("(#[0-9a-fA-F]{12})[0-9a-fA-F]+$", "$1…", "r")></#function>

<#macro citation cited>
  <#if cited.event??><a class="citation" href="${eventUrl(cited.event.source, cited.event.sessionId, cited.event.seq, {"hash": cited.hash})}" title="${cited.text}">${shortCitation(cited.text)}</a><#else><span class="citation" title="${cited.text}">${shortCitation(cited.text)}</span></#if><#t>
  <#if cited.state == "HASH_MISMATCH"> <@ui.pill "bad" "Hash does not match"/><#t>
  <#elseif cited.state == "NOT_FOUND"> <@ui.pill "warn" "No such event"/><#t>
  <#elseif cited.event.trust != "VERIFIED"> <@trust cited.event/><#t>
  <#elseif cited.state == "MATCHES"> <@ui.pill "good" "Hash matches"/><#t>
  </#if>
</#macro>
