// Draws the charts that can be seen, in the colours of the present theme.

function drawCharts() {
  const theme = getComputedStyle(document.body);
  const colour = (name) => theme.getPropertyValue(`--${name}`).trim();
  const axis = { gridcolor: colour("line"), zerolinecolor: colour("muted"), fixedrange: true, automargin: true };
  for (const element of document.querySelectorAll(".chart:not(details:not([open]) .chart)")) {
    const figure = JSON.parse(element.dataset.figure);
    const data = figure.data.map(({ shade, ...series }) => {
      const color = colour(`series-${shade}`);
      const marker = { ...series.marker, color, line: { ...series.marker?.line, color } };
      return { ...series, marker, line: { ...series.line, color } };
    });
    const layout = {
      width: element.clientWidth,
      height: element.clientHeight,
      xaxis: { ...axis, showgrid: false, zeroline: false, tickangle: 0, ...figure.xaxis },
      yaxis: { ...axis, rangemode: "tozero", ...figure.yaxis },
      showlegend: data.length > 1,
      legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom" },
      margin: { l: 8, r: 16, t: 8, b: 8 },
      font: { color: colour("text"), family: theme.fontFamily },
      paper_bgcolor: "transparent",
      plot_bgcolor: "transparent",
    };
    Plotly.react(element, data, layout, { displayModeBar: false });
  }
}

for (const event of ["DOMContentLoaded", "refreshed", "toggle"]) document.addEventListener(event, drawCharts, true);
for (const query of ["(prefers-color-scheme: dark)", "print"]) matchMedia(query).addEventListener("change", drawCharts);
addEventListener("resize", drawCharts);
