// Where a table comes from: an uploaded file, or pasted text. A new source undoes the choices that no longer fit.

import { makeElement, on, takeFilesFrom } from "../forms/elements.js";
import { attempt } from "../forms/problems.js";
import { Refusal, refuseIfTooLarge } from "../forms/server.js";
import { forgetUndoings } from "./column_lists.js";
import { forgetAll, forgetPositions } from "./directions.js";
import { changeDirections, directionsAsText, hiddenField, pastedField, readAgain, tableOf } from "./fields.js";

const GROWTH_IN_BASE64 = 4 / 3;
const POSITIONS_UNDONE =
  "The table has changed, so your ticks and other choices by position were undone. Look at them again.";

// Uploads the first of the files to the table on which they were dropped, or else to the form's first table.
export function dropOnTable(form, files, place) {
  const table = tableOf(place) ?? form.querySelector("[data-table]");
  if (table) uploadTable(table, files[0]);
}

function uploadTable(table, file) {
  attempt(table.form, async () => {
    refuseIfTooLarge(file.size * GROWTH_IN_BASE64);
    const hasPastedText = pastedField(table).value.trim() !== "";
    if (hasPastedText && !confirm("Replace the table that is there?")) return;
    setFile(table, file.name, await inBase64(file));
  });
}

function inBase64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(";base64,")[1] ?? "");
    reader.onerror = () => reject(Refusal.saying("This cannot be read. Choose a file, not a folder."));
    reader.readAsDataURL(file);
  });
}

// An empty name removes the file. A corrected file of the same name keeps the choices that go by title.
function setFile(table, name, content) {
  forgetUndoings(table);
  const hasFile = name !== "";
  if (!hasFile || name !== hiddenField(table, "file").value) {
    changeDirections(table, forgetAll);
  } else if (content !== hiddenField(table, "content").value) {
    undoChoicesByPosition(table);
  }
  hiddenField(table, "file").value = name;
  hiddenField(table, "content").value = content;
  pastedField(table).value = "";
  table.querySelector(".uploaded b").textContent = name;
  table.querySelector(".uploaded").hidden = !hasFile;
  table.querySelector(".pasted").hidden = hasFile;
  readAgain(table);
}

function undoChoicesByPosition(table) {
  forgetUndoings(table);
  changeDirections(table, (directions) => {
    const before = directionsAsText(directions);
    forgetPositions(directions);
    if (directionsAsText(directions) !== before) tellOfUndoneChoices(table);
  });
}

function tellOfUndoneChoices(table) {
  if (table.querySelector(".notice")) return;
  const notice = makeElement("p", { className: "notice", role: "status", textContent: POSITIONS_UNDONE });
  table.querySelector(".questions").before(notice);
}

function countLines(field) {
  return field.value.split("\n").length;
}

on("change", "[data-table] [type=file]", (input) => {
  const [file] = takeFilesFrom(input);
  if (file) uploadTable(tableOf(input), file);
});

on("click", "[data-removes-table]", (button) => {
  const table = tableOf(button);
  setFile(table, "", "");
  table.querySelector("[type=file]").focus();
});

on("beforeinput", ".pasted textarea", (field) => {
  field.dataset.linesBefore = countLines(field);
});

// Correcting a cell of pasted text moves nothing. Adding or removing a line, or pasting anew, may.
on("input", ".pasted textarea", (field, event) => {
  const hasOtherLines = Number(field.dataset.linesBefore) !== countLines(field);
  if (field.value.trim() === "") {
    changeDirections(tableOf(field), forgetAll);
  } else if (hasOtherLines || event.inputType === "insertFromPaste") {
    undoChoicesByPosition(tableOf(field));
  }
});
