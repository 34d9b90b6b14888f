// The proof as a picture: facts lead to steps, and steps to the access point.

import { h, svg } from "../dom.js";
import { layOut } from "./layers.js";
import { grounds } from "./steps.js";

const [WIDTH, BETWEEN, LINE, PADDING, MARGIN] = [190, 54, 15, 8, 4];
const FONT = "12px system-ui, sans-serif";
const [MOST_STEPS_WITH_FACTS, MOST_STEPS] = [50, 200];
const MOST_LINES = 7;
const CAPTIONS = { assumption: "Assumed", problem: "Problem" };
const ruler = Object.assign(document.createElement("canvas").getContext("2d"), { font: FONT });

function wrapped(text) {
  const lines = [];
  const fits = (line) => ruler.measureText(line).width <= WIDTH - 2 * PADDING;
  for (const word of text.match(/\S{1,24}/gu) ?? []) {
    if (lines.length && fits(`${lines.at(-1)} ${word}`)) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), "…"] : lines;
}

function boxFor(kind, caption, texts, from, atom) {
  const lines = texts.flatMap(wrapped);
  return { kind, caption, text: texts.join(" "), lines, from, atom, height: (lines.length + 1) * LINE + 2 * PADDING - 2 };
}

function boxesOf({ proof, steps, answers }, withFacts) {
  const nodes = new Map(proof.map((node) => [node.atom, node]));
  const listed = new Set(steps.map((step) => step.atom));
  const said = proof.filter(({ kind }) => kind !== "detail" && kind !== "fact");
  const boxes = new Map();
  const ends = new Map(said.map((node) => [node, grounds(node, nodes).ends.filter(({ kind }) => withFacts || kind !== "fact")]));
  // Facts that serve the same steps share a box.
  const served = (fact) => said.flatMap((node, place) => (ends.get(node).includes(fact) ? [place] : [])).join();
  for (const [steps, facts] of Map.groupBy(proof.filter(({ kind }) => kind === "fact"), served)) {
    const box = boxFor("fact", facts.length > 1 ? "Facts" : "Fact", facts.map(({ text }) => text), []);
    for (const fact of steps ? facts : []) boxes.set(fact, box);
  }
  for (const node of said) {
    const caption = CAPTIONS[node.kind] ?? node.instruction + (node.overrides.length ? " · an exception" : "");
    const from = [...new Set(ends.get(node).map((end) => boxes.get(end)))];
    boxes.set(node, boxFor(node.kind, caption, [node.text], from, listed.has(node.atom) && node.atom));
  }
  const points = answers.map((answer) => answer.access_point);
  return [...new Set(boxes.values()), boxFor("result", "Access point", points, said.map((node) => boxes.get(node)))];
}

const left = (box) => box.layer * (WIDTH + BETWEEN);

function arrow([start, ...rest]) {
  let path = `M${left(start) + WIDTH},${start.y}`;
  let previous = start;
  for (const box of rest) {
    const middle = left(box) - BETWEEN / 2;
    path += `C${middle},${previous.y} ${middle},${box.y} ${left(box) - 5},${box.y}h${box.height ? 4 : WIDTH + 5}`;
    previous = box;
  }
  return svg("path.arrow", { d: path, "marker-end": "url(#head)" });
}

function drawn(box, open, light) {
  const text = (selector, words, line) => svg(selector, { x: PADDING, y: PADDING + 10 + line * LINE }, words);
  const onkeydown = (event) => ["Enter", " "].includes(event.key) && (event.preventDefault(), open(box.atom));
  const control = box.atom && { role: "button", tabindex: 0, onclick: () => open(box.atom), onkeydown };
  const lighting = { onpointerenter: () => light(box), onpointerleave: () => light(null) };
  return svg(
    `g.box.${box.kind}-box`,
    { transform: `translate(${left(box)},${box.y - box.height / 2})`, ...lighting, ...control },
    svg("title", box.text),
    svg("rect", { width: WIDTH, height: box.height, rx: box.kind === "fact" ? 10 : 2 }),
    text("text.caption", box.caption, 0),
    box.lines.map((line, place) => text("text", line, place + 1)),
  );
}

export function picture(explanation, open) {
  if (explanation.steps.length > MOST_STEPS) return h("p.hint", "This proof is too large to draw. Each step above opens to its part of it.");
  const crowded = explanation.steps.length > MOST_STEPS_WITH_FACTS;
  const boxes = boxesOf(explanation, !crowded);
  const { routes, layers, height } = layOut(boxes);
  const arrows = routes.map(arrow);
  const light = (box) => arrows.forEach((one, at) => one.classList.toggle("lit", routes[at].includes(box)));
  const size = { width: layers * (WIDTH + BETWEEN) - BETWEEN + 2 * MARGIN, height: Math.ceil(height) + 2 * MARGIN };
  const head = { id: "head", viewBox: "0 0 8 8", refX: 7, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse" };
  const drawing = svg(
    "svg",
    { ...size, viewBox: `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}` },
    svg("marker", head, svg("path", { d: "M0,0.5 8,4 0,7.5z" })),
    arrows,
    boxes.map((box) => drawn(box, open, light)),
  );
  // It shrinks a little to fit the page, and beyond that it scrolls.
  drawing.style.minWidth = `${size.width * 0.8}px`;
  return [
    h("p.hint", `Read from left to right, and choose a step to open it.${crowded ? " The facts are too many to draw." : ""}`),
    h("div.picture", { tabindex: 0, role: "group", "aria-label": "Facts and steps, leading to the access point" }, drawing),
  ];
}
