// Plays the data of vbw_core/figures/trajectories/panel.py, and marks the moment on the chart beside it.

const PLAY_MS = 9000;
const BAR_REM = 3.2;
const TANGENT_PIXELS = 55;
const MOST_NAMED_BARS = 12;
const CHART = ".st-key-chart-trajectories .js-plotly-plot";

export default function mount({ data, parentElement: root, setTriggerValue }) {
  const $ = (selector) => root.querySelector(selector);
  const followed = data.bars.find(({ key }) => key === data.followed);
  const peers = data.bars.filter((bar) => bar.group === followed.group);
  const tallest = Math.max(...peers.flatMap((bar) => bar.shares));
  const moment = $("#moment");
  let request = null;
  let mark = () => {};

  function show() {
    const t = (data.t.at(-1) * moment.valueAsNumber) / moment.max;
    const now = interpolation(data.t, t);
    // Rounded first, so that the numbers shown add up.
    const chances = data.events.map(({ chance }) => Number(now(chance).toFixed(3)));
    const total = (change) =>
      chances.reduce((sum, chance, k) => sum + (data.events[k].change === change ? chance : 0), 0);
    const slope = total(1) - total(-1);
    $("#time").value = `t = ${t.toPrecision(2)}`;
    for (const [k, bar] of data.bars.entries()) showBar($("#bars").children[k], now(bar.shares));
    $("#picture").innerHTML = picture(data, total(1), total(-1));
    const totalNow = (_, name) => now(data.totals[name]).toPrecision(3);
    $("#note").textContent = data.note.replace(/\{(\w)\}/g, totalNow);
    $("tbody").innerHTML = data.events.map((event, k) => eventRow(event, chances[k])).join("");
    $("#sum").innerHTML =
      `Average change: <span>${total(1).toFixed(3)} − ${total(-1).toFixed(3)} = ` +
      `<b>${signed(slope)}</b></span> That is the <b>slope</b> drawn on ${followed.name}.`;
    mark = () => markChart(followed.key, t, now(followed.shares), slope);
    mark();
  }

  function fit() {
    const isPresented = Boolean(getComputedStyle($("section")).getPropertyValue("--present"));
    $("section").classList.toggle("brief", data.brief || isPresented);
    $("section").classList.toggle("presented", isPresented);
  }

  function showBar({ children: [number, bar] }, share) {
    number.textContent = shortShare(share, tallest);
    bar.style.height = `${BAR_REM * Math.min(share / tallest, 1)}rem`;
    bar.className = share > tallest ? "cut" : "";
  }

  function pause() {
    cancelAnimationFrame(request);
    request = null;
    $("#play").textContent = "Play";
  }

  function play() {
    const done = (moment.valueAsNumber / moment.max) % 1;
    const began = performance.now() - done * PLAY_MS;
    $("#play").textContent = "Pause";
    (function tick() {
      moment.value = (moment.max * (performance.now() - began)) / PLAY_MS;
      show();
      request = requestAnimationFrame(tick);
      if (moment.value === moment.max) pause();
    })();
  }

  $("#play").onclick = () => (request === null ? play() : pause());
  moment.oninput = () => {
    pause();
    show();
  };
  $("#bars").innerHTML = data.bars.map((bar) => barButton(bar, bar === followed)).join("");
  $("#bars").className = data.bars.length > MOST_NAMED_BARS ? "crowded" : "";
  $("#bars").onclick = ({ target }) => {
    if (target.closest("button")) setTriggerValue("curve", target.closest("button").value);
  };
  $("section").classList.toggle("of-run", data.ofRun);
  const heading = data.measure === "chance" ? "The chances" : "The average numbers";
  $("h2").textContent = `${heading} of gaining and losing in ${followed.name}, in one step`;
  $("#measure").textContent = data.measure;
  $("#equation").innerHTML = data.equation && `So <b>${data.equation}</b>`;
  root.stop?.(); // Streamlit calls this function again, on the same root, for new data
  pause();
  show();
  fit();
  // The chart is drawn, resized, zoomed and presented without a word to us.
  const watch = setInterval(() => {
    fit();
    mark();
  }, 150);
  root.stop = () => {
    clearInterval(watch);
    cancelAnimationFrame(request);
    document.querySelector(`${CHART} .moment`)?.remove();
  };
  return () => root.isConnected || root.stop(); // only once it has left the page: see chart.js
}

/** A function that gives any sampled quantity's value at time t. */
function interpolation(times, t) {
  const after = times.findIndex((time) => time >= t);
  const k = after < 0 ? times.length - 1 : Math.max(after, 1);
  const share = (t - times[k - 1]) / (times[k] - times[k - 1]) || 0;
  return (values) => values[k - 1] + share * (values[k] - values[k - 1]);
}

