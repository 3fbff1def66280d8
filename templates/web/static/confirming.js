// In the workbench, the reviewer compares each entry with its place in the filer's files, and confirms it.

import { on } from "./forms/elements.js";
import { noteChange } from "./forms/live.js";
import { changeToChosenStandard, isAnotherStandardChosen } from "./forms/replacing.js";

const TICK = ".confirm input";
const OPEN_TICK = `${TICK}:not(:checked)`;

// Tells how many entries are still to be confirmed.
export function showConfirmations(form) {
  const total = form.querySelectorAll(TICK).length;
  const open = form.querySelectorAll(OPEN_TICK).length;
  let text = `All ${total} confirmed.`;
  if (open > 0) text = `${open} of ${total} still to confirm.`;
  const line = form.querySelector(".confirming");
  line.hidden = total === 0;
  line.querySelector("b").textContent = text;
  line.querySelector("button").hidden = open === 0;
}

// To choose or to type an entry is to confirm it.
function confirmEntryAround(element) {
  element.closest("[data-entry]").querySelector(TICK).checked = true;
}

on("input", "[data-entry] .field", confirmEntryAround);

function useFigure(button) {
  const field = document.getElementById(button.dataset.fills);
  field.value = button.dataset.value;
  field.focus();
  confirmEntryAround(button);
  noteChange(button.form);
}

on("click", "[data-fills]", useFigure);

// Beside a blank entry, an upheld figure is the only one that the filer states, so it is checked.
on("change", "[name^='upheld.']", (tick) => {
  const button = tick.closest("[data-place]").querySelector("[data-fills]");
  if (tick.checked && button && !document.getElementById(button.dataset.fills).value) useFigure(button);
});

// The tick is meant for the standard that the list shows, which may not yet be the form's.
on("change", "[name='checked.standard']", (tick) => {
  if (!isAnotherStandardChosen(tick.form)) return;
  tick.checked = false;
  changeToChosenStandard(tick.form);
});

on("click", "[data-goes-on]", (button) => {
  const tick = button.form.querySelector(OPEN_TICK);
  tick?.focus({ preventScroll: true });
  tick?.scrollIntoView({ block: "center" });
});

on("click", "[data-enlarges]", (picture) => {
  const isEnlarged = picture.getAttribute("aria-pressed") === "true";
  picture.setAttribute("aria-pressed", String(!isEnlarged));
});
