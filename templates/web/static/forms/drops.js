// Files that are dropped anywhere on the page. The browser would otherwise show such a file in the page's place.

import { kindOf } from "./kinds.js";

function carriesFiles(event) {
  return event.dataTransfer.types.includes("Files");
}

document.addEventListener("dragover", (event) => {
  if (carriesFiles(event)) event.preventDefault();
});

document.addEventListener("drop", (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  const form = document.querySelector("form[data-kind]");
  if (!form) return;
  let place = document.body;
  if (event.target instanceof Element) place = event.target;
  kindOf(form).takeDrop(form, [...event.dataTransfer.files], place);
});
