// Scrolls to the part of the page that has this `key`, and stays with it while the parts around
// it load, until the visitor takes over.

export default function mount({ data: { key } }) {
  const part = document.querySelector(`.st-key-${key}`);
  const loading = new ResizeObserver(() => part.scrollIntoView());
  for (let box = part; box; box = box.parentElement) loading.observe(box);
  const stop = () => loading.disconnect();
  for (const type of ["wheel", "pointerdown", "keydown", "focusin"]) {
    addEventListener(type, stop, { capture: true, once: true });
  }
  return stop;
}
