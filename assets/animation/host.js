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
  if (!frame?.dashboard.keepsLink) return;
  const address = new URL(host.location);
  const changed = Object.entries(settings).filter(
    ([name, value]) => value !== null && value !== defaults[name],
  );
  for (const name of Object.keys(settings)) address.searchParams.delete(name);
  for (const [name, value] of changed) address.searchParams.set(name, value);
  host.history.replaceState(host.history.state, "", address);
  unsavedLink = Object.fromEntries(changed);
}

/** Whether the dashboard can draw a range of steps, and the way to ask it. */
export const exportsSteps = () => Boolean(frame?.dashboard.exportsSteps);
export function exportSteps(changed) {
  frame.dashboard.saveLink({ ...changed, export: true });
  unsavedLink = null; // sent again, it would redraw the dialog under the visitor's hand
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
    }
    root.classList.toggle("dark", dark);
    if (root.className !== before) onChange();
  }
  look();
  setInterval(look, 500); // a change of theme is not announced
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
  listen(host, "clicker", ({ detail }) => step(detail));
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
