// The dashboard around the player: its recordings, link, theme and keys. A saved file has none.

const frame = window.frameElement?.dashboard ? window.frameElement : null;
const host = frame && window.parent;
let unsavedLink = null;

/** Calls `open` with the page's own recording and settings, or with each of the dashboard's. */
export function followRecordings(open) {
  const own = (id) => document.getElementById(id).textContent;
  let shown = {};
  function look() {
    const { recording, view, opening, linked } = frame.dashboard;
    if (view !== shown.view) unsavedLink = null;
    if (view !== shown.view || recording !== shown.recording) {
      open(recording, opening, unsavedLink ?? linked);
    }
    shown = { recording, view };
  }
  if (!frame) return open(own("data"), JSON.parse(own("settings")), {});
  listen(frame, "recording", look);
  look();
}

export function writeLink(settings, defaults) {
  if (!host) return;
  const address = new URL(host.location);
  const changed = Object.entries(settings).filter(
    ([name, value]) => value !== null && value !== defaults[name],
  );
  for (const name of Object.keys(settings)) address.searchParams.delete(name);
  for (const [name, value] of changed) address.searchParams.set(name, value);
  host.history.replaceState(host.history.state, "", address);
  unsavedLink = Object.fromEntries(changed);
}

// The server hears of the link only when the visitor turns to the rest of the page, so that
// playing costs it nothing.
for (const type of ["pointermove", "pointerdown", "focusin"]) {
  listen(host?.document, type, (event) => {
    if (!unsavedLink || event.composedPath().includes(frame)) return;
    frame.dashboard.saveLink(unsavedLink);
    unsavedLink = null;
  });
}

function listen(target, type, listener) {
  target?.addEventListener(type, listener);
  addEventListener("pagehide", () => target?.removeEventListener(type, listener));
}

export function followTheme(onChange) {
  const root = document.documentElement;
  root.classList.toggle("alone", !host);
  function look() {
    let dark = matchMedia("(prefers-color-scheme: dark)").matches;
    if (frame) {
      const style = getComputedStyle(frame);
      const { color, backgroundColor } = style;
      root.dataset.lit = style.getPropertyValue("--lit-part"); // by the tour
      dark = Number(color.match(/\d+/)?.[0]) > 128;
      root.style.setProperty("--ground", backgroundColor);
    }
    if (dark !== root.classList.contains("dark")) {
      root.classList.toggle("dark", dark);
      onChange();
    }
  }
  look();
  setInterval(look, 500); // a change of theme is not announced
}

/** Keys pressed here, or on the dashboard while none of its controls has the focus.
 * Page Up and Page Down are the tour's. */
export function listenToKeys(onKey) {
  document.addEventListener("keydown", (event) => {
    const { key } = event;
    if (host && key.startsWith("Page")) host.dispatchEvent(new KeyboardEvent("keydown", { key }));
    else onKey(event);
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
