// The timeline and the controls.

import { $, element, setText } from "vbw/dom";
import {
  exportSteps,
  exportsSteps,
  fitFrame,
  followRecordings,
  followTheme,
  followVisitor,
  isServed,
  listenToKeys,
  saveFile,
  tellLesson,
  writeLink,
} from "vbw/host";
import { panelFor } from "vbw/panel";
import { arranged, unpacked } from "vbw/record";
import { shortened, showsTree } from "vbw/scene";
import { Stage } from "vbw/stage";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const LAYOUTS = [...$("#layouts").children].map(({ value }) => value);

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
const stages = [];
let data;
let defaults;
let state;
let opened; // the state at which this recording opened
let run;
let tracks;
let layouts;
let showPanel;
let request = null;

const lastStep = () => tracks[0].steps.length - 1;
const isPlaying = () => request !== null;

/** `opening` replaces the recording's defaults, and what is `linked` replaces both.
 * Playing goes on if the link `isSame` and the dashboard has only sent more of the same run. */
function open(recording, opening, linked, isSame) {
  const before = data;
  $("#data").textContent = recording;
  data = JSON.parse(recording);
  const isSameGraph = before?.title === data.title && before.nodes.length === data.nodes.length;
  if (isPlaying() && isSame && isSameGraph && before.command === data.command) return start();
  stop();
  onHover(-1);
  defaults = { ...data.defaults, ...opening };
  const given = Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => [name, linked[name] ?? value]),
  );
  state = {
    x0: data.nodes[Number(given.x0)] ? Number(given.x0) : defaults.x0,
    layout: LAYOUTS.includes(given.layout) ? given.layout : defaults.layout,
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
  for (const id of ["#save-step", "#save-page"]) $(id).hidden = !isServed();
  $("#save-picture").hidden = isServed();
  $("main").hidden = false;
  if (!isSameGraph || firstRun(before).edges.length !== firstRun(data).edges.length) {
    for (const stage of stages) stage.clear();
  }
  opened = null;
  start();
  opened = { ...state };
  showCommand();
}

const firstRun = ({ runs }) => Object.values(runs)[0];
const canStartAnywhere = () => isServed() || Object.keys(data.runs).length > 1;

/** The dashboard sends one start and the quick layouts. Until others come, these stand in. */
function start() {
  run = data.runs[state.x0] ?? firstRun(data);
  tracks = run.tracks.map((track) => unpacked(track, data, run));
  showPanel = panelFor(
    tracks.filter(({ colour }) => colour),
    run.code,
    data.looks,
  );
  while (stages.length > tracks.length) stages.pop().remove();
  while (stages.length < tracks.length) stages.push(new Stage($("#stages"), { onPick, onHover }));
  for (const [k, { name, colour }] of tracks.entries()) {
    const heading = stages[k].element.querySelector(".name");
    heading.textContent = name;
    heading.style.color = tracks[1]?.colour ? colour : "";
    stages[k].box.ariaLabel = name;
    stages[k].box.setAttribute("aria-description", run.description);
  }
  $("#step").max = lastStep();
  arrange(state.layout);
}

function arrange(layout) {
  state.layout = layout;
  const recorded = Object.keys(tracks[0].layouts);
  const name = [layout, layouts?.name, ...recorded].find((each) => recorded.includes(each));
  layouts = { name, each: tracks.map((track) => arranged(track, name, data.nodes.length)) };
  $("#stages").ariaBusy = name !== layout || run.x0 !== state.x0;
  for (const button of $("#layouts").children) {
    button.setAttribute("aria-pressed", button.value === layout);
  }
  show(state.step);
}

function show(number) {
  state.step = Math.max(Math.min(Math.round(number), lastStep()), 0);
  const milliseconds = reducedMotion.matches ? 0 : 0.6 * duration(state.step);
  for (const [k, track] of tracks.entries()) {
    const own = Math.min(state.step, track.steps.length - 1);
    const [step, layout, { nodes, looks }] = [track.steps[own], layouts.each[k], data];
    tell(stages[k].element, step, own === track.steps.length - 1);
    stages[k].show({ nodes, looks, run, track, layout, step }, layout.places[own], milliseconds);
  }
  $("#few-edges").hidden = data.looks.drawsAll || showsTree(stages[0].shown);
  showPanel(state.step);
  $("#step").value = state.step;
  $("#position").textContent = `step ${state.step}/${lastStep()}`;
  if (opened) tellLesson(Object.keys(state).filter((key) => state[key] !== opened[key]));
}

