// The page's entry. The server keeps nothing and computes everything: the scripts send a form, and show the reply.

import "./compare.js";
import "./first.js";
import "./fit.js";
import "./map.js";
import "./prepare.js";
import "./review.js";
import "./states.js";
import "./workbench.js";
import "./forms/downloads.js";
import "./forms/drops.js";
import { update } from "./forms/live.js";

// Only the manual's search leaves the page. Every other form is sent by these scripts.
document.addEventListener("submit", (event) => {
  if (!event.target.matches("[role=search]")) {
    event.preventDefault();
  }
});

for (const form of document.querySelectorAll("form[data-live]")) {
  update(form);
}

// A file that was chosen while the scripts were loading had nobody to take it.
for (const input of document.querySelectorAll("[type=file]")) {
  if (input.files.length > 0) input.dispatchEvent(new Event("change", { bubbles: true }));
}

document.body.classList.add("is-ready");
