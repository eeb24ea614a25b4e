// A Plotly chart that is updated in place. st.plotly_chart builds a changed chart anew, twice.

import { drawNarrow } from "./narrow.js";

const NARROW = 0.7; // of the width for which the chart was laid out
const FAINT = "rgba(138, 143, 152, 0.2)";
const GREY = "#8a8f98";
const AXIS = { gridcolor: FAINT, linecolor: GREY, tickcolor: GREY };
const LEAST_TYPE = 13;
const LENGTHS = ["size", "standoff", "ax", "arrowwidth", "thickness"];

export default function mount({ data, parentElement }) {
  window.plotlyLoaded ??= load(data.library);
  const box = parentElement.querySelector(".chart");
  const { layout } = JSON.parse(data.figure);
  box.figure = data.figure;
  box.lastElementChild.style.height = `var(--height, calc(${layout.height}px + var(--taller, 0px)))`;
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
  sizes.observe(box.lastElementChild);
  // Plotly would zoom by a swipe. It still hears of a tap, as the browser calls that a click.
  box.addEventListener("touchstart", keepFromPlotly, { capture: true, passive: true });
  function forgetZoom() {
    box.step = (box.step ?? 0) + 1;
    draw(box);
  }
  addEventListener("tourstep", forgetZoom);
  box.ontransitionend = ({ target }) => target === box && draw(box); // a new theme: see chart.css
  return () => {
    sizes.disconnect();
    removeEventListener("tourstep", forgetZoom);
    inTurn(box, () => window.Plotly?.purge(box.firstElementChild));
    box.stop = box.figure = box.drawn = null;
  };
}

function keepFromPlotly(event) {
  event.stopPropagation();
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
  await document.fonts.ready; // texts are measured
  if (!box.figure) return;
  const { clientWidth: width, clientHeight: height } = box.lastElementChild;
  const { color, fontFamily } = getComputedStyle(box);
  const zoom = zoomOf(box);
  const wanted = [width, height, zoom, color, box.step, box.figure].join();
  if (!width || wanted === box.drawn) return;
  const figure = JSON.parse(box.figure);
  const { data, layout, config, title, plan } = figure;
  Object.assign(box, { drawn: wanted, ariaLabel: title });
  Object.assign(layout, { width, height, template: theme(box) });
  layout.uirevision += ` ${box.step}`;
  const isNarrow = width < NARROW * plan.width * (zoom || 1);
  const home = { name: "Reset axes", icon: window.Plotly.Icons.home, click: resetAxes };
  config.modeBarButtonsToAdd = [home];
  config.modeBarButtonsToRemove.push("resetScale2d");
  Object.assign(config, { doubleClick: false, displayModeBar: !isNarrow && "hover" });
  // Plotly would keep the old margins of other panels, or of a legend that is gone.
  const parts = [Object.keys(layout), layout.showlegend, isNarrow].join();
  const plot = box.firstElementChild;
  if (parts !== box.parts) window.Plotly.purge(plot);
  box.parts = parts;
  // An old one would scale the texts while they are measured.
  for (const svg of plot.querySelectorAll(".main-svg")) svg.removeAttribute("viewBox");
  if (isNarrow) await drawNarrow(plot, figure, fontFamily);
  else {
    if (zoom) enlarge([data, layout], zoom);
    keepNamesApart(layout);
    await window.Plotly.react(plot, { data, layout, config });
    await makeRoomForNames(plot, figure.toolbar);
  }
  box.style.minHeight = isNarrow ? `${plot.layout.height}px` : "";
  // So that the print styles can scale it
  for (const svg of plot.querySelectorAll(".main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${width} ${plot.layout.height}`);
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
async function makeRoomForNames(plot, toolbar) {
  const ends = [...plot.querySelectorAll(".annotation")].map(
    (it) => it.getBoundingClientRect().right,
  );
  const excess = Math.max(...ends) + toolbar - plot.getBoundingClientRect().right;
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
