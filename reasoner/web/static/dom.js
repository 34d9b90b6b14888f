// Building the page. A child that is not a node always becomes text, so no title can become markup.

function built(element, classes, parts) {
  const [first] = parts;
  const attributes = first?.constructor === Object ? parts.shift() : {};
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  if (!classes.length && !element.classList.length) element.removeAttribute("class");
  return fill(element, parts);
}

/** h("p.note", {attributes}, ...children) */
export function h(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  return built(document.createElement(tag), classes, parts);
}

export function svg(selector, ...parts) {
  const [tag, ...classes] = selector.split(".");
  return built(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, parts);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

let ids = 0;
export const newId = () => `c${++ids}`;

export function field(label, control, hint) {
  const input = control.querySelector("input") ?? control;
  input.id ||= newId();
  const note = hint && h("p.hint", { id: newId() }, hint);
  if (note) input.setAttribute("aria-describedby", note.id);
  return h("div.field", h("label", { for: input.id }, label), control, note);
}

export function textInput(value, oninput, attributes = {}) {
  const plain = { type: "text", autocomplete: "off", spellcheck: "false", dir: "auto", value: value ?? "" };
  return h("input", { ...plain, ...attributes, oninput: (event) => oninput(event.target.value) });
}

/** `choices` are pairs of a value and its label. */
export function select(choices, chosen, onchange) {
  const options = choices.map(([value, label]) => h("option", { value, selected: value === chosen }, label));
  return h("select", { onchange: (event) => onchange(event.target.value) }, options);
}

export function button(label, onclick, kind = "plain", attributes = {}) {
  return h(`button.${kind}`, { type: "button", onclick, ...attributes }, label);
}

/** Its content is built when it is first opened. */
export function disclosure(selector, summary, content, open = false) {
  const details = h(selector, { open }, h("summary", summary));
  const build = () => details.open && details.children.length === 1 && details.append(h("div.inside", content()));
  details.addEventListener("toggle", build);
  build();
  return details;
}

export const section = (title, ...content) => h("section", { "aria-label": title }, h("h2", title), content);
export const list = (selector, items, render = (item) => item) =>
  items.length > 0 && h(selector, items.map((item) => h("li", render(item))));
export const tag = (text, kind = "neutral") => h(`span.tag.${kind}`, text);
export const failure = (error) => h("p.failure", { role: "alert" }, h("strong", "Not done: "), error.message);
export const waiting = (text) => h("p.hint", text);
export const spaced = (name) => name.replaceAll("_", " ");
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function announce(text) {
  document.getElementById("announcer").textContent = text;
}
