// The buttons that add, move and remove a memorandum's further sections.

import { on } from "./elements.js";
import { noteChange } from "./live.js";

const NUMBERED_ATTRIBUTES = ["id", "name", "for", "aria-describedby"];

// Numbers the sections in their new order, and moves the focus to `focused`.
function finish(group, focused) {
  let number = 0;
  for (const section of group.querySelector(".own-sections").children) {
    number += 1;
    renumber(section, number);
  }
  focused.focus();
  noteChange(group.form);
}

function renumber(section, number) {
  for (const element of section.querySelectorAll("*")) {
    for (const name of NUMBERED_ATTRIBUTES) {
      const value = element.getAttribute(name);
      if (value) element.setAttribute(name, value.replace(/\bsections\.\d+/, `sections.${number}`));
    }
  }
}

on("click", "[data-section=add]", (button) => {
  const group = button.closest("fieldset");
  const list = group.querySelector(".own-sections");
  list.append(group.querySelector("template").content.cloneNode(true));
  finish(group, list.lastElementChild.querySelector("input"));
});

on("click", "[data-section=up]", (button) => {
  const section = button.closest("li");
  section.previousElementSibling?.before(section);
  finish(button.closest("fieldset"), button);
});

on("click", "[data-section=down]", (button) => {
  const section = button.closest("li");
  section.nextElementSibling?.after(section);
  finish(button.closest("fieldset"), button);
});

on("click", "[data-section=remove]", (button) => {
  const group = button.closest("fieldset");
  const section = button.closest("li");
  const hasText = section.querySelector("textarea").value.trim() !== "";
  if (hasText && !confirm("Remove this section and its text?")) return;
  section.remove();
  finish(group, group.querySelector("[data-section=add]"));
});
