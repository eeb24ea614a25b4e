// The button and the keys that `switch` Present on and off.

const TYPING = "textarea, [role=combobox], input:not([type=range], [type=checkbox], [type=radio])";

export default function mount({ data: { on }, parentElement: root, setTriggerValue }) {
  function toggle() {
    setTriggerValue("switch", !on);
    if (on && document.fullscreenElement) document.exitFullscreen();
    else if (!on) document.documentElement.requestFullscreen?.().catch(() => {}); // it may be denied
  }

  function onKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const isTyping = event.composedPath()[0].matches?.(TYPING);
    if ((event.key.toLowerCase() === "p" && !isTyping) || (event.key === "Escape" && on)) toggle();
  }

  const button = root.querySelector("button");
  button.textContent = on ? "Leave (Esc)" : "Present";
  button.title = on ? "" : "Large, for a projector (P)";
  button.onclick = toggle;
  root.listening?.abort(); // Streamlit calls this function again, on the same root, for new data
  const listening = new AbortController();
  const { signal } = listening;
  root.listening = listening;
  addEventListener("keydown", onKey, { capture: true, signal });
  // In full screen the browser keeps Esc to itself.
  const onScreen = () => on && !document.fullscreenElement && setTriggerValue("switch", false);
  document.addEventListener("fullscreenchange", onScreen, { signal });
  return () => root.isConnected || root.listening.abort(); // only once it has left: see chart.js
}
