<#-- Steps through a run. The links and the form work without a script. -->
<#assign replay = shell.replay step = replay.step() steps = replay.moments?size>
<#macro stepLink to label icon enabled>
  <a class="btn btn-ghost btn-xs btn-square" data-key="${icon}" data-in-place<#if enabled> href="${url.here({"at": replay.parameter(to), "step": "", "cursor": ""})}"<#else> role="link" aria-disabled="true"</#if> aria-label="${label}" title="${label}"><@ui.icon icon/></a>
</#macro>
<form id="replay" class="replay<#if replay.at??> replaying</#if>" action="${url.here({})?keep_before("?")}">
  <span class="muted">Replay</span>
  <span class="replay-buttons">
    <@stepLink step - 1, "Step back", "back", (step gt 1)/>
    <button id="replay-play" class="btn btn-ghost btn-xs btn-square needs-js" type="button" aria-label="Play or pause" title="Play or pause"><@ui.icon "play"/><@ui.icon "pause"/></button>
    <@stepLink step + 1, "Step forward", "forward", replay.at??/>
  </span>
  <input type="range" name="step" min="1" max="${steps}" value="${step}" aria-label="Moment of the run">
  <span class="replay-end"><output>
    <#if !replay.at??>Now<#elseif replay.at.at??>As of <@ui.time replay.at.at/><#else>As of event ${fmt.number(replay.at.sequence)}</#if>
    <span class="muted">step <span id="replay-step">${fmt.number(step)}</span> of ${fmt.number(steps)}</span>
  </output>
  <#if replay.at??><a class="btn btn-xs" data-key="now" data-in-place href="${url.here({"at": "", "step": "", "cursor": ""})}">Back to now</a></#if></span>
  <@ui.carry ["source", "node"]/>
  <button class="btn btn-xs without-js">Show</button>
</form>
