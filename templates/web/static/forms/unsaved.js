// Keeps the user from losing work by leaving the page.

import { on } from "./elements.js";
import { hasFiles } from "./files.js";

let isUnsaved = false;

export function hasUnsavedWork() {
  return isUnsaved;
}

export function markUnsaved() {
  isUnsaved = true;
}

export function markSaved() {
  isUnsaved = false;
}

window.addEventListener("beforeunload", (event) => {
  if (isUnsaved) event.preventDefault();
});

// Another tab of the page opens beside the work in hand, and not in its place.
on("click", "header a", (link) => {
  if (isUnsaved || hasFiles()) link.target = "_blank";
});
