// The objections of the workbench. What the reviewer does to them is kept in one field, under the filing's own keys.

import { holdsFocus, on, redraw } from "./forms/elements.js";
import { PAUSE_IN_TYPING, noteChange } from "./forms/live.js";

// The id of the button that is to have the focus once the list has been drawn again.
let nextFocusId = null;

// Draws the list again, unless that would take an editor away from the reviewer.
export function showObjections(part, html) {
  if (isEditing(part)) return;
  const hadFocus = holdsFocus(part);
  const focusId = nextFocusId ?? document.activeElement.id;
  nextFocusId = null;
  redraw(part, html);
  if (!hadFocus) return;
  const successor = document.getElementById(focusId) ?? document.getElementById("objection:add");
  successor?.focus();
}

// The reviewer may have left an open editor only to look something up in another window.
function isEditing(part) {
  const editor = part.querySelector(".editor:not([hidden])");
  if (!editor) return false;
  return holdsFocus(editor) || !document.hasFocus();
}

// Lets the function `change` alter the edits in place, and stores them again.
function changeEdits(form, change, pause = 0) {
  const field = form.elements.namedItem("review.edits");
  const edits = { order: [], dropped: [], edited: {}, added: {}, ...JSON.parse(field.value || "{}") };
  change(edits);
  field.value = JSON.stringify(edits);
  noteChange(form, pause);
}

function keepWording(edits, item) {
  const wording = {
    heading: item.querySelector(".editor input").value,
    text: item.querySelector(".editor textarea").value,
  };
  if (item.dataset.origin === "added") {
    item.dataset.objection ||= unusedId(edits);
    edits.added[item.dataset.objection] = wording;
  } else {
    edits.edited[item.dataset.objection] = { ...wording, draft: item.dataset.draft };
  }
}

function unusedId(edits) {
  let number = 1;
  while (edits.added[`own-${number}`] || edits.follows?.numbers?.[`own-${number}`]) {
    number += 1;
  }
  return `own-${number}`;
}

// Records the order of the list. Objections that are not shown just now keep their order behind it.
function keepOrder(edits, list) {
  const shown = [...list.children].map((item) => item.dataset.objection);
  edits.order = [...new Set([...shown, ...edits.order])];
}

function showEditor(item, isOpen) {
  item.querySelector(".editor").hidden = !isOpen;
  for (const part of item.querySelectorAll(".shown, .acts")) {
    part.hidden = isOpen;
  }
}

function itemOf(element) {
  return element.closest("[data-objection]");
}

function openEditor(button, fieldSelector) {
  const item = itemOf(button);
  showEditor(item, true);
  item.querySelector(".editor").querySelector(fieldSelector).focus();
}

// Has the buttons of one action change the edits. The focus then goes to the objection's button for `nextAction`.
function onAction(action, nextAction, change) {
  on("click", `[data-act=${action}]`, (button) => {
    const item = itemOf(button);
    nextFocusId = `objection:${item.dataset.objection}:${nextAction}`;
    changeEdits(button.form, (edits) => change(edits, item, button));
  });
}

on("click", "[data-act=add]", (button) => openEditor(button, "input"));
on("click", "[data-act=edit]", (button) => openEditor(button, "textarea"));

on("input", ".editor", (editor) => {
  changeEdits(editor.closest("form"), (edits) => keepWording(edits, itemOf(editor)), PAUSE_IN_TYPING);
});

onAction("done", "edit", (edits, item) => {
  showEditor(item, false);
  item.querySelector(".acts button").focus();
});

onAction("up", "up", (edits, item, button) => {
  item.previousElementSibling?.before(item);
  button.focus();
  keepOrder(edits, item.parentElement);
});

onAction("down", "down", (edits, item, button) => {
  item.nextElementSibling?.after(item);
  button.focus();
  keepOrder(edits, item.parentElement);
});

onAction("drop", "restore", (edits, item) => {
  edits.dropped.push(item.dataset.objection);
});

onAction("restore", "edit", (edits, item) => {
  edits.dropped = edits.dropped.filter((id) => id !== item.dataset.objection);
});

onAction("revert", "edit", (edits, item) => {
  delete edits.edited[item.dataset.objection];
});

onAction("renew", "edit", (edits, item) => {
  edits.edited[item.dataset.objection].draft = item.dataset.draft;
});
