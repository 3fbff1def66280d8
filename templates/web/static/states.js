// Prepare for one form in many states: the choice of states and standards, and the parts that are drawn for them.

import { announce, on, redrawKeepingFocus } from "./forms/elements.js";
import { defineKind } from "./forms/kinds.js";
import { noteChange } from "./forms/live.js";
import { prepareKind } from "./prepare.js";
import { answerDoubt } from "./tables/directions.js";
import { choose, directionsOf } from "./tables/fields.js";
import { forgetReading, hasReading } from "./tables/memory.js";

// The doubt that the tick "all-there" answers, and its answer.
const DOUBT_OF_ALL_STATES = "state_others";
const NATIONWIDE = "nationwide";

function sharedSheet(form) {
  return form.querySelector("[data-table=experience]");
}

function showParts(form, parts) {
  for (const [name, html] of Object.entries(parts)) {
    const part = form.querySelector(`[data-redrawn=${name}]`);
    // The grids in a part go with it, so their tables must be read again.
    for (const table of [...part.querySelectorAll("[data-table]")].filter(hasReading)) {
      forgetReading(table);
      noteChange(form);
    }
    redrawKeepingFocus(part, html, { preventScroll: true });
  }
  const answer = directionsOf(sharedSheet(form)).answers?.[DOUBT_OF_ALL_STATES];
  document.getElementById("all-there").checked = answer?.toLowerCase() === NATIONWIDE;
}

// A state with two rules for the line, or with none, is left for the user to choose.
function fillStandards(form, wanted) {
  const fits = (option) => wanted === option.value || wanted === `line:${option.dataset.line}`;
  for (const list of form.querySelectorAll("[data-standard-list]")) {
    const fitting = [...list.options].filter(fits);
    if (!list.value && fitting.length === 1) list.value = fitting[0].value;
  }
  noteChange(form);
}

defineKind("many-states", {
  ...prepareKind,
  showReply(form, reply) {
    if (reply.parts) {
      showParts(form, reply.parts);
    } else {
      form.querySelector(".state-result").replaceChildren();
    }
    prepareKind.showReply(form, reply);
  },
});

on("change", "#all-there", (box) => {
  choose(sharedSheet(box.form), (directions) => {
    if (box.checked) {
      answerDoubt(directions, DOUBT_OF_ALL_STATES, NATIONWIDE);
    } else {
      delete directions.answers?.[DOUBT_OF_ALL_STATES];
    }
  });
});

on("click", "[data-ticks]", (button) => {
  for (const box of button.closest("[role=group]").querySelectorAll("[type=checkbox]")) {
    box.checked = button.dataset.ticks === "all";
  }
  noteChange(button.form);
});

on("click", "#fill-standards", (button) => {
  const wanted = document.getElementById("line").value;
  if (wanted) {
    fillStandards(button.form, wanted);
  } else {
    announce("First choose a line of business in the list.");
  }
});

on("click", "[data-shows-state]", (control) => {
  const list = document.getElementById("shown_state");
  list.value = control.dataset.showsState;
  noteChange(list.form);
});
