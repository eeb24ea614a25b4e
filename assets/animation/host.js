// The dashboard around the player: its recordings, link, theme and keys. A saved file has none.

const frame = window.frameElement?.dashboard ? window.frameElement : null;
const host = frame && window.parent;
let shown = {}; // the recording, the lesson's view and the link's values, as the player shows them
let written = null; // the values that the player has put in the address, and their text there
let isServerBehind = false;
let openedOn = null; // the path of the page that sent the recording

/** Calls `open` with the page's own recording and settings, or with each of the dashboard's. */
export function followRecordings(open) {
  const own = (id) => document.getElementById(id).textContent;
  function look() {
    const { recording, view, opening, linked } = frame.dashboard;
    // While the address stands as the player wrote it, the server's values may be older.
    if (written?.text !== addressText(linked)) written = null;
    const values = written?.values ?? linked;
    const wanted = { recording, view, values: JSON.stringify(values) };
    if (Object.keys(wanted).some((key) => wanted[key] !== shown[key])) {
      open(recording, opening, values, wanted.values === shown.values);
    }
    shown = wanted;
  }
  if (!frame) return open(own("data"), JSON.parse(own("settings")), {});
  function receive() {
    look();
    openedOn = host.location.pathname;
    host.dispatchEvent(new Event("clicker-ready"));
  }
  listen(frame, "recording", receive);
  listen(host, "popstate", () => {
    isServerBehind = false; // Streamlit sends it the address on this event
    if (frame.dashboard.keepsLink) look();
  });
  receive();
}

function addressText(values) {
  const query = new URLSearchParams(host.location.search);
  return JSON.stringify(Object.keys(values).map((name) => query.get(name)));
}

/** Puts the player's `settings` in the address, as a new entry of the history if it `isAction`. */
export function writeLink(settings, defaults, isAction = false) {
  if (!frame?.dashboard.keepsLink) return;
  const { linked, assumed } = frame.dashboard; // the tour's step supplies what is `assumed`
  const address = new URL(host.location);
  const values = {};
  for (const name of Object.keys(linked)) {
    values[name] = settings[name] === defaults[name] ? null : settings[name];
    const isImplied =
      name in assumed ? String(settings[name]) === assumed[name] : values[name] === null;
    if (isImplied) address.searchParams.delete(name);
    else address.searchParams.set(name, settings[name] ?? "");
  }
  const isNew = `${address.searchParams}` !== `${new URLSearchParams(host.location.search)}`;
  if (isNew) host.history[isAction ? "pushState" : "replaceState"]({}, "", address);
  written = { values, text: addressText(values) };
  shown.values = JSON.stringify(values);
  isServerBehind ||= isNew;
  if (isAction) tellServer();
}

/** The lesson's page has no link to watch, and hears which settings have moved since opening. */
export function tellLesson(moved) {
  if (!isServed() && window.parent !== window) window.parent.postMessage({ vbwMoved: moved }, "*");
}

function tellServer() {
  if (isServerBehind) host.dispatchEvent(new PopStateEvent("popstate"));
}

/** The server hears of a step only when the visitor turns to the rest of the page, so that
 * playing costs it nothing. `beforeAction` is the last chance to put the step in the address. */
export function followVisitor(beforeAction) {
  for (const type of ["pointermove", "pointerdown", "focusin"]) {
    listen(host?.document, type, (event) => {
      if (event.composedPath().includes(frame)) return;
      if (type !== "pointermove") beforeAction();
      tellServer();
    });
  }
}

/** Whether a server stands behind the player, to record other starts and to make files. */
export const isServed = () => Boolean(frame?.dashboard.keepsLink);
export function saveFile(kind) {
  tellServer();
  frame.dashboard.save(kind);
}

/** Whether the dashboard can draw a range of steps, and the way to ask it. */
export const exportsSteps = () => Boolean(frame?.dashboard.exportsSteps);
export function exportSteps() {
  const address = new URL(host.location);
  address.searchParams.set("export", "on");
  host.history.pushState({}, "", address);
  isServerBehind = true;
  tellServer();
}

function listen(target, type, listener) {
  target?.addEventListener(type, listener);
  addEventListener("pagehide", () => target?.removeEventListener(type, listener));
}

export function followTheme(onChange) {
  const root = document.documentElement;
  root.classList.toggle("alone", !host);
  function look() {
    const before = root.className;
    let dark = matchMedia("(prefers-color-scheme: dark)").matches;
    if (frame) {
      const style = getComputedStyle(frame);
      const { color, backgroundColor } = style;
      const least = style.getPropertyValue("--present") && style.getPropertyValue("font-size");
      root.classList.toggle("presented", Boolean(least));
      root.style.fontSize = least;
      root.dataset.lit = style.getPropertyValue("--lit-part"); // by the tour
      dark = Number(color.match(/\d+/)?.[0]) > 128;
      root.style.setProperty("--ground", backgroundColor);
      root.style.fontFamily = style.fontFamily;
    }
    root.classList.toggle("dark", dark);
    if (root.className !== before) onChange();
  }
  look();
  setInterval(look, 500); // a change of theme is not announced
  borrowTypefaces();
  document.fonts.addEventListener("loadingdone", onChange);
}

/** A frame does not inherit the page's fonts. Each is fetched only if it is used. */
function borrowTypefaces() {
  for (const sheet of host?.document.styleSheets ?? []) {
    if (!sheet.href?.startsWith(host.origin)) continue;
    for (const rule of sheet.cssRules) {
      if (!(rule instanceof host.CSSFontFaceRule)) continue;
      const absolute = (_, path) => `url("${new URL(path, sheet.href)}")`;
      document.styleSheets[0].insertRule(rule.cssText.replace(/url\("(.*?)"\)/g, absolute));
    }
  }
}

/** Keys pressed here, or on the dashboard while none of its controls has the focus.
 * The keys of Present and of the tour go to the dashboard, which may send a clicker's step back. */
export function listenToKeys(onKey) {
  const step = (by) => document.getElementById(by > 0 ? "forward" : "back").click();
  document.addEventListener("keydown", (event) => {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (key.startsWith("Page")) event.preventDefault();
    if (host && /^(Page.*|Escape|p)$/i.test(key)) {
      const passed = { key, altKey, ctrlKey, metaKey, cancelable: true };
      host.dispatchEvent(new KeyboardEvent("keydown", passed));
    } else if (key.startsWith("Page")) step(key === "PageDown" ? 1 : -1);
    else onKey(event);
  });
  listen(host, "clicker", ({ detail }) => {
    if (openedOn !== host.location.pathname) return; // this player is leaving, or not yet open
    const { value, max } = document.getElementById("step");
    detail.moved = value !== (detail.by > 0 ? max : "0");
    if (detail.moved) step(detail.by);
  });
  listen(host?.document, "keydown", (event) => {
    if (event.target.matches("body, section")) onKey(event);
  });
}

/** On a phone the parts stand one above the other, and the frame grows to hold them. */
export function fitFrame() {
  if (!frame) return;
  new ResizeObserver(() => {
    const stacked = getComputedStyle(document.querySelector("main")).display === "flex";
    frame.style.minHeight = stacked ? `${document.body.scrollHeight}px` : "";
  }).observe(document.body);
}
