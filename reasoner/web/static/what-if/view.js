// What if: one work under two sets of rules, side by side.

import { Latest } from "../api.js";
import { announce, failure, fill, h, list, section, waiting } from "../dom.js";
import { entryForm } from "../entry.js";
import { examples } from "../examples.js";
import { causeText, differingElements, heading, marked, notes } from "../headings.js";
import { otherSettings, settingsForm } from "../settings.js";
import { link, save, state, subject } from "../state.js";
import { choiceLink, whyNot } from "./why-not.js";

function sideCard({ answers }, other, mark) {
  const one = (answer) => (answer.error ? failure(new Error(answer.error)) : [h("div.ruled", heading(answer, other.answers, mark)), notes(answer)]);
  return h("article.card", answers.map(one));
}

function difference({ before, after, causes }) {
  const elements = differingElements(before.answers, after.answers);
  const differs = causes.length > 0 || elements.length > 0;
  const verdict = differs ? `What differs: ${elements.join(", ") || "the order or the punctuation"}.` : "Both give the same heading.";
  announce(verdict);
  const cause = (one) => causeText(one, one.side === "after" ? state.against : state.settings);
  return h("div.verdict", h("h2", verdict), list("ul.plain", causes, cause));
}

function editionTable({ editions }) {
  const rows = editions.map(({ edition, access_points: points }, place) => {
    const earlier = editions[place - 1]?.access_points ?? points;
    const same = place > 0 && String(earlier) === String(points);
    const href = link({ against: { ...state.settings, edition, with: [], without: [] } });
    return h("tr", h("th", { scope: "row" }, h("a", { href }, edition)), h("td", same ? h("span.hint", "the same") : marked(points, earlier, "ins")));
  });
  return h("table.lines", h("tbody", rows));
}

function alternativeList({ alternatives }) {
  const present = alternatives[0].access_points;
  const one = ({ access_points: points, choices }) => [
    marked(points, present, "ins"),
    choices.length ? choiceLink(choices) : h("span.hint", "As things stand"),
  ];
  return list("ul.lines", alternatives, one);
}

export function whatIfView() {
  state.against ??= otherSettings(state.settings);
  const [first, second, verdict, editions, alternatives, empty] = Array.from({ length: 6 }, () => h("div"));
  const requests = { compare: new Latest(verdict), editions: new Latest(editions), alternatives: new Latest(alternatives) };
  const wanting = whyNot();
  const side = (title, card, settings) => h("section.side", { "aria-label": title }, h("h2", title), settingsForm(settings, update), card);
  const further = h(
    "div",
    section("Why not this heading?", wanting.element),
    h("div.halves", section("In each edition", editions), section("Every heading that the first rules permit", alternatives)),
  );
  let explored = "";

  function show(body, sides) {
    fill(first, sideCard(sides.before, sides.after, "del"));
    fill(second, sideCard(sides.after, sides.before, "ins"));
    fill(verdict, difference(sides));
    further.hidden = false;
    // The rest does not depend on the second side.
    if (explored === (explored = JSON.stringify(body))) return;
    for (const [name, region, render] of [["editions", editions, editionTable], ["alternatives", alternatives, alternativeList]]) {
      fill(region, waiting("Working…"));
      requests[name].ask(name, body, (found) => fill(region, render(found)), (error) => fill(region, failure(error)), 200);
    }
    wanting.ask();
  }

  function clear(...content) {
    [first, second].forEach((card) => fill(card));
    fill(verdict, content);
    further.hidden = true;
  }

  function update(delay = 0) {
    save();
    const body = subject();
    fill(empty, !body && examples());
    if (!body) return requests.compare.cancel(), clear();
    requests.compare.ask("compare", { ...body, against: state.against }, (sides) => show(body, sides), (error) => clear(failure(error)), delay);
  }

  clear();
  update();
  const sides = h("div.halves.sides", side("First rules", first, state.settings), side("Second rules", second, state.against));
  return [entryForm(update).element, h("div.comparison", sides, verdict), further, empty];
}
