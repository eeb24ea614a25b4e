// A Plotly chart that is updated in place. st.plotly_chart builds a changed chart anew, twice.

const NARROW = 560; // pixels
const FAINT = "rgba(138, 143, 152, 0.2)";
const GREY = "#8a8f98";
const AXIS = { gridcolor: FAINT, linecolor: GREY, tickcolor: GREY };
const LEAST_TYPE = 13;
const LENGTHS = ["size", "standoff", "ax", "arrowwidth", "thickness"];

export default function mount({ data, parentElement }) {
  window.plotlyLoaded ??= load(data.library);
  const box = parentElement.querySelector(".chart");
  const { layout, columns } = JSON.parse(data.figure);
  box.figure = data.figure;
  box.style.height = `var(--height, calc(${layout.height}px + var(--taller, 0px)))`;
  box.classList.toggle("abreast", columns > 1);
  box.zoomedAxes = () => zoomedAxes(box); // for the Export button
  box.stop ??= watch(box); // Streamlit calls this function again, on the same box, for new data
  draw(box);
  // Streamlit also cleans up after a call that a newer one overtook, while the box is in use.
  return () => box.isConnected || box.stop?.();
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
  const zoom = zoomOf(box);
  const wanted = [width, height, zoom, getComputedStyle(box).color, figure].join();
  if (!width || !figure || wanted === box.drawn) return;
  const { data, layout, config, title } = JSON.parse(figure);
  Object.assign(box, { drawn: wanted, ariaLabel: title });
  layout.template = theme(box);
  if (width < NARROW) namesIntoLegend(data, layout);
  if (zoom) enlarge([data, layout], zoom);
  Object.assign(layout, { width, height });
  keepNamesApart(layout);
  const home = { name: "Reset axes", icon: window.Plotly.Icons.home, click: resetAxes };
  config.modeBarButtonsToAdd = [home];
  config.modeBarButtonsToRemove.push("resetScale2d");
  config.doubleClick = false;
  // Plotly would keep the old margins of other panels, or of a legend that is gone.
  const parts = [Object.keys(layout), layout.showlegend].join();
  if (parts !== box.parts) window.Plotly.purge(box.firstElementChild);
  box.parts = parts;
  const plot = await window.Plotly.react(box.firstElementChild, { data, layout, config });
  await makeRoomForNames(plot);
  // So that the print styles can scale it
  for (const svg of plot.querySelectorAll(".main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }
  plot.removeAllListeners("plotly_doubleclick");
  plot.on("plotly_doubleclick", () => resetAxes(plot));
}

/** In Present, the factor that makes the least type as large as the page's. Otherwise 0. */
function zoomOf(box) {
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  return (getComputedStyle(box).getPropertyValue("--present") * 0.875 * rem) / LEAST_TYPE;
}

/** Every length in pixels, in place. Lines grow by more than the rest. */
function enlarge(part, zoom, name = "") {
  for (const [key, value] of Object.entries(part)) {
    if (value && typeof value === "object") enlarge(value, zoom, key);
    else if (/font$/i.test(name) && key === "size") part[key] = Math.max(value, LEAST_TYPE) * zoom;
    else if (name === "line" && key === "width") part[key] *= 1.25 * zoom;
    else if (name === "margin" || LENGTHS.includes(key)) part[key] *= zoom;
  }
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

/** The names were spread for the chart's usual height, and a low window has less. */
function keepNamesApart({ annotations, yaxis, height, margin }) {
  const names = annotations.filter((text) => text.name && text.ax && text.ayref === "y");
  const pixel = (yaxis.range[1] - yaxis.range[0]) / (height - margin.t - margin.b);
  names.sort((a, b) => b.ay - a.ay);
  for (const [k, name] of names.entries()) {
    const step = 2.6 * name.font.size * pixel;
    name.ay = Math.min(name.ay, k ? names[k - 1].ay - step : yaxis.range[1] - step / 4);
  }
}

/** The margin is a guess, which a wider font can pass. */
async function makeRoomForNames(plot) {
  const ends = [...plot.querySelectorAll(".annotation")].map(
    (it) => it.getBoundingClientRect().right,
  );
  const excess = Math.max(...ends) - plot.getBoundingClientRect().right;
  if (excess > 1 && plot.layout.annotations.some((text) => text.name)) {
    await window.Plotly.relayout(plot, { "margin.r": plot.layout.margin.r + excess + 4 });
  }
}

/** Plotly's own reset would go back to the axes of the first figure that it drew here. */
function resetAxes(plot) {
  const { layout } = JSON.parse(plot.parentNode.figure);
  const axes = Object.keys(layout).filter((name) => name.includes("axis"));
  const ranges = axes.map((name) => [`${name}.range`, layout[name].range]);
  window.Plotly.relayout(plot, Object.fromEntries(ranges));
}

/** For each panel, the ends of those of its axes that the visitor has moved. */
function zoomedAxes(box) {
  const shown = box.firstElementChild?.layout;
  const panels = [];
  for (const [name, axis] of Object.entries(shown ? JSON.parse(box.figure).layout : {})) {
    const [, letter, number] = name.match(/^([xy])axis(\d*)$/) ?? [];
    if (!letter) continue;
    const [k, ends] = [(number || 1) - 1, shown[name]?.range ?? axis.range];
    const slack = 1e-6 * (axis.range[1] - axis.range[0]);
    panels[k] ??= {};
    if (ends.some((end, i) => Math.abs(end - axis.range[i]) > slack)) panels[k][letter] = ends;
  }
  return panels;
}

function theme(box) {
  const { color, backgroundColor: ground, fontFamily: family } = getComputedStyle(box);
  return {
    layout: {
      font: { color, family },
      paper_bgcolor: ground,
      plot_bgcolor: ground,
      xaxis: { ...AXIS, title: { font: { size: 15 } }, showgrid: false },
      yaxis: { ...AXIS, title: { font: { size: 15 } } },
      hoverlabel: { bgcolor: ground, bordercolor: GREY, font: { color, family, size: 13 } },
      modebar: { bgcolor: ground, color: GREY, activecolor: color },
    },
  };
}
