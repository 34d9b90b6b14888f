// The title's words, marked by how they were read. Each can be corrected.

import { button, field, fill, h, select, spaced, textInput } from "../dom.js";
import { ownerOf, state } from "../state.js";

// By kind of phrase: its label, and the family that shares its colour.
const KINDS = {
  type: ["type", "type"],
  medium: ["medium", "medium"],
  key: ["key", "key"],
  serial: ["serial no.", "numeric"],
  opus: ["opus no.", "numeric"],
  index: ["index no.", "numeric"],
  cardinal: ["number", "numeric"],
  ordinal: ["number", "numeric"],
  roman: ["number", "numeric"],
  date: ["date", "numeric"],
  link: ["words"],
  and: ["conjunction"],
  praise: ["epithet"],
  size: ["epithet"],
  owner: ["name"],
};

function correction(path, phrase, stated, close) {
  let word = phrase.words.reduce((longest, one) => (one.length > longest.length ? one : longest));
  function correct(meaning) {
    const work = ownerOf(state.work, path.split("."));
    const rest = [work.read_as ?? []].flat().filter((entry) => !entry.startsWith(`${word}=`));
    work.read_as = [...rest, `${word}=${meaning}`];
    stated();
  }
  const meaning = textInput("", () => {}, { required: true });
  const onsubmit = (event) => (event.preventDefault(), correct(meaning.value.trim()));
  const onkeydown = (event) => event.key === "Escape" && close();
  return h(
    "form.correction",
    { onsubmit, onkeydown, "aria-label": `Correct the reading of ${phrase.text}` },
    field("Word", select(phrase.words.map((one) => [one, one]), word, (chosen) => (word = chosen))),
    field("Read it as", meaning),
    h("div.actions", h("button.plain", "Correct"), button("It is an ordinary word", () => correct("word")), button("Cancel", close, "quiet")),
    h("p.hint", "Give the usual spelling or the English term: pavan for Pauin, say."),
  );
}

function oneTitle({ path, source, text, phrases }, stated) {
  const editor = h("div");
  // The server counts characters, where JavaScript would count halves of some.
  const characters = [...text];
  const marks = phrases.map((phrase, place) => {
    const [label, family = "ordinary"] = KINDS[phrase.kind] ?? [spaced(phrase.kind)];
    const after = characters.slice(phrase.end, phrases[place + 1]?.start).join("").trim();
    const before = place ? "" : characters.slice(0, phrase.start).join("");
    function open() {
      marks.forEach(([other]) => (other.ariaExpanded = String(other === mark)));
      const close = () => (fill(editor), (mark.ariaExpanded = "false"), mark.focus());
      fill(editor, correction(path, phrase, stated, close)).querySelector("input").focus();
    }
    const content = [h(phrase.fate === "kept" ? "span.serif" : "s.serif", phrase.text), " ", h("small", h("b", label), " ", phrase.fate)];
    const mark = button(content, open, `word.${family}`, { "aria-expanded": "false", disabled: !phrase.words.length });
    return [mark, before && h("span.gap", before), after && h("span.gap", after)];
  });
  const whose = [source !== "title" && spaced(source), path && spaced(path.slice(0, -1)).replaceAll(".", ", ")].filter(Boolean);
  return [
    whose.length > 0 && h("p.whose", whose.join(": ")),
    h("div.words", marks.map(([mark, before, after]) => [before, mark, after])),
    editor,
  ];
}

export function wordsRead(titles, stated) {
  return [titles.map((title) => oneTitle(title, stated)), h("p.hint", "Choose a word to correct how it was read.")];
}
