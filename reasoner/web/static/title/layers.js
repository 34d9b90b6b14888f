// Laying out a graph in layers from left to right. A box has a `height` and the boxes that it comes `from`.

const GAP = 12;
const SWEEPS = 4;
const mean = (numbers) => numbers.reduce((sum, one) => sum + one, 0) / numbers.length;

/** An arrow that a longer path already implies only adds clutter. */
function withoutShortcuts(boxes) {
  const above = new Map();
  for (const box of boxes) {
    const implied = new Set(box.from.flatMap((one) => [...above.get(one)]));
    above.set(box, new Set([...implied, ...box.from]));
    box.from = box.from.filter((one) => !implied.has(one));
  }
}

/** Each box as late as it can be, so that a fact stands beside the step that uses it. */
function inLayers(boxes) {
  for (const box of boxes) box.depth = 0;
  for (const box of boxes.toReversed()) for (const one of box.from) one.depth = Math.max(one.depth, box.depth + 1);
  const deepest = Math.max(...boxes.map((box) => box.depth));
  const layers = Array.from({ length: deepest + 1 }, () => []);
  for (const box of boxes) layers[(box.layer = deepest - box.depth)].push(Object.assign(box, { before: [], after: [] }));
  return layers;
}

/** An arrow takes a lane of its own in each layer that it crosses, and so never runs behind a box. */
function routed(boxes, layers) {
  return boxes.flatMap((box) =>
    box.from.map((start) => {
      const route = [start];
      for (let layer = start.layer + 1; layer < box.layer; layer++) {
        start.lanes ??= [];
        if (!start.lanes[layer]) layers[layer].push((start.lanes[layer] = { layer, height: 0, before: [], after: [] }));
        route.push(start.lanes[layer]);
      }
      route.push(box);
      route.slice(1).forEach((one, place) => (one.before.push(route[place]), route[place].after.push(one)));
      return route;
    }),
  );
}

/** Puts each as near as it can be to its neighbours on one side. Those that would overlap move as a block. */
function settle(layer, side) {
  for (const box of layer) box.wish = box[side].length ? mean(box[side].map((one) => one.y)) : (box.y ?? 0);
  layer.sort((a, b) => a.wish - b.wish);
  const blocks = [];
  let offset = 0;
  for (const box of layer) {
    box.offset = offset + box.height / 2;
    offset += box.height + GAP;
    let block = [box];
    const shift = (members) => mean(members.map((one) => one.wish - one.offset));
    while (blocks.length && shift(blocks.at(-1)) > shift(block)) block = [...blocks.pop(), ...block];
    blocks.push(block);
    const moved = shift(block);
    for (const one of block) one.y = one.offset + moved;
  }
}

/** `boxes` come after those that they are from. Each gets a `layer`, and the `y` of its middle. */
export function layOut(boxes) {
  withoutShortcuts(boxes);
  const layers = inLayers(boxes);
  const routes = routed(boxes, layers);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    layers.toReversed().forEach((layer) => settle(layer, "after"));
    layers.slice(1).forEach((layer) => settle(layer, "before"));
  }
  layers.toReversed().slice(1).forEach((layer) => settle(layer, "after"));
  const all = layers.flat();
  const top = Math.min(...all.map((box) => box.y - box.height / 2));
  for (const box of all) box.y -= top;
  return { routes, layers: layers.length, height: Math.max(...all.map((box) => box.y + box.height / 2)) };
}
