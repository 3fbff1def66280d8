// In the workbench, a click on a cell of a table that is held as text corrects that cell in the text.

import { makeElement, on } from "./forms/elements.js";
import { plain } from "./tables/directions.js";
import { pastedField, readAgain, tableOf } from "./tables/fields.js";

const DELIMITERS = ["\t", ",", ";", "|"];
const EDITABLE_CELL = ".workbench .cells:has([data-column]) tbody td:not(.note, :has(input))";

// Returns the start and the end of each cell of delimited text, row by row.
function cellSpans(text, delimiter) {
  const quotedCell = '"(?:[^"]|"")*"';
  const bareCell = `[^${delimiter}\\n]*`;
  const cellAndEnding = new RegExp(`(${quotedCell}|${bareCell})([${delimiter}\\n]|$)`, "gy");
  const rows = [[]];
  for (const match of text.matchAll(cellAndEnding)) {
    const [, cell, ending] = match;
    rows.at(-1).push({ start: match.index, end: match.index + cell.length });
    if (ending === "\n") rows.push([]);
  }
  return rows;
}

function unquoted(text) {
  return text.replace(/^"(.*)"$/s, "$1").replaceAll('""', '"');
}

function quotedIfNeeded(text) {
  if (!/["\t,;|]/.test(text)) return text;
  return `"${text.replaceAll('"', '""')}"`;
}

// Returns a cell's place in the text. It is null unless the text holds, at that very place, what the grid shows.
function spanOf(cell) {
  const row = cell.parentElement;
  const titles = cell.closest("table").tHead.rows[0].cells;
  const column = titles[cell.cellIndex]?.dataset.column;
  if (column === undefined || row.querySelector("[colspan]")) return null;

  const text = pastedField(tableOf(cell)).value;
  const width = row.querySelectorAll("td:not(.note)").length;
  for (const delimiter of DELIMITERS) {
    const spans = cellSpans(text, delimiter)[row.dataset.row] ?? [];
    const span = spans[column];
    if (!span || spans.length < width) continue;
    const found = unquoted(text.slice(span.start, span.end));
    if (plain(found) === plain(cell.textContent)) return span;
  }
  return null;
}

function openEditor(cell, span) {
  const table = tableOf(cell);
  const grid = cell.closest(".cells");
  const before = cell.textContent;
  const input = makeElement("input", { value: before, ariaLabel: "The corrected cell" });
  input.onkeydown = ({ key }) => {
    if (key === "Escape") input.value = before;
    if (key === "Escape" || key === "Enter") grid.focus({ preventScroll: true });
  };
  input.onblur = () => {
    input.onblur = null;  // Its removal would blur it again.
    cell.textContent = input.value;
    if (input.value === before) return;
    pastedField(table).setRangeText(quotedIfNeeded(input.value), span.start, span.end);
    readAgain(table);
  };
  cell.replaceChildren(input);
  input.focus();
  input.select();
}

on("click", EDITABLE_CELL, (cell) => {
  const table = tableOf(cell);
  if (table.querySelector(".glance[aria-busy]")) return;  // The grid is about to be drawn again.
  const span = spanOf(cell);
  if (span) {
    openEditor(cell, span);
  } else {
    pastedField(table).focus();
  }
});
