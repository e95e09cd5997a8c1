@param WeeklyChart chart
@param boolean large = false
<div class="chart${large ? " large" : ""}"><canvas role="img" aria-label="${chart.description()}" data-chart="${chart.json()}"></canvas></div>
