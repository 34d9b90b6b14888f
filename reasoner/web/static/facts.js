// The form for a work's facts, made from the work schema. Each control changes its work in place.

import { about } from "./api.js";
import { button, capitalized, disclosure, field, fill, h, select, spaced, textInput } from "./dom.js";
import { pruned } from "./state.js";

export const labelOf = (name) => (name === "id" ? "Id" : capitalized(spaced(name)));
const NEAR = { part_of: ["title", "number"], written_for: ["title", "composer"], others: ["title", "composer"] };
const nearFacts = (name) => NEAR[name] ?? ["title", "number"];

/** Every group of facts, but for those that already have a control nearby. */
export function factGroups(work, changed, shown) {
  return Object.entries(about.facts).map(([title, all]) => {
    const fields = all.filter(({ name }) => !shown.includes(name));
    const stated = fields.some(({ name }) => pruned(work[name]) !== undefined);
    const controls = () => h("div.facts", fields.map((one) => control(work, one, changed)));
    return disclosure("details.group", title, controls, stated);
  });
}

function control(work, { name, kind, about: hint, values }, changed) {
  const set = (value) => ((work[name] = value), changed());
  const label = labelOf(name);
  if (kind === "work") return related(work, name, hint, changed);
  if (kind === "works") return workList((work[name] ??= []), name, hint, changed);
  if (kind === "choice") {
    const choices = [["", "not stated"], ...values.map((value) => [value, spaced(value)])];
    return field(label, select(choices, work[name], set), hint);
  }
  if (kind === "texts") return lines(label, [work[name] ?? []].flat(), set, `${hint}. One to a line.`);
  if (kind === "mapping") {
    const pairs = Object.entries(work[name] ?? {}).map((pair) => pair.join("="));
    const pair = (line) => line.match(/([^=]*)=?(.*)/).slice(1).map((part) => part.trim());
    return lines(label, pairs, (texts) => set(Object.fromEntries(texts.map(pair))), `${hint}. One name=value to a line.`);
  }
  return field(label, textInput(work[name], set, kind === "number" ? { inputmode: "numeric" } : {}), hint);
}

function lines(label, texts, set, hint) {
  const oninput = (event) => set(event.target.value.split("\n"));
  return field(label, h("textarea", { rows: 2, spellcheck: "false", oninput }, texts.join("\n")), hint);
}

function nested(work, name, legend, changed, remove) {
  const near = nearFacts(name);
  const inputs = near.map((fact) => field(labelOf(fact), textInput(work[fact], (text) => ((work[fact] = text), changed()))));
  const stated = Object.keys(pruned(work) ?? {}).some((fact) => !near.includes(fact));
  return h(
    "fieldset.nested",
    h("legend", legend),
    h("div.near", inputs, button("Remove", remove, "quiet", { "aria-label": `Remove ${legend.toLowerCase()}` })),
    disclosure("details.group", "More about it", () => factGroups(work, changed, near), stated),
  );
}

function related(work, name, hint, changed) {
  const box = h("div.whole-row");
  const label = labelOf(name);
  const become = (value) => () => {
    work[name] = value;
    draw();
    box.querySelector("input, button").focus();
    changed();
  };
  function draw() {
    const other = work[name];
    if (!other) fill(box, button(`${label}…`, become({})), h("p.hint", hint.replace(/: its id.*/, "")));
    else if (typeof other === "object") fill(box, nested(other, name, label, changed, become(undefined)));
    else fill(box, field(label, textInput(other, (id) => ((work[name] = id), changed())), "The id of another work"));
  }
  draw();
  return box;
}

export function workList(works, name, hint, changed) {
  const box = h("div.whole-row");
  function draw() {
    const rows = works.map((item, place) => {
      const work = typeof item === "object" ? item : (works[place] = { [/^\d{1,3}$/.test(item) ? "number" : "title"]: item });
      const remove = () => (works.splice(place, 1), draw(), adding.focus(), changed());
      return nested(work, name, `${labelOf(name)}: entry ${place + 1}`, changed, remove);
    });
    fill(box, rows, adding, h("p.hint", hint));
  }
  const adding = button(`Add to ${spaced(name)}`, () => {
    works.push({});
    draw();
    box.children[works.length - 1].querySelector("input").focus();
  });
  draw();
  return box;
}

/** A fact's value in a few words. */
export function factText(value) {
  if (Array.isArray(value)) return value.length > 3 ? `${value.length} entries` : value.map(factText).join("; ");
  if (typeof value !== "object") return spaced(String(value));
  return value.title ?? value.number ?? Object.entries(value).map(([name, one]) => `${name} ${factText(one)}`).join(", ");
}
