// The tour's card, from `card` in vbw_core/lesson/tour.py. It asks to `go` to a step and an answer.

const SHOW_ME = 0;
const CONTROLS = "input, select, textarea, [role=slider], [role=radio], [role=combobox]";

export default function mount({ data, parentElement: root, setTriggerValue }) {
  const $ = (selector) => root.querySelector(selector);
  const go = (id, answer = null) => setTriggerValue("go", { id, answer });
  const isAsking = Boolean(data.question) && data.answer === null;
  const back = () => data.back && go(data.back);
  const next = () => (isAsking ? go(data.id, SHOW_ME) : go(data.next));

  $("section").classList.toggle("presenting", Boolean(data.presenting));
  $("h1").textContent = data.title;
  $("#words").innerHTML = data.words;
  $("#asking").hidden = !data.question;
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
