// Draws each <canvas data-chart> from the JSON that org.jointly.console.WeeklyChart writes.
"use strict";

{
  const style = getComputedStyle(document.body);
  const colour = (name) => style.getPropertyValue(name).trim();
  Chart.defaults.font.family = style.fontFamily;
  Chart.defaults.color = colour("--soft");
  Chart.defaults.animation = false;
  Chart.defaults.locale = "en-GB";

  const dataset = (series, index) => {
    const ink = colour(`--series-${series.colour || (index % 8) + 1}`);
    if (series.shape.startsWith("RANGE")) {
      return {
        type: "line",
        label: series.name,
        data: series.values,
        order: 2,
        fill: series.shape === "RANGE_TO" ? "-1" : false,
        backgroundColor: `${ink}30`,
        borderWidth: 0,
        pointStyle: "rect",
        pointRadius: 0,
      };
    }
    return {
      type: series.shape === "BARS" ? "bar" : "line",
      label: series.name,
      data: series.values,
      order: series.shape === "BARS" ? 1 : 0,
      borderColor: ink,
      backgroundColor: series.shape === "BARS" ? `${ink}b0` : series.shape === "LINE" ? ink : "transparent",
      borderWidth: series.shape === "BARS" ? 0 : 2,
      borderDash: series.shape === "DASHES" ? [5, 4] : [],
      pointStyle: { BARS: "rect", LINE: "circle", DASHES: "line" }[series.shape],
      maxBarThickness: 28,
      pointRadius: series.shape === "LINE" && series.values.length < 20 ? 3 : 0,
    };
  };

  for (const canvas of document.querySelectorAll("canvas[data-chart]")) {
    const chart = JSON.parse(canvas.dataset.chart);
    new Chart(canvas, {
      data: { labels: chart.labels, datasets: chart.series.map(dataset) },
      options: {
        maintainAspectRatio: false,
        interaction: { mode: "index", intersect: false },
        plugins: {
          legend: {
            display: chart.series.length > 1,
            position: "bottom",
            labels: {
              usePointStyle: true,
              boxHeight: 8,
              filter: (entry) => chart.series[entry.datasetIndex].shape !== "RANGE_FROM",
              sort: (a, b) => a.datasetIndex - b.datasetIndex,
            },
          },
          tooltip: { filter: (entry) => entry.raw !== null },
        },
        scales: {
          x: { grid: { display: false }, ticks: { maxTicksLimit: 8, maxRotation: 0, autoSkipPadding: 24 } },
          y: {
            beginAtZero: true,
            border: { display: false },
            grid: { color: colour("--line") },
            ticks: { maxTicksLimit: 6 },
            title: { display: true, text: chart.unit },
          },
        },
      },
    });
  }
}
