<#-- Draws the geometry of the chart kit. -->

<#macro gauge value>
  <svg class="gauge tone-${{"LOW": "good", "MEDIUM": "warn", "HIGH": "bad"}[value.level?string]}" viewBox="0 0 64 64" role="img" aria-label="${value.percent}% used">
    <circle class="gauge-track" cx="32" cy="32" r="27"/>
    <circle class="gauge-fill" cx="32" cy="32" r="27" pathLength="100" stroke-dasharray="${[value.percent, 100]?min} 100" transform="rotate(-90 32 32)"/>
    <text x="32" y="32">${value.percent}%</text>
  </svg>
</#macro>

<#macro sparkline line>
  <svg class="sparkline" aria-hidden="true">
    <svg viewBox="0 0 100 100" preserveAspectRatio="none"><path d="${line.path}"/></svg>
    <#if line.points?has_content><circle cx="${line.points?last.x}%" cy="${line.points?last.y}%" r="2"/></#if>
  </svg>
</#macro>

<#-- The first line is the main one. Each of the others has a colour and a dash pattern of its own. -->
<#macro lines chart label xLabel bandLabel>
  <figure class="line-chart">
    <svg class="plot" role="img" aria-label="${label}">
      <#list chart.rows as row>
        <line class="plot-grid" x1="0" x2="100%" y1="${row.position}%" y2="${row.position}%"/>
        <text class="plot-row" x="-8" y="${row.position}%">${fmt.number(row.value)}</text>
      </#list>
      <#list chart.columns as column><text class="plot-column" x="${column.position}%" y="100%" dy="25">${column.value}</text></#list>
      <text class="plot-column" x="50%" y="100%" dy="42">${xLabel}</text>
      <#if bandLabel?has_content>
      <rect class="plot-band" x="0" width="100%" y="${chart.bandTop}%" height="${(chart.bandBottom - chart.bandTop)?abs}%"/>
      <#-- Continued below zero, as the band is often thinner than a line. -->
      <rect class="plot-band" x="0" width="100%" y="${chart.bandBottom}%" height="9"/>
      <line class="plot-threshold" x1="0" x2="100%" y1="${chart.bandTop}%" y2="${chart.bandTop}%"/>
      <text class="plot-threshold-label" x="100%" dx="6" y="${chart.bandTop}%">ε</text>
      </#if>
      <#list chart.lines as line>
        <g class="series series-${line?index}">
          <svg viewBox="0 0 100 100" preserveAspectRatio="none"><path d="${line.path}"/></svg>
          <#list line.points as point>
            <circle cx="${point.x}%" cy="${point.y}%" r="${line?is_first?then(4.5, 2.5)}"><title>${fmt.label(line.name)}, ${xLabel?lower_case} ${point.number}: ${fmt.number(point.value)}</title></circle>
          </#list>
        </g>
      </#list>
    </svg>
    <figcaption class="legend">
      <#list chart.lines as line>
        <span><svg class="series series-${line?index}" width="24" height="8" aria-hidden="true"><path d="M1 4h22"/></svg>${fmt.label(line.name)}</span>
      </#list>
      <#if bandLabel?has_content><span><svg width="24" height="8" aria-hidden="true"><rect class="plot-band" width="24" height="8"/><path class="plot-threshold" d="M0 1h24"/></svg>${bandLabel}</span></#if>
    </figcaption>
  </figure>
</#macro>

<#-- Counts over time. With a link, each bar leads to it, narrowed to the bar's period. -->
<#macro histogram chart noun link="" parameters={} from="from" to="to">
  <#if chart.total gt 0>
    <#local width = 100 / chart.columns indent = chart.columns - chart.bars?size>
    <figure class="histogram">
      <svg role="group" aria-label="${fmt.count(chart.total, noun)} over time">
        <#list chart.bars as bar>
          <#if bar.count gt 0>
            <#local x = ((indent + bar?index) * width)?string("0.###") height = chart.height(bar) says = fmt.count(bar.count, noun) + " from " + fmt.utc(bar.from)>
            <a data-key="${bar.from}"<#if link?has_content> href="${url.to(link, parameters + {from: bar.from, to: bar.to})}"</#if>><title>${says}</title>
              <rect class="histogram-column" x="${x}%" width="${width?string("0.###")}%" height="100%"/>
              <rect x="${x}%" y="${100 - height}%" width="${(width * 0.86)?string("0.###")}%" height="${height}%" rx="1.5"/>
            </a>
          </#if>
        </#list>
      </svg>
      <figcaption class="muted">
        <span><#if indent == 0><@ui.time chart.bars?first.from/></#if></span>
        <span>A bar is ${fmt.duration(chart.periodSeconds)?replace(" 0 [a-z]+$", "", "r")}; the tallest has ${fmt.count(chart.highest, noun)}</span>
        <@ui.time chart.bars?last.to/>
      </figcaption>
    </figure>
  </#if>
</#macro>

<#-- Counts by name. With a link, each name leads to it as the value of a parameter. -->
<#macro bars chart link="" parameter="">
  <div class="bars">
    <#list chart.bars as bar>
      <#if link?has_content><a class="truncate" href="${url.to(link, {parameter: bar.name})}">${fmt.clip(bar.name, 60)}</a><#else><span class="truncate">${fmt.clip(bar.name, 60)}</span></#if>
      <svg aria-hidden="true"><rect class="bar" width="${chart.width(bar.count)}%" height="100%" rx="2"/></svg>
      <span class="number">${fmt.number(bar.count)}</span>
    </#list>
  </div>
</#macro>
