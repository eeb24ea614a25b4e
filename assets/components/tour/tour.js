// The tour's card, from `card` in vbw_core/lesson/tour.py.
// It can `go` to a step and an answer. The lesson's web page brings its own way to do that.

import { followLitPart } from "./lit_part.js";

const SHOW_ME = 0;
const CONTROLS =
  "input, select, textarea, [role=slider], [role=radio], [role=combobox], [role=option]";

export default function mount({ data, parentElement: root, go = throughHistory(data) }) {
  const $ = (selector) => root.querySelector(selector);
  const isAsking = Boolean(data.question) && data.answer === null;
  const back = () => data.back && go(data.back);
  const next = () => (isAsking ? go(data.id, SHOW_ME) : go(data.next));

  if (data.paths && data.paths[data.id] !== data.path) {
    // A link named the step on another page. Its entry is replaced, or Back would return to it.
    visit(addressOf(data, data.id, location.search), "replaceState");
  }
  $("section").classList.toggle("presenting", Boolean(data.presenting));
  followLitPart($("section"), data);
  $("h1").textContent = data.title;
  $("#words").innerHTML = data.words;
  $("section").classList.toggle("moved", data.hasMoved);
  $("#moved").hidden = !data.hasMoved;
  $("#restore").onclick = () => go(data.id, data.answer);
  $("#asking").hidden = !data.question || data.hasMoved;
  $("#question").innerHTML = data.question;
  $("#choices").replaceChildren(...data.choices.map((html, k) => choice(data, html, k + 1, go)));
  const position = Object.assign(new Option(`Step ${data.position}`), { hidden: true });
  $("select").replaceChildren(position, ...data.chapters.map(chapter));
  position.selected = true;
  $("select").onchange = ({ target }) => {
    target.blur(); // or the arrow keys would stay with it
    go(target.value);
  };
  Object.assign($("#back"), { onclick: back, disabled: !data.back });
  $("#next").onclick = next;
  $("#next").textContent = isAsking ? "Show me" : data.next ? "Next" : "Finish";
  $("#leave").onclick = () => go(null);

  function onKey(event) {
    const inControl = event.composedPath()[0].matches?.(CONTROLS);
    const arrows = inControl ? {} : { ArrowLeft: back, ArrowRight: next };
    const action = { PageUp: back, PageDown: next, ...arrows }[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }
  root.stop?.(); // Streamlit calls this function again, on the same root, for new data
  addEventListener("keydown", onKey, true);
  root.stop = () => removeEventListener("keydown", onKey, true);
  return () => root.isConnected || root.stop(); // only once it has left the page: see chart.js
}

/** On the dashboard, each move is one entry in the history. No step means leaving the tour. */
function throughHistory(data) {
  return (id, answer = null) => {
    const given = Object.entries({ tour: id, answer }).filter(([, value]) => value !== null);
    if (id === data.id && answer !== data.answer) given.push(...Object.entries(data.stays));
    const query = new URLSearchParams([...given, ...Object.entries(data.takenAlong)]);
    visit(addressOf(data, id ?? data.id, query), "pushState");
  };
}

function addressOf({ path, paths }, id, query) {
  const folders = location.pathname.split("/").filter(Boolean);
  if ([path, ...Object.values(paths)].includes(folders.at(-1))) folders.pop(); // a page's name
  const address = new URL(`/${[...folders, paths[id]].join("/")}`, location.href);
  address.search = query;
  return address.href;
}

/** Streamlit follows the address when it hears of a move in the history. */
function visit(address, how) {
  if (address === location.href) return; // a second click, before the first has been answered
  history[how](null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
}

function choice({ id, answer, right }, html, number, go) {
  const button = Object.assign(document.createElement("button"), { type: "button" });
  const mark = number === right ? "right" : number === answer ? "wrong" : "";
  button.innerHTML = html;
  button.disabled = answer !== null;
  button.className = answer === null ? "" : mark;
  button.onclick = () => go(id, number);
  return button;
}

function chapter({ title, steps }, k) {
  const group = Object.assign(document.createElement("optgroup"), { label: `${k + 1}. ${title}` });
  group.append(...steps.map((step) => new Option(step.title, step.id)));
  return group;
}
