"use strict";

const axis = {
  showline: true, mirror: true, linecolor: "#222", ticks: "outside", ticklen: 4, gridcolor: "#ececec", zeroline: false,
  exponentformat: "power", automargin: true, title: { standoff: 10 },
};
const colorbar = { thickness: 12, outlinewidth: 0, exponentformat: "power", title: { side: "right" } };
const template = {
  layout: {
    font: { family: "Helvetica, Arial, sans-serif", size: 13, color: "#222" },
    margin: { l: 70, r: 20, t: 24, b: 50 },
    legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", font: { size: 12 } },
    hovermode: "closest", hoverlabel: { namelength: -1 }, xaxis: axis, yaxis: axis,
  },
  data: {
    heatmap: [{ colorscale: "Viridis", colorbar, hoverongaps: false }],
    contour: [{ colorbar, connectgaps: false, hoverongaps: false, ncontours: 20, line: { width: 0.4, color: "rgba(0,0,0,0.3)" } }],
    scatter: [{ marker: { colorbar } }],
  },
};

// A long domain gets a low chart, so that its legend and colour bar stay beside it.
function fitHeight(chart, data) {
  const span = key => {
    const values = data.flatMap(trace => trace[key]).filter(Number.isFinite);
    return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
  };
  chart.style.height = `${Math.max(190, Math.min(400, 110 + (chart.clientWidth - 130) * span("y") / span("x")))}px`;
}

async function draw(figure) {
  const chart = figure.querySelector(".chart");
  const { data, layout } = JSON.parse(figure.querySelector("script").textContent);
  const filename = figure.querySelector("h3").textContent.replace(/[^\p{L}\p{N}_]+/gu, "-");
  const image = { format: "svg", filename };
  if (layout.yaxis.scaleanchor) fitHeight(chart, data);
  await Plotly.newPlot(chart, data, { showlegend: data.some(trace => trace.showlegend), ...layout, template }, {
    responsive: true, displayModeBar: false,
  });
  figure.querySelector("button").onclick = () => Plotly.downloadImage(chart, { ...image, width: chart.clientWidth, height: chart.clientHeight });
}

(async () => {
  for (const figure of document.querySelectorAll("figure")) {
    // One at a time, so that the page can be read meanwhile, and a chart that fails takes no other with it.
    await new Promise(resume => setTimeout(resume));
    await draw(figure).catch(console.error);
  }
  document.body.dataset.drawn = "all";
})();
