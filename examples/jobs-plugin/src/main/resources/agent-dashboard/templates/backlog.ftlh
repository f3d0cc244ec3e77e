<h1>Backlog</h1>
<@ui.panel>
  <#list model.open>
    <@ui.table ["Job", "Started", "#Steps left"]>
      <#items as job>
        <tr data-key="${job.id}">
          <td class="wide"><a href="${url.session(model.source, job.id, "dag", {})}">${job.name}</a></td>
          <td><@ui.time job.startedAt/></td>
          <td class="number">${job.steps?size - job.stepsDone}</td>
        </tr>
      </#items>
    </@ui.table>
  <#else>
    <@ui.empty "Every job is finished"/>
  </#list>
</@ui.panel>
