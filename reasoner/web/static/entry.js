// Where a work is described: its title, its composer with completion, and its further facts.

import { Latest, TYPING } from "./api.js";
import { button, disclosure, field, fill, h, newId, textInput } from "./dom.js";
import { factGroups, factText, labelOf, workList } from "./facts.js";
import { pruned, state } from "./state.js";

const OWN_CONTROL = ["title", "composer"];

function composerInput(changed) {
  const menu = h("ul.menu", { role: "listbox", id: newId(), hidden: true, "aria-label": "Composers" });
  const completing = new Latest(menu);
  let active = -1;

  function offer(names) {
    const option = (name) => {
      const onmousedown = (event) => (event.preventDefault(), take(name));
      return h("li", { role: "option", id: newId(), onmousedown }, name);
    };
    fill(menu, names.map(option));
    menu.hidden = !names.length;
    input.ariaExpanded = String(!menu.hidden);
    point(-1);
  }
  function point(place) {
    active = place;
    [...menu.children].forEach((item, at) => (item.ariaSelected = String(at === place)));
    input.setAttribute("aria-activedescendant", menu.children[place]?.id ?? "");
  }
  const close = () => (completing.cancel(), offer([]));
  function take(name) {
    state.work.composer = input.value = name;
    close();
    changed(0);
  }
  function typed(text) {
    state.work.composer = text;
    const path = `composers?${new URLSearchParams({ start: text })}`;
    if (text.trim()) completing.ask(path, null, ({ composers }) => offer(composers), close, TYPING / 2);
    else close();
    changed(TYPING);
  }
  function onkeydown(event) {
    const count = menu.children.length;
    if (!count) return;
    if (event.key === "ArrowDown") point((active + 1) % count);
    else if (event.key === "ArrowUp") point((Math.max(active, 0) + count - 1) % count);
    else if (event.key === "Enter" && active >= 0) take(menu.children[active].textContent);
    else if (event.key === "Escape" || event.key === "Enter") close();
    else return;
    event.preventDefault();
  }
  const roles = { role: "combobox", "aria-autocomplete": "list", "aria-expanded": "false", "aria-controls": menu.id };
  const input = textInput(state.work.composer, typed, { ...roles, onkeydown, onblur: close });
  return h("div.completing", input, menu);
}

/** `changed` is told how long to wait for more typing. Call `redraw` after a fact is stated from elsewhere. */
export function entryForm(changed, ...panels) {
  const chips = h("ul.chips", { "aria-label": "Facts stated" });
  const panel = h("div");
  const edited = () => (drawChips(), changed(TYPING));

  function chip(label, value, remove) {
    const withdraw = () => (remove(), redraw(), panel.querySelector("summary").focus(), changed(0));
    const cross = button("×", withdraw, "quiet", { "aria-label": `Withdraw ${label.toLowerCase()}` });
    return h("li", h("span", h("b", label), " ", factText(value)), cross);
  }
  function drawChips() {
    const facts = Object.entries(pruned(state.work) ?? {}).filter(([name]) => !OWN_CONTROL.includes(name));
    const others = pruned(state.others);
    fill(
      chips,
      facts.map(([name, value]) => chip(labelOf(name), value, () => delete state.work[name])),
      others && chip("Other works", others, () => (state.others = [])),
    );
    // Facts about one work would mislead the rules about the next.
    if (chips.children.length) chips.append(h("li.afresh", button("Start a new work", afresh, "quiet")));
  }
  function afresh() {
    Object.assign(state, { work: {}, others: [] });
    redraw();
    title.focus();
    changed(0);
  }
  function redraw() {
    const hint = "Works that this one might conflict with, or that it names by id";
    const others = () => workList(state.others, "others", hint, edited);
    const form = () => [
      factGroups(state.work, edited, OWN_CONTROL),
      disclosure("details.group", "Other works in the catalogue", others, state.others.length > 0),
    ];
    const summary = ["More facts ", h("span.aside", "medium, number, key, parts, compilations, expressions")];
    fill(panel, disclosure("details.panel", summary, form, panel.firstChild?.open));
    for (const [name, input] of Object.entries(inputs)) input.value = state.work[name] ?? "";
    drawChips();
  }

  const title = textInput("", (text) => ((state.work.title = text), changed(TYPING)), { "data-first": true });
  const composer = composerInput(changed);
  const inputs = { title, composer: composer.firstChild };
  redraw();
  const line = h("div.entry-line", field("Title as found", title), field("Composer", composer));
  return { element: h("div.entry", line, chips, panel, panels), redraw };
}
