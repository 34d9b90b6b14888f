// Why not this heading? What blocks it, and the least that would give it.

import { Latest } from "../api.js";
import { capitalized, disclosure, failure, field, fill, h, list, tag, textInput, waiting } from "../dom.js";
import { citation } from "../headings.js";
import { setAmendment, setOption } from "../settings.js";
import { link, save, state, stateFact, subject } from "../state.js";

/** The choices in words, and a link that makes them: a fact is stated, and a setting goes to the second side. */
export function choiceLink(choices) {
  function made() {
    const [work, against] = structuredClone([state.work, state.settings]);
    for (const { kind, name, value } of choices) {
      if (kind === "fact") stateFact(work, name, value);
      else if (kind === "option") setOption(against, name, value !== "no");
      else if (kind === "amendment") setAmendment(against, name, value !== "no");
      else against[kind] = name;
    }
    return link({ work, ...(choices.some(({ kind }) => kind !== "fact") && { against }) });
  }
  const text = choices.map((choice) => choice.text).join("; ");
  return h("span.choices", `${text}. `, h("a", { href: made(), "aria-label": `Try it: ${text}` }, "Try it"));
}

function attempt({ instruction, rule, text, absent, conditions }) {
  const condition = ({ met, exception, text }) => [
    met ? tag(exception ? "Not so" : "✓ Met") : tag(exception ? "✗ Blocks" : "✗ Fails", "bad"),
    " ",
    h("span", capitalized(text)),
  ];
  const tested = conditions.filter(({ met }) => met !== null);
  const blocking = [...(absent ? [[tag("✗ Not in force", "bad"), " ", h("span", capitalized(absent))]] : []), ...tested.filter(({ met }) => !met).map(condition)];
  const passed = tested.filter(({ met }) => met);
  const rest = passed.length > 0 && disclosure("details.branch", "Conditions that are met", () => list("ul.notes", passed, condition));
  return h("div.cited", citation(instruction, rule), h("div", text, list("ul.notes", blocking), rest));
}

function difference({ element, wanted, actual, did, could }) {
  const quoted = (text) => (text ? h("span.serif", `“${text}”`) : "none");
  const part = (title, attempts) => attempts.length > 0 && h("div", h("h4", title), attempts.map(attempt));
  return [
    h("h3", `The ${element} differs: `, quoted(wanted), " is wanted, and the rules give ", quoted(actual), "."),
    h("div.halves", part("What stands comes from", did), part("These rules could give it", could)),
  ];
}

function answer({ differences, repairs }) {
  if (!differences.length) return h("p.verdict", "The rules give this heading, apart from any capitals and punctuation.");
  const least = repairs.length
    ? [h("h3", "The least that would give it"), list("ul.plain", repairs, ({ choices }) => choiceLink(choices))]
    : h("h3", "No small change of facts, options or edition gives that heading.");
  return [differences.map(difference), h("div.verdict", least)];
}

export function whyNot() {
  const result = h("div.why-not", { "aria-live": "polite" });
  const asking = new Latest(result);
  function ask() {
    if (!state.wanted.trim()) return asking.cancel(), fill(result);
    fill(result, waiting("Working…"));
    asking.ask("why-not", { ...subject(), wanted: state.wanted }, (found) => fill(result, answer(found)), (error) => fill(result, failure(error)));
  }
  const input = textInput(state.wanted, (text) => ((state.wanted = text), save()), { class: "serif" });
  const onsubmit = (event) => (event.preventDefault(), ask());
  const form = h("form.blanks", { onsubmit }, field("The heading that you expected under the first rules", input), h("button.primary", "Why not?"));
  return { element: [form, result], ask };
}