function signed(number) {
  return `${number < -1e-9 ? "−" : "+"}${Math.abs(number).toFixed(3)}`;
}

function shortShare(share, tallest) {
  if (tallest < 0.005 && share < 0.5) return share < tallest / 200 ? "0" : share.toExponential(0);
  return share.toFixed(3).replace(/^-?0/, "");
}

function barButton({ key, name, colour }, pressed) {
  return `<button type="button" value="${key}" title="${name}" aria-pressed="${pressed}">
    <small></small><i style="background: ${colour}"></i><span>${name}</span></button>`;
}

function eventRow({ text, change, formula }, chance) {
  return `<tr><td>${text}</td><td>${change > 0 ? "+1" : "−1"}</td>
    <td>${formula ? `${formula} =` : ""}</td><td><b>${chance.toFixed(3)}</b></td></tr>`;
}

/** The class above, the followed one and the class below, with the flow between them. */
function picture({ chain, ends }, gain, loss) {
  const vertices = chain.map((one, k) => (one ? vertex(one, 45 + 125 * k, ends) : ""));
  const arrow = (x, text) => `<text x="${x}" y="20">${text}</text>
    <path d="M${x - 30} 28h60l-7 -4m7 4l-7 4" fill="none" stroke="currentcolor"/>`;
  if (chain[0]) vertices.push(arrow(107, `in ${gain.toFixed(3)}`));
  if (chain[2]) vertices.push(arrow(233, `out ${loss.toFixed(3)}`));
  return vertices.join("");
}

function vertex({ name, ends, colour }, x, what) {
  const stubs = Array.from({ length: ends }, (_, k) => {
    const angle = (k - (ends - 1) / 2) * Math.min(0.8, 6.28 / ends);
    return `M${x} 28l${24 * Math.sin(angle)} ${-24 * Math.cos(angle)}`;
  });
  return `<path d="${stubs.join("")}" stroke="${colour}" stroke-width="2.5"/>
    <circle cx="${x}" cy="28" r="14" fill="${colour}"/>
    <text x="${x}" y="32" fill="#fff" font-weight="700">${name}</text>
    <text x="${x}" y="62" class="ends">${ends} ${what}${ends === 1 ? "" : "s"}</text>`;
}

/** A line at time t through every panel, and the tangent, on a layer of our own over Plotly's. */
function markChart(key, t, share, slope) {
  const plot = document.querySelector(CHART);
  if (!plot?.data) return;
  const name = `${key[0]}<sub>${key.slice(1)}</sub>`;
  const trace = plot.data.find((one) => one.name.includes(name));
  const origin = plot.getBoundingClientRect();
  const shapes = [...plot.querySelectorAll(".nsewdrag")].map((area) => {
    const box = area.getBoundingClientRect();
    const [, xName, yName] = area.dataset.subplot.match(/(x\d*)(y\d*)/);
    const [xAxis, yAxis] = [xName, yName].map((id) => plot.layout[`${id[0]}axis${id.slice(1)}`]);
    const across = box.width / (xAxis.range[1] - xAxis.range[0]);
    const up = box.height / (yAxis.range[1] - yAxis.range[0]);
    const x = (t - xAxis.range[0]) * across;
    let marks = `<path d="M${x} 0V${box.height}" opacity="0.35"/>`;
    const log = yAxis.type === "log";
    if (trace?.yaxis === yName && (share > 0 || !log)) {
      const y = box.height - ((log ? Math.log10(share) : share) - yAxis.range[0]) * up;
      const angle = Math.atan2(-(log ? slope / share / Math.LN10 : slope) * up, across);
      const [dx, dy] = [TANGENT_PIXELS * Math.cos(angle), TANGENT_PIXELS * Math.sin(angle)];
      marks += `<path class="tangent" d="M${x - dx} ${y - dy}L${x + dx} ${y + dy}" stroke-width="0.14rem"/>
        <circle cx="${x}" cy="${y}" r="0.25rem" fill="currentcolor"/>`;
    }
    return `<svg x="${box.x - origin.x}" y="${box.y - origin.y}" width="${box.width}"
      height="${box.height}" stroke="currentcolor">${marks}</svg>`;
  });
  const layer = plot.querySelector(".moment") ?? plot.appendChild(document.createElement("div"));
  const html = `<svg width="100%" height="100%">${shapes.join("")}</svg>`;
  if (layer.drawn !== html)
    Object.assign(layer, { className: "moment", innerHTML: html, drawn: html });
}