function tell(stage, { width, sentence }, isLast) {
  const offer = canStartAnywhere() ? ", or click another vertex to start there" : "";
  const hint = state.step === 0 && !isLast ? ` Press Play${offer}.` : "";
  setText(stage.querySelector(".width"), `width ${width}${isLast ? "" : " so far"}`);
  setText(stage.querySelector(".sentence"), sentence + hint);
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

const duration = (step) => run.milliseconds[step] / state.speed;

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
  // A screen reader could not keep up with steps of less than a second.
  setLive(duration(lastStep() - 1) < 1000 ? "off" : "polite");
  link();
}

function stop() {
  cancelAnimationFrame(request);
  request = null;
  $("#play").textContent = "Play";
  setLive("polite");
}

function setLive(value) {
  for (const sentence of document.querySelectorAll(".sentence")) sentence.ariaLive = value;
}

function pause() {
  stop();
  link();
}

function goTo(step) {
  stop();
  show(step);
  link();
}

function onPick(v, event) {
  if (v < 0) return;
  if (!canStartAnywhere()) return showTooltip($("#one-start").content.textContent, event);
  act(() => {
    Object.assign(state, { x0: v, step: 0 });
    onHover(-1);
    start();
  });
}

function onHover(v, shown, event) {
  $("#tooltip").hidden = true;
  if (v < 0) return;
  const { step, track, looks } = shown;
  const name = (u) => shortened(data.nodes[u].label, 40);
  const side = (u) => looks.vertices[step.look[u]].side;
  const distance = run.distances[v];
  const where = distance < 0 ? "not connected to x₀" : `distance ${distance} from x₀`;
  const green = run.edges
    .filter(([a, b], k) => !step.ends && step.edge[k] >= 0 && (a === v || b === v))
    .map(([a, b]) => a + b - v)
    .filter((w, k, all) => side(w) === "green" && w !== v && all.indexOf(w) === k);
  const listed = green.length && green.length <= 12 ? `: ${green.map(name).join(", ")}` : "";
  const [count, unit] = [step.count[v], step.ends ? "free end" : "green neighbour"];
  const counted = count === 1 ? `one ${unit}` : `${count} ${unit}s`;
  const score = track.score && side(v) === "green" ? `, ${track.score} ${step.score[v]}` : "";
  showTooltip(`Vertex ${name(v)}, ${side(v)}${score}; ${where}; ${counted}${listed}`, event);
}

function showTooltip(text, { clientX, clientY }) {
  const tooltip = Object.assign($("#tooltip"), { hidden: false, textContent: text });
  tooltip.style.left = `${Math.max(Math.min(clientX + 14, innerWidth - tooltip.offsetWidth), 0)}px`;
  tooltip.style.top = `${clientY + 14}px`;
}

/** Without the dashboard, which draws the SVG: the canvases as they are, side by side. */
function savePicture() {
  const parts = [...document.querySelectorAll(".stage canvas")];
  const { width, height } = parts[0];
  const canvas = element("canvas", { width: width * parts.length, height });
  const context = canvas.getContext("2d");
  context.fillStyle = stages[0].scene.ground;
  context.fillRect(0, 0, canvas.width, height);
  for (const [k, part] of parts.entries()) context.drawImage(part, k * width, 0);
  const name = `growth ${data.title} x0=${state.x0} step=${state.step}.png`;
  element("a", { href: canvas.toDataURL(), download: name.replace(/[^\w.=-]+/g, "_") }).click();
}

/** The dashboard makes a file of what the link says. */
function save(kind) {
  pause();
  saveFile(kind);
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
  "save-picture": savePicture,
  "save-step": () => save("svg"),
  "save-steps": saveSteps,
  "save-page": () => save("html"),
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
