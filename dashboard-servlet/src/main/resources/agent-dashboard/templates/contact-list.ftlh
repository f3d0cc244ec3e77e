<#function contactPath contact><#return "contacts/" + url.segment(contact.id)></#function>
<#assign inSource = {"source": url.parameter("source")}>
<#macro known value><#if value?has_content><#nested><#else><@cards.none/></#if></#macro>

<#-- Masked, with the button that reveals it. The script puts the address in place, where no update takes it away. -->
<#macro address contact>
  <@known contact.email!"">
    <form class="address" data-own data-key="${contact.email}" method="post" action="${url.to("api/" + contactPath(contact) + "/reveal-email", inSource)}">
      <output>${contact.email}</output><#if model.mayReveal><button class="btn btn-xs" title="It is recorded that you asked">Reveal</button></#if>
    </form>
  </@known>
</#macro>
<#include "contact-list/" + model.contact???then("one", "all") + ".ftlh">
