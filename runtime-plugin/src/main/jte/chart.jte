@param WeeklyChart chart
<div class="chart"><canvas role="img" aria-label="${chart.description()}" data-chart="${chart.json()}"></canvas></div>
