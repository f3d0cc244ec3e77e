<h1>Queue</h1>
<@live name="count"><p id="count">${model.runCount}</p></@live>
<@live name="newest"><p id="newest">${model.newestTask}</p></@live>
<#if url.parameter("break")?has_content>${model.noSuchThing}</#if>
