// Following a job while it runs.

import { call } from "../api.js";
import { button, fill, h } from "../dom.js";

const POLL = 300;

/** Shows progress in `region`. Gives the job's status once it rests, or nothing if it is no longer `wanted`. */
export async function follow(id, region, wanted, stop) {
  const text = h("p");
  const bar = h("progress", { "aria-label": "Progress" });
  const shown = h("div.progress", text, bar, stop && button("Stop", stop));
  while (true) {
    const status = await call(`jobs/${encodeURIComponent(id)}`);
    if (!wanted() || !region.isConnected) return null;
    const { state, name, kind, done, total } = status;
    if (state !== "reading" && state !== "writing") return status;
    const [some, all] = [done, total].map((count) => count.toLocaleString("en"));
    const count = !total ? "…" : kind === "audit" ? `: ${some} records` : `: ${some} of ${all} works`;
    fill(text, state === "reading" ? `Working on ${name}` : "Writing the file", count);
    if (total) Object.assign(bar, { max: total, value: done });
    if (!shown.isConnected) fill(region, shown);
    await new Promise((resolve) => setTimeout(resolve, POLL));
  }
}
