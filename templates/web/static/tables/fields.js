// The fields that hold a table: its pasted text or its file, and the directions for reading it.

import { noteChange } from "../forms/live.js";

export function tableOf(element) {
  return element.closest("[data-table]");
}

// `part` is "file", "content" or "directions".
export function hiddenField(table, part) {
  return table.form.elements.namedItem(`${table.dataset.table}.${part}`);
}

export function pastedField(table) {
  return table.querySelector(".pasted textarea");
}

export function directionsOf(table) {
  return JSON.parse(hiddenField(table, "directions").value || "{}");
}

// Returns directions as their field holds them, which is without empty settings.
export function directionsAsText(directions) {
  const settings = Object.entries(directions).filter(([, setting]) => setting && Object.keys(setting).length > 0);
  return JSON.stringify(Object.fromEntries(settings));
}

// Lets the function `change` alter the directions in place, and stores them again.
export function changeDirections(table, change) {
  const directions = directionsOf(table);
  change(directions);
  hiddenField(table, "directions").value = directionsAsText(directions);
}

// Changes the directions for a choice of the user's, and has the table read under them.
export function choose(table, change) {
  changeDirections(table, change);
  table.querySelector(".notice")?.remove();
  readAgain(table);
}

export function readAgain(table) {
  table.querySelector(".glance").textContent = "Reading the table…";
  noteChange(table.form);
}
