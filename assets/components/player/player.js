// The frame of the animation. The other end is assets/animation/host.js.

export default function mount({ data, parentElement, setTriggerValue }) {
  const frame = parentElement.querySelector("iframe");
  frame.style.height = `var(--height, calc(${data.height}px + var(--taller, 0px)))`;
  frame.dashboard = { keepsLink: true, save: (kind) => setTriggerValue("save", kind), ...data };
  if (frame.src || frame.srcdoc) frame.dispatchEvent(new Event("recording"));
  else frame.src = data.address;
}
