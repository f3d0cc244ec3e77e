<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Log in · Agent Dashboard</title>
  <link rel="icon" href="./${assets.path("icon.svg")}">
  <#list ["daisyui", "theme", "components", "login"] as name><link rel="stylesheet" href="./${assets.path(name + ".css")}"></#list>
  <script src="./${assets.path("theme.js")}"></script>
</head>
<body>
<main>
  <form class="panel login" method="post" action="${form.action}">
    <h1><img src="./${assets.path("icon.svg")}" alt="" width="26" height="26">Agent Dashboard</h1>
    <#if form.complaint??><div role="alert"><@ui.notice "bad">${form.complaint}</@ui.notice></div></#if>
    <label>
      ${form.asksFor?cap_first}
      <input class="input" type="password" name="password" autocomplete="current-password" required autofocus>
    </label>
    <button class="btn btn-primary">Log in</button>
  </form>
</main>
</body>
</html>
