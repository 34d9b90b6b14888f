// The open questions, as controls that state a fact.

import { about } from "../api.js";
import { button, capitalized, field, h, section, spaced, textInput } from "../dom.js";
import { labelOf } from "../facts.js";
import { state, stateFact } from "../state.js";

// One question asks for any of these, and each is a fact of its own.
const ASKED_TOGETHER = { opus: ["serial", "opus", "index"] };

function choices(question, stated) {
  return question.values.map((value) => {
    const outcome = question.outcomes.find((one) => one.value === value);
    const effect = outcome ? h("span.serif", outcome.access_points.join(" | ")) : h("span.hint", value === question.assumed ? "as assumed" : "");
    const choose = () => (stateFact(state.work, question.fact, value), stated());
    return button([h("b", capitalized(spaced(value))), " ", effect], choose, "outcome");
  });
}

function blanks(question, stated) {
  const last = question.fact.split(".").pop();
  const path = question.fact.slice(0, -last.length);
  const typed = {};
  function onsubmit(event) {
    event.preventDefault();
    for (const [name, text] of Object.entries(typed)) {
      stateFact(state.work, path + name, about.fields[name]?.kind === "texts" ? [text] : text);
    }
    stated();
  }
  const inputs = (ASKED_TOGETHER[last] ?? [last]).map((name) => field(labelOf(name), textInput("", (text) => (typed[name] = text))));
  return h("form.blanks", { onsubmit }, inputs, h("button.plain", "Answer"));
}

export function questionList(questions, stated) {
  // The composer has a control at the top of the page.
  const open = questions.filter(({ fact }) => fact !== "composer").sort((a, b) => !a.values.length - !b.values.length);
  const one = (question) => h("fieldset.question", h("legend", question.text), (question.values.length ? choices : blanks)(question, stated));
  return open.length > 0 && section("Open questions", open.map(one));
}
