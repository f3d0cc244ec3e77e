<#-- The parts that pages about runs share. -->
<#assign statusTones = {"running": "busy", "completed": "good", "partial": "warn", "escalated": "warn", "failed": "bad"}>
<#assign stateTones = {"IN_PROGRESS": "busy", "COMPLETED": "good", "FAILED": "bad"}>
<#assign stateIcons = {"QUEUED": "waiting", "UNKNOWN": "unknown"}>
<#assign outcomeTones = {"INFO": "info", "SUCCESS": "good", "WARNING": "warn", "FAILURE": "bad"}>
<#assign checkTones = {"PASSED": "good", "FAILED": "bad", "SKIPPED": "neutral"}>

<#macro status session>
  <#if session.silentSeconds??><@ui.pill "warn" "Running, silent"/><#else><@ui.pill statusTones[session.status]!"neutral" fmt.label(session.status)/></#if><#t>
</#macro>

<#macro elapsed session>
  <#if !session.elapsedSeconds??><@ui.missing/><#elseif session.working><@ui.since session.startedAt/><#else>${fmt.duration(session.elapsedSeconds)}</#if><#t>
</#macro>

<#macro sessionLink session limit=200>
  <a class="session-link" href="${url.session(session.source, session.sessionId, "", {})}">${session.task?has_content?then(fmt.clip(session.task, limit), session.sessionId)}</a><#t>
</#macro>

<#function tone node><#return node.interrupted?then("warn", stateTones[node.state?string]!"neutral")></#function>

<#macro stateIcon node><span class="toned tone-${tone(node)}" title="${fmt.label(node.state)}"><@ui.icon stateIcons[node.state?string]!tone(node)/></span></#macro>

<#macro state node>
  <@ui.pill tone(node) node.interrupted?then("In progress (interrupted)", fmt.label(node.state)) stateIcons[node.state?string]!tone(node)/><#t>
</#macro>

<#macro nodeLink id><a class="node-link" href="${url.tab("dag", {"node": id})}">${id}</a></#macro>

<#-- One entry of an <ol class="feed">. What is nested goes before the text. -->
<#macro entry activity>
  <#local mark = outcomeTones[activity.outcome?string]>
  <li data-key="${fmt.key(activity)}">
    <span class="toned tone-${mark}"><@ui.icon mark/></span>
    <span class="feed-text"><#nested> ${activity.text}</span>
    <#if activity.at??><span class="muted feed-time"><@ui.time activity.at/></span></#if>
  </li>
</#macro>

<#-- The share of nodes in each state. -->
<#macro progress counts interrupted=false>
  <#local x = 0>
  <svg class="progress-bar" viewBox="0 0 ${counts.total} 1" preserveAspectRatio="none" role="img" aria-label="${counts.completed} of ${counts.total} nodes completed">
    <#list {"good": counts.completed, interrupted?then("warn", "busy"): counts.inProgress, "bad": counts.failed, "neutral": counts.superseded} as name, count>
      <rect class="tone-${name}" x="${x}" width="${count}" height="1"/><#local x += count>
    </#list>
  </svg>
</#macro>
