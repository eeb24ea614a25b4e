// A Plotly chart that stays on the page. Streamlit calls this again, on the same root, for new data.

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
  if (!data.figure || box.figure === data.figure) return box.stop;
  box.figure = data.figure;
  box.ariaLabel = data.title;
  if (!box.stop) watch(box);
  else if (box.getBoundingClientRect().top < innerHeight) draw(box);
  else setTimeout(draw, 200, box); // after those in sight
  return box.stop;
}

async function load(address) {
  // Asking for a range stops the server from compressing, which on one machine only takes time.
  const headers = location.hostname === "localhost" ? { Range: "bytes=0-" } : {};
  const response = await fetch(address, { headers, cache: "force-cache" });
  if (!response.ok) throw new Error(response.statusText);
  const src = URL.createObjectURL(await response.blob());
  await new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

function watch(box) {
  const sizes = new ResizeObserver(() => draw(box));
  sizes.observe(box);
  box.ontransitionend = ({ target }) => target === box && draw(box); // a new theme: see page.css
  box.stop = () => {
    sizes.disconnect();
    window.Plotly?.purge(box.firstElementChild);
  };
}

async function draw(box) {
  try {
    await window.plotlyLoaded;
  } catch {
    box.textContent = "The chart could not be loaded; reload the page.";
    return;
  }
  if (!box.clientWidth) return; // hidden, or gone
  const { data, layout, config } = JSON.parse(box.figure);
  Object.assign(layout, { width: box.clientWidth, height: box.clientHeight, template: theme(box) });
  config.modeBarButtonsToAdd = document.fullscreenEnabled ? [FULL_SCREEN] : [];
  window.Plotly.react(box.firstElementChild, { data, layout, config });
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
