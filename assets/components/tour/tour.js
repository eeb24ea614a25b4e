// The tour's card, from `card` in vbw_core/lesson/tour.py.
// It can `go` to a step and an answer, with the moved settings that `stay`, as those do that a
// question was asked of. The lesson's web page brings its own way to go.

import { followLitPart } from "./lit_part.js";

const SHOW_ME = 0;
const CONTROLS =
  "input, select, textarea, [role=slider], [role=radio], [role=combobox], [role=option]";

export default function mount({ data, parentElement: root, go = throughHistory(data) }) {
  const $ = (selector) => root.querySelector(selector);
  const isAsking = Boolean(data.question) && data.answer === null;
  const isOver = !data.next && !isAsking;
  window.vbwTour ??= { left: new Map() }; // each page of the dashboard has a card of its own
  const kept = window.vbwTour;
  kept.left.set(data.id, [data.answer, data.stays]); // to which Back returns

  function move(by) {
    if (by > 0 && isAsking) go(data.id, SHOW_ME, data.stays);
    else if (by > 0 && data.next) go(data.next);
    else if (by < 0 && data.answer !== null) go(data.id, null, data.stays);
    else if (by < 0 && data.back) go(data.back, ...(kept.left.get(data.back) ?? []));
    else if (by < 0 && data.presenting) go(null);
  }

  /** On the dashboard, assets/components/clicker takes the press, and calls `move` in its turn. */
  function press(by) {
    if (dispatchEvent(new CustomEvent("tour-press", { detail: by, cancelable: true }))) move(by);
  }
  const [back, next] = [() => press(-1), () => press(1)];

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
  const noun = matchMedia("(width < 500px)").matches ? "" : "Step "; // a phone has no room for it
  const position = Object.assign(new Option(noun + data.position), { hidden: true });
  $("select").replaceChildren(position, ...data.chapters.map(chapter));
  position.selected = true;
  $("select").onchange = ({ target }) => {
    target.blur(); // or the arrow keys would stay with it
    go(target.value);
  };
  Object.assign($("#back"), { onclick: back, ariaDisabled: !data.back && data.answer === null });
  Object.assign($("#next"), { onclick: next, ariaDisabled: isOver }); // it keeps the focus so
  $("#next").textContent = isAsking ? "Show me" : isOver ? "The end" : "Next";
  $("#over").hidden = !isOver;
  $("#leave").onclick = () => go(null);
  keepFocus($("section"));

  function onKey(event) {
    const isBetweenPages = new URLSearchParams(location.search).has("tour");
    if (event.defaultPrevented || !(root.isConnected || isBetweenPages)) return;
    const inControl = event.composedPath()[0].matches?.(CONTROLS);
    const arrows = inControl ? {} : { ArrowLeft: back, ArrowRight: next };
    const action = { PageUp: back, PageDown: next, ...arrows }[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }
  removeEventListener("keydown", kept.onKey, true);
  kept.onKey = onKey;
  addEventListener("keydown", onKey, true);
  $("section").guide = { path: data.path, link: data.link, move };
  dispatchEvent(new Event("clicker-ready"));
}

/** The button with the focus may go, with its question or its page. Its heir then takes it. */
function keepFocus(card) {
  const { focused } = window.vbwTour;
  card.addEventListener("focusin", noteFocus);
  if (focused && !focused.isConnected && document.activeElement === document.body) {
    card.querySelector(focused.id === "back" ? "#back" : "#next").focus({ preventScroll: true });
  }
}

function noteFocus({ target }) {
  window.vbwTour.focused = target;
}

/** On the dashboard, each move is one entry in the history. No step means leaving the tour. */
function throughHistory(data) {
  return (id, answer = null, stays = {}) => {
    const place = id === null ? { resume: data.next ? data.id : null } : { tour: id, answer };
    const given = Object.entries({ ...place, ...stays }).filter(([, value]) => value !== null);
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

function choice({ id, answer, right, stays }, html, number, go) {
  const button = Object.assign(document.createElement("button"), { type: "button" });
  const mark = number === right ? "right" : number === answer ? "wrong" : "";
  button.innerHTML = html;
  button.disabled = answer !== null;
  button.className = answer === null ? "" : mark;
  button.onclick = () => go(id, number, stays);
  return button;
}

function chapter({ title, steps }, k) {
  const group = Object.assign(document.createElement("optgroup"), { label: `${k + 1}. ${title}` });
  group.append(...steps.map((step) => new Option(step.title, step.id)));
  return group;
}
