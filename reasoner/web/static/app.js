// Shows the view that the address names.

import { about, call } from "./api.js";
import { failure, fill, h } from "./dom.js";
import { fileView } from "./file/view.js";
import { rulesView } from "./rules.js";
import { pointLinks, readAddress, state } from "./state.js";
import { titleView } from "./title/view.js";
import { whatIfView } from "./what-if/view.js";

const VIEWS = { title: titleView, "what-if": whatIfView, file: fileView, rules: rulesView };
const DAMAGED = new Error("part of this link is damaged, so some facts are missing. Ask for the whole link again.");
const main = document.querySelector("main");

function show() {
  readAddress();
  if (!Object.hasOwn(VIEWS, state.view)) state.view = "title";
  let name;
  for (const tab of document.querySelectorAll("nav [data-view]")) {
    tab.ariaCurrent = tab.dataset.view === state.view ? "page" : null;
    if (tab.ariaCurrent) name = tab.textContent;
  }
  document.title = `${name} · Music title workbench`;
  try {
    fill(main, h("h1.unseen", name), state.damaged && failure(DAMAGED), VIEWS[state.view]());
  } catch (error) {
    fill(main, failure(DAMAGED));
    console.warn(error);
  }
  pointLinks();
  scrollTo(0, 0);
  (main.querySelector("[data-first]") ?? main).focus({ preventScroll: true });
}

try {
  Object.assign(about, await call("about"));
  about.fields = Object.fromEntries(Object.values(about.facts).flat().map((field) => [field.name, field]));
  addEventListener("hashchange", show);
  show();
} catch (error) {
  fill(main, failure(error));
}
