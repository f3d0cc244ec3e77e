<#-- The list of calls, and the page of one call, which a row of the list loads. -->
<#macro amount value><#if value?has_content>${fmt.number(value)}<#else><span class="muted" title="Not recorded">not recorded</span></#if></#macro>
<#macro cost value><#if value?has_content>${fmt.dollars(value)}<#else><span class="muted">not recorded</span></#if></#macro>
<#macro latency millis>
  <#if millis?has_content>
    <#local level = (millis lt 5000)?then(["good", "Under 5 s"], (millis lte 20000)?then(["warn", "Up to 20 s"], ["bad", "Over 20 s"]))>
    <span class="toned tone-${level[0]}" title="${level[1]}">${fmt.millis(millis)}</span><#t>
  <#else>
    <span class="muted">not recorded</span><#t>
  </#if>
</#macro>
<#function rate price><#return "$" + fmt.number(price.input) + " in, $" + fmt.number(price.output) + " out (" + price.label + ")"></#function>
<#include model.call???then("calls/one.ftlh", "calls/list.ftlh")>
