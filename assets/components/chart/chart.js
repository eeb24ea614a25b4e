// A Plotly chart that is updated in place. st.plotly_chart builds a changed chart anew, twice.

const NARROW = 560; // pixels
const FAINT = "rgba(138, 143, 152, 0.2)";
const GREY = "#8a8f98";
const AXIS = { gridcolor: FAINT, linecolor: GREY, tickcolor: GREY, title: { font: { size: 15 } } };
const FULL_SCREEN = {
  name: "Full screen",
  icon: {
    width: 8,
    height: 8,
    path: "M0 0h3v1H1v2H0zM8 0v3H7V1H5V0zM8 8H5V7h2V5h1zM0 8V5h1v2h2v1z",
  },
  click: (plot) =>
    document.fullscreenElement ? document.exitFullscreen() : plot.parentNode.requestFullscreen(),
};

export default function mount({ data, parentElement }) {
  window.plotlyLoaded ??= load(data.library);
  const box = parentElement.querySelector(".chart");
  const { layout, columns } = JSON.parse(data.figure);
  box.figure = data.figure;
  box.style.height = `calc(${layout.height}px + var(--taller, 0px))`;
  box.classList.toggle("abreast", columns > 1);
  box.stop ??= watch(box); // Streamlit calls this function again, on the same box, for new data
  draw(box);
  return box.stop;
}

function load(src) {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

function watch(box) {
  const sizes = new ResizeObserver(() => draw(box));
  sizes.observe(box);
  box.ontransitionend = ({ target }) => target === box && draw(box); // a new theme: see chart.css
  return () => {
    sizes.disconnect();
    inTurn(box, () => window.Plotly?.purge(box.firstElementChild));
    box.stop = box.figure = box.drawn = null;
  };
}

/** One at a time: Plotly fails if a chart is purged while it is being drawn. */
function inTurn(box, work) {
  box.turn = (box.turn ?? Promise.resolve()).then(work, work);
}

function draw(box) {
  inTurn(box, () => drawNow(box));
}

async function drawNow(box) {
  try {
    await window.plotlyLoaded;
  } catch {
    box.textContent = "The chart could not be loaded; reload the page.";
    return;
  }
  const { clientWidth: width, clientHeight: height, figure } = box;
  const ink = getComputedStyle(box).color;
  const wanted = [width, height, ink, figure].join();
  if (!width || !figure || wanted === box.drawn) return;
  const { data, layout, config, title } = JSON.parse(figure);
  Object.assign(box, { drawn: wanted, ariaLabel: title });
  Object.assign(layout, { width, height, template: theme(box) });
  if (width < NARROW) namesIntoLegend(data, layout);
  const home = { name: "Reset axes", icon: window.Plotly.Icons.home, click: resetAxes };
  config.modeBarButtonsToAdd = document.fullscreenEnabled ? [home, FULL_SCREEN] : [home];
  config.modeBarButtonsToRemove.push("resetScale2d");
  config.doubleClick = false;
  // Plotly would keep the old margins of other panels, or of a legend that is gone.
  const parts = [Object.keys(layout), layout.showlegend].join();
  if (parts !== box.parts) window.Plotly.purge(box.firstElementChild);
  box.parts = parts;
  const plot = await window.Plotly.react(box.firstElementChild, { data, layout, config });
  // So that the print styles can scale it
  for (const svg of plot.querySelectorAll(".main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }
  plot.removeAllListeners("plotly_doubleclick");
  plot.on("plotly_doubleclick", () => resetAxes(plot));
}

/** A margin of names would leave a phone no room for the lines. */
function namesIntoLegend(data, layout) {
  const named = data.filter((trace) => trace.meta);
  if (!named.length) return;
  for (const trace of named) Object.assign(trace, { showlegend: true, legendgroup: trace.name });
  layout.annotations = layout.annotations.filter((text) => !text.name);
  layout.margin.r = 10;
  layout.margin.b += 19 * named.length;
  layout.showlegend = true;
  Object.assign(layout.legend, { xref: "container", x: 0, maxheight: 0.6 });
}

/** Plotly's own reset would go back to the axes of the first figure that it drew here. */
function resetAxes(plot) {
  const { layout } = JSON.parse(plot.parentNode.figure);
  const axes = Object.keys(layout).filter((name) => name.includes("axis"));
  const ranges = axes.map((name) => [`${name}.range`, layout[name].range]);
  window.Plotly.relayout(plot, Object.fromEntries(ranges));
}

function theme(box) {
  const { color, backgroundColor: ground, fontFamily: family } = getComputedStyle(box);
  return {
    layout: {
      font: { color, family },
      paper_bgcolor: ground,
      plot_bgcolor: ground,
      xaxis: { ...AXIS, showgrid: false },
      yaxis: AXIS,
      hoverlabel: { bgcolor: ground, bordercolor: GREY, font: { color, family } },
      modebar: { bgcolor: ground, color: GREY, activecolor: color },
    },
  };
}
