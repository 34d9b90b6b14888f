// The steps. Each opens to its rule, its facts and the exceptions considered.

import { capitalized, disclosure, h, list, tag } from "../dom.js";
import { citation } from "../headings.js";

/** The facts and earlier steps that a node rests on, and the details that lie between. */
export function grounds(node, nodes) {
  const found = { ends: [], details: [] };
  const seen = new Set(node.premises);
  for (const atom of seen) {
    const premise = nodes.get(atom);
    if (premise.kind !== "detail") found.ends.push(premise);
    else {
      found.details.push(premise);
      premise.premises.forEach((further) => seen.add(further));
    }
  }
  return found;
}

const exceptions = (node) => node.unless.map(({ text }) => [tag("Not so"), " ", h("span", capitalized(text))]);
const overridden = (node) =>
  node.overrides.map((one) => [tag("Overrides", "doubt"), " ", h("span", one.text, " ", citation(one.instruction, one.rule))]);

function branch(node, nodes) {
  const line = [node.text, " ", h("span.source", node.kind === "fact" ? node.source : node.instruction)];
  if (node.kind === "fact") return h("p.leaf", line);
  const below = () => [node.premises.map((atom) => branch(nodes.get(atom), nodes)), list("ul.notes", exceptions(node))];
  return disclosure("details.branch", line, below);
}

function inside(step, rule, nodes) {
  const node = nodes.get(step.atom);
  const { ends } = grounds(node, nodes);
  const facts = ends.filter(({ kind }) => kind === "fact");
  const row = (term, ...content) => content[0] && [h("dt", term), h("dd", content)];
  return h(
    "dl.grounds",
    row(
      "Rule",
      h("p", rule.paraphrase, " ", citation(`More on ${step.instruction}`, rule.instruction)),
      h("pre", rule.clauses.join("\n")),
      h("p.source", `${step.rule}, in ${step.place}`),
    ),
    row("Facts", list("ul.plain", facts, (fact) => [fact.text, " ", h("span.source", fact.source)])),
    row("Earlier steps", list("ul.plain", ends.filter((end) => !facts.includes(end)), (end) => [end.text, " ", h("span.source", end.instruction)])),
    row("Exceptions considered", list("ul.notes", [...overridden(node), ...exceptions(node)]) || "This rule has none."),
    row("Whole proof", node.premises.length > 0 && node.premises.map((atom) => branch(nodes.get(atom), nodes))),
  );
}

export function stepList({ steps, proof, rules }) {
  const nodes = new Map(proof.map((node) => [node.atom, node]));
  const shown = new Map();
  const items = steps.map((step, place) => {
    const previous = steps[place - 1];
    const summary = [
      h("span.number", step.instruction),
      " ",
      h("span", step.text, " ", step.title !== previous?.title && h("span.serif.standing", step.title)),
    ];
    shown.set(step.atom, disclosure("details.step", summary, () => inside(step, rules[step.rule], nodes)));
    return h("li", step.work && step.work !== previous?.work && h("p.whose", step.work), shown.get(step.atom));
  });
  function open(atom) {
    const details = shown.get(atom);
    details.open = true;
    details.firstChild.focus();
  }
  return { element: h("ol.steps", items), open };
}
