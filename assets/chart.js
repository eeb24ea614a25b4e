// A Plotly chart that stays on the page. It draws the figure hidden in the text beside it.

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

export default function mount({ data, parentElement: root }) {
  window.plotlyLoaded ??= load(data.library);
  const box = root.querySelector(".chart");
  const holder = box.closest("[class*=st-key-panels], [class*=st-key-lone]");
  if (holder) box.stop ??= watch(box, holder);
  return box.stop;
}

async function load(address) {
  // Asking for a range stops the server from compressing, which on one machine only takes time.
  const headers = location.hostname === "localhost" ? { Range: "bytes=0-" } : {};
  const response = await fetch(address, { headers, cache: "force-cache" });
  if (!response.ok) throw new Error(response.statusText);
  const text = await response.text(); // as a blob it would start later
  document.head.append(Object.assign(document.createElement("script"), { text }));
}

function watch(box, holder) {
  function look() {
    const figure = holder.querySelector("[data-testid=stText]")?.textContent;
    if (!figure || figure === box.figure) return;
    box.figure = figure;
    if (box.getBoundingClientRect().top < innerHeight) draw(box);
    else setTimeout(draw, 200, box); // after those in sight
  }
  const [texts, sizes] = [new MutationObserver(look), new ResizeObserver(() => draw(box))];
  texts.observe(holder, { subtree: true, childList: true, characterData: true });
  sizes.observe(box);
  box.ontransitionend = ({ target }) => target === box && draw(box); // a new theme: see page.css
  look();
  return () => {
    texts.disconnect();
    sizes.disconnect();
    window.Plotly?.purge(box.firstElementChild);
    box.stop = box.figure = box.drawn = null;
  };
}

async function draw(box) {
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
  const home = { name: "Reset axes", icon: window.Plotly.Icons.home, click: resetAxes };
  config.modeBarButtonsToAdd = document.fullscreenEnabled ? [home, FULL_SCREEN] : [home];
  config.modeBarButtonsToRemove.push("resetScale2d");
  config.doubleClick = false;
  const plot = await window.Plotly.react(box.firstElementChild, { data, layout, config });
  // So that print styles can scale it: a browser does not wait for a redraw before it prints.
  for (const svg of plot.querySelectorAll(".main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }
  plot.removeAllListeners("plotly_doubleclick");
  plot.on("plotly_doubleclick", () => resetAxes(plot));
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
