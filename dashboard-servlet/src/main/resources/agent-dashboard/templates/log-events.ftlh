<#-- The list of events, and the page of one. -->
<#include model.event???then("log-events/one.ftlh", "log-events/list.ftlh")>
