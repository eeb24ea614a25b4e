// The timeline and the controls.

import { $, download, element } from "vbw/dom";
import { adjacency, layersAround } from "vbw/graph";
import { bestTrack, greedyCode, greedyTracks, vertexByVertexTrack } from "vbw/greedy";
import {
  exportSteps,
  exportsSteps,
  fitFrame,
  followRecordings,
  followTheme,
  followVisitor,
  listenToKeys,
  writeLink,
} from "vbw/host";
import { LAYOUTS } from "vbw/layouts";
import { lookAheadCode, lookAheadTrack } from "vbw/look_ahead";
import { pairingCode, pairingTrack, startedFrom, undoneEdges } from "vbw/pairing";
import { panelFor } from "vbw/panel";
import { sideOf } from "vbw/scene";
import { stepPicture } from "vbw/snapshot";
import { Stage } from "vbw/stage";
import { counted, gainText, shortened } from "vbw/words";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const SLOW_MS = 1400; // a frame that explains something, at speed 1
const GROWTH_MS = 25_000; // all the single steps together, at most

const untouchedPage = document.documentElement.cloneNode(true);
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const stages = [];
let data;
let defaults;
let state;
let world;
let tracks;
let layouts;
let showPanel;
let request = null;

const lastStep = () => tracks[0].frames.length - 1;
const isPlaying = () => request !== null;

/** `opening` replaces the recording's defaults, and what is `linked` replaces both. */
function open(recording, opening, linked) {
  stop();
  onHover(-1);
  $("#data").replaceWith(dataElement(recording));
  data = JSON.parse(recording);
  defaults = { ...data.defaults, ...opening };
  const given = Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, linked[name] ?? value]),
  );
  state = {
    x0: data.nodes[Number(given.x0)] ? Number(given.x0) : defaults.x0,
    layout: Object.hasOwn(LAYOUTS, given.layout) ? given.layout : defaults.layout,
    step: Number(given.step) || 0,
    speed: Number(given.speed) || 1,
  };
  const speeds = [...new Set([...SPEEDS, state.speed])].sort((a, b) => a - b);
  $("#speed").replaceChildren(
    ...speeds.map((value) =>
      element("option", { value, selected: value === state.speed }, `${value}×`),
    ),
  );
  document.title = `Growth: ${data.title}`;
  $("#command").hidden = !data.command;
  $("#save-steps").hidden = !exportsSteps();
  $("#few-edges").hidden = data.sparse;
  $("main").hidden = false;
  for (const stage of stages) stage.clear();
  start();
  showCommand();
}

function dataElement(recording) {
  // A vertex's name must not end the element in a saved page.
  const text = recording.replaceAll("<", "\\u003c");
  return element("script", { id: "data", type: "application/json" }, text);
}

function start() {
  const { x0 } = state;
  const goal = data.half ? "n/2" : "cn";
  const graph = data.pairing ? startedFrom(data, x0) : data;
  const [from, to] = data.pairing ? undoneEdges(data) : [0, 0];
  const neighbours = adjacency(
    graph.nodes.length,
    graph.edges.filter((_, k) => k < from || k >= to),
  );
  world = { ...graph, neighbours, x0 };
  const { running, code } = replayed(goal);
  tracks = data.best ? [...running, bestTrack(data, neighbours)] : running;
  showPanel = panelFor(running, code, data.colours);
  while (stages.length > tracks.length) stages.pop().remove();
  while (stages.length < tracks.length) stages.push(new Stage($("#stages"), { onPick, onHover }));
  $("#step").max = lastStep();
  arrange(state.layout);
}

/** The tracks that move, and the first one's pseudo-code. */
function replayed(goal) {
  const { neighbours, x0 } = world;
  if (data.pairing) return { running: [pairingTrack(world, x0)], code: pairingCode(goal) };
  if (data.lookAhead) {
    const running = [lookAheadTrack(data, neighbours, x0)];
    if (data.greedy) running.push(vertexByVertexTrack(data, neighbours, x0));
    return { running, code: lookAheadCode(goal) };
  }
  return { running: greedyTracks(data, neighbours, x0), code: greedyCode(goal) };
}

function arrange(layout) {
  state.layout = layout;
  layouts = tracks.map(({ frames }) => LAYOUTS[layout](world, frames));
  for (const button of $("#layouts").children) {
    button.setAttribute("aria-pressed", button.value === layout);
  }
  show(state.step);
}

function show(step) {
  state.step = Math.max(Math.min(Math.round(step), lastStep()), 0);
  const compared = tracks.filter(({ colour }) => colour).length > 1;
  for (const [k, track] of tracks.entries()) {
    const { frames, colour } = track;
    const own = Math.min(state.step, frames.length - 1);
    const places = layouts[k].placesAt(own);
    stages[k].show(world, track, frames[own], layouts[k], places, !reducedMotion.matches);
    stages[k].element.querySelector(".name").style.color = compared ? colour : "";
  }
  showPanel(state.step);
  $("#step").value = state.step;
  $("#position").value = `step ${state.step}/${lastStep()}`;
}

function link() {
  writeLink(settings(), defaults);
  showCommand();
}

/** A `change` that is an entry in the browser's history. The entry before it keeps its step. */
function act(change) {
  link();
  change();
  writeLink(settings(), defaults, true);
  showCommand();
}

