// The lesson's page. It stands in for the dashboard: it mounts the same components, with the data
// that vbw_core/lesson/web_page.py computed ahead.

import ruleCards from "vbw/cards";
import chart from "vbw/chart";
import one_step from "vbw/one_step";
import player from "vbw/player";
import puzzle from "vbw/puzzle";
import tour from "vbw/tour";

const $ = (selector) => document.querySelector(selector);
const lesson = JSON.parse($("#lesson").textContent);
const COMPONENTS = {
  tour: { mount: tour, parent: "#card" },
  puzzle: { mount: puzzle, isolated: true },
  player: { mount: mountPlayer, isolated: true },
  cards: { mount: ruleCards, isolated: true, parent: "#cards" },
  chart: { mount: chart, className: "st-key-chart-trajectories" },
  one_step: { mount: one_step, isolated: true, className: "st-key-one-step" },
};
const mounted = {};
let shown = {}; // the card
let onPlayerMove;
let openings = 0; // of the player, which starts afresh at each
window.plotlyLoaded = Promise.resolve();

/** Each move is one entry in the history, as on the dashboard. */
function go(id, answer = null, stays = {}) {
  if (!Object.hasOwn(lesson.steps, id)) return;
  history.pushState({ answer, stays }, "", `${location.href.split("#")[0]}#${id}`);
  showStep(id, answer, stays);
}

function showStep(id, answer, stays) {
  const state = lesson.steps[id].at(answer === null ? 0 : -1);
  const { cards, lighting, sliders, views, fixedInPlayer } = state;
  const places = sliders.map(({ key, values, start }) =>
    Object.hasOwn(stays, key) ? values.indexOf(stays[key]) : start,
  );
  function showCard(card) {
    shown = { ...card, answer };
    show("tour", shown);
  }
  function showView() {
    const k = sliders.reduce((sum, { values }, i) => sum * values.length + places[i], 0);
    const view = lesson.views[views[k]];
    onPlayerMove = (keys) => {
      const hasMoved = cards[k].hasMoved || keys.some((key) => fixedInPlayer.includes(key));
      if (hasMoved !== shown.hasMoved) showCard({ ...cards[k], hasMoved });
    };
    showCard(cards[k]);
    for (const name of ["player", "puzzle", "cards", "chart", "one_step"]) show(name, view[name]);
    for (const name of ["above", "below", "finding"]) $(`#${name}`).innerHTML = view[name] ?? "";
  }
  const move = (i) => (place) => {
    places[i] = place;
    showView();
  };
  $("#lighting").textContent = lighting;
  $("#sliders").replaceChildren(...sliders.map((one, i) => slider(one, places[i], move(i))));
  showView();
}

/** Mounts a component, gives it new data or, without data, takes it away. */
function show(name, data) {
  if (!data) {
    mounted[name]?.box.remove();
    mounted[name]?.stop?.();
    delete mounted[name];
    return;
  }
  const { mount, parent = "#figure", isolated, className = `st-key-${name}` } = COMPONENTS[name];
  if (!mounted[name]) {
    const box = Object.assign(document.createElement("div"), { className });
    const root = isolated ? box.attachShadow({ mode: "open" }) : box;
    root.innerHTML = `<style>${lesson.parts[name].css}</style>${lesson.parts[name].html}`;
    $(parent).append(box);
    mounted[name] = { box, root };
  }
  const setTriggerValue = () => {}; // there is no server to tell
  mounted[name].stop = mount({ data, parentElement: mounted[name].root, setTriggerValue, go });
}

function mountPlayer({ data: given, parentElement, setTriggerValue }) {
  const data = { ...given, recording: lesson.recordings[given.recording] };
  const frame = parentElement.querySelector("iframe");
  if (!frame.srcdoc) frame.isReachable = Boolean(frame.contentDocument);
  if (!frame.isReachable) frame.srcdoc = standalonePlayer(data);
  else if (!frame.srcdoc) frame.srcdoc = lesson.player;
  const view = ++openings;
  player({ data: { ...data, view, keepsLink: false }, parentElement, setTriggerValue });
}

/** In a site's sandbox, a frame cannot be handed anything, so its page must hold the recording. */
function standalonePlayer({ recording, linked }) {
  const page = new DOMParser().parseFromString(lesson.player, "text/html");
  const given = Object.entries(linked).filter(([, value]) => value !== null);
  page.querySelector("#data").textContent = recording;
  page.querySelector("#settings").textContent = JSON.stringify(Object.fromEntries(given));
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

function slider({ key, label, texts }, start, onMove) {
  const box = Object.assign(document.createElement("label"), { className: `st-key-${key}` });
  box.innerHTML = `<span></span><b></b><input type="range" max="${texts.length - 1}" value="${start}">`;
  const [name, value, input] = box.children;
  name.textContent = label;
  function tell() {
    input.ariaValueText = texts[input.value];
    value.textContent = texts[input.value];
  }
  input.oninput = () => {
    tell();
    onMove(input.valueAsNumber);
  };
  tell();
  return box;
}

function followAddress() {
  const id = location.hash.slice(1);
  const { answer = null, stays = {} } = history.state ?? {};
  showStep(Object.hasOwn(lesson.steps, id) ? id : lesson.first, answer, stays);
}

addEventListener("message", ({ source, data }) => {
  const isPlayers = source === mounted.player?.root.querySelector("iframe").contentWindow;
  if (isPlayers && data.vbwMoved) onPlayerMove(data.vbwMoved);
});
addEventListener("popstate", followAddress);
followAddress();
