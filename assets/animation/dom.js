// Text only ever enters the page as text, because vertex names come from users' files.

export const $ = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function markCurrent(parent, isCurrent) {
  for (const [k, child] of [...parent.children].entries()) {
    child.setAttribute("aria-current", isCurrent(k));
  }
}

/** A live region speaks whenever its text is set, even to the same. */
export function setText(part, text) {
  if (part.textContent !== text) part.textContent = text;
}