function settings() {
  const atStart = state.step === 0 && defaults.step === null;
  return { ...state, step: atStart ? null : state.step };
}

function showCommand() {
  const changed = Object.entries(settings()).filter(([key, value]) => value !== data.defaults[key]);
  const flags = changed.map(([name, value]) => `--${name} ${value}`);
  $("#command").textContent = [data.command, ...flags, "--output growth.html"].join(" ");
}

function duration(step) {
  const single = tracks.some(
    ({ frames }) => frames[step]?.brief || frames[step]?.pointed?.length > 1,
  );
  return (single ? Math.min(GROWTH_MS / lastStep(), 1100) : SLOW_MS) / state.speed;
}

function play() {
  cancelAnimationFrame(request);
  if (state.step === lastStep()) show(0);
  let shownAt = performance.now();
  function tick(now) {
    let { step } = state;
    shownAt = Math.max(shownAt, now - duration(step) - 100); // a hidden tab does not rush to catch up
    for (; step < lastStep() && now - shownAt >= duration(step); step++) shownAt += duration(step);
    request = requestAnimationFrame(tick);
    if (step !== state.step) show(step);
    if (step === lastStep()) pause();
  }
  request = requestAnimationFrame(tick);
  $("#play").textContent = "Pause";
  link();
}

function stop() {
  cancelAnimationFrame(request);
  request = null;
  $("#play").textContent = "Play";
}

function pause() {
  stop();
  link();
}

function goTo(step) {
  show(step);
  pause();
}

function onPick(v) {
  if (v < 0) return;
  act(() => {
    Object.assign(state, { x0: v, step: 0 });
    onHover(-1);
    start();
  });
}

function onHover(v, frame, event) {
  const tooltip = $("#tooltip");
  tooltip.hidden = v < 0;
  if (v < 0) return;
  const name = (u) => shortened(world.nodes[u].label, 40);
  const distance = layersAround(world.neighbours, state.x0).findIndex((layer) => layer.includes(v));
  const where = distance < 0 ? "not connected to x₀" : `distance ${distance} from x₀`;
  const green = world.neighbours[v].filter((w) => !frame.red[w]);
  const listed = green.length && green.length <= 12 ? `: ${green.map(name).join(", ")}` : "";
  const detail = frame.stubs
    ? counted(frame.open[v], "free end")
    : counted(green.length, "green neighbour") + listed;
  const gain = frame.gains && !frame.red[v] ? `, gain ${gainText(frame.gains[v])}` : "";
  tooltip.textContent = `Vertex ${name(v)}, ${sideOf(frame, v)}${gain}; ${where}; ${detail}`;
  tooltip.style.left = `${Math.max(Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth), 0)}px`;
  tooltip.style.top = `${event.clientY + 14}px`;
}

function fileName(ending) {
  const offsets = data.greedy && `offset=${data.greedy.map(({ offset }) => offset).join("-")}`;
  const process = [data.pairing && "pairing", data.lookAhead && "look-ahead", offsets];
  return `growth ${data.title} ${process.filter(Boolean).join(" ")} x0=${state.x0}${ending}`;
}

function savePage() {
  untouchedPage.querySelector("#data").replaceWith($("#data").cloneNode(true));
  untouchedPage.querySelector("#settings").textContent = JSON.stringify({ ...state, step: null });
  download(fileName(".html"), "text/html", `<!doctype html>\n${untouchedPage.outerHTML}`);
}

function saveStep() {
  const name = fileName(` step=${state.step}`);
  download(`${name}.svg`, "image/svg+xml", stepPicture(stages, name));
}

/** The dashboard draws these, in a dialog that a full screen would hide. */
function saveSteps() {
  pause();
  if (document.fullscreenElement) document.exitFullscreen();
  exportSteps();
}

const actions = {
  play: () => (isPlaying() ? pause() : play()),
  back: () => goTo(state.step - 1),
  forward: () => goTo(state.step + 1),
  restart: () => goTo(0),
  "save-step": saveStep,
  "save-steps": saveSteps,
  "save-page": savePage,
  "full-screen": () =>
    document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen(),
};
const keys = {
  " ": actions.play,
  ArrowLeft: actions.back,
  ArrowRight: actions.forward,
  Home: actions.restart,
  End: () => goTo(lastStep()),
  f: actions["full-screen"],
};

for (const [id, action] of Object.entries(actions)) $(`#${id}`).addEventListener("click", action);
document.addEventListener("click", ({ target }) => {
  if (!target.closest("summary, #command")) $("details").open = false;
});
$("#full-screen").hidden = !document.fullscreenEnabled;
$("#step").addEventListener("input", ({ target }) => goTo(target.valueAsNumber));
for (const button of $("#layouts").children) {
  button.addEventListener("click", () => act(() => arrange(button.value)));
}
$("#speed").addEventListener("change", ({ target }) => {
  act(() => Object.assign(state, { speed: Number(target.value) }));
});
listenToKeys((event) => {
  if (event.key === " " && event.target.matches("summary")) return;
  if (!data || !keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  keys[event.key]();
});

followTheme(() => data && show(state.step));
followRecordings(open);
followVisitor(() => isPlaying() && link());
fitFrame();
