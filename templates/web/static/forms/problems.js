// Shows each problem beside its field, and all of them in the form's box.

import { makeElement } from "./elements.js";
import { Refusal } from "./server.js";

// Does the work, and shows why if it fails.
export async function attempt(form, work) {
  try {
    await work();
  } catch (error) {
    showProblems(form, Refusal.from(error).problems);
    form.querySelector(".problems").scrollIntoView({ block: "nearest" });
  }
}

export function showProblems(form, problems) {
  clearMarks(form);
  const lines = [];
  for (const problem of problems) {
    const field = fieldFor(form, problem.field ?? "");
    if (field) {
      mark(field, problem.message);
      lines.push(lineLeadingTo(field, problem.message));
    } else {
      lines.push(makeElement("p", { textContent: `Error: ${problem.message}` }));
    }
  }
  // An alert that is rewritten is read out again.
  const box = form.querySelector(".problems");
  const text = lines.map((line) => line.textContent).join("");
  if (box.textContent !== text) box.replaceChildren(...lines);
}

function clearMarks(form) {
  for (const error of form.querySelectorAll(".error[id]")) {
    error.textContent = "";
  }
  for (const field of form.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
  }
}

// Finds the field of a key, or of the nearest key above it: experience.columns.x belongs to the field experience.
function fieldFor(form, key) {
  const parts = key.split(".");
  while (parts.length > 0) {
    const name = parts.join(".");
    const candidates = [name, `other.${name}`, `${name}.title`];
    const field = candidates.map((candidate) => form.elements.namedItem(candidate)).find(Boolean);
    if (field?.id) return field;
    parts.pop();
  }
  return null;
}

function mark(field, message) {
  document.getElementById(`${field.id}:error`).textContent += `Error: ${message}\n`;
  field.setAttribute("aria-invalid", "true");
  field.closest("details")?.setAttribute("open", "");
}

function lineLeadingTo(field, message) {
  const line = makeElement("p");
  line.append("Error in ", linkTo(field), `. ${message}`);
  return line;
}

function linkTo(field) {
  // A table's own field is hidden while a file is in use.
  const table = field.closest("[data-table]");
  if (table) {
    return makeElement("a", { href: `#${field.id}:file`, textContent: table.querySelector("legend").textContent });
  }
  return makeElement("a", { href: `#${field.id}`, textContent: field.labels[0].textContent });
}
