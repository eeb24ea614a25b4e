// The frame of the animation. The other end is assets/animation/host.js.

export default function mount({ data, parentElement, setTriggerValue }) {
  const frame = parentElement.querySelector("iframe");
  frame.style.height = `calc(${data.height}px + var(--taller, 0px))`;
  frame.dashboard = { ...data, saveLink: (values) => setTriggerValue("link", values) };
  if (frame.src) frame.dispatchEvent(new Event("recording"));
  else frame.src = data.address;
}
