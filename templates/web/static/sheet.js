// Shows what the server made of a form's tables: their grids, their questions and the headline under them.

import { holdsFocus, redraw } from "./forms/elements.js";
import "./tables/choices.js";
import { tableOf } from "./tables/fields.js";
import { rememberReading } from "./tables/memory.js";

const NEWS_OF_NO_TABLE = { sheet: "", questions: "", memory: "" };

export function showTables(form, reply) {
  for (const table of form.querySelectorAll("[data-table]")) {
    table.querySelector(".glance").textContent = "";
    if (reply.tables) showTable(table, reply);
  }
}

// What is absent from a table's news has not changed.
function showTable(table, reply) {
  const news = reply.tables[table.dataset.table] ?? NEWS_OF_NO_TABLE;
  if ("memory" in news) rememberReading(table, news.memory);
  if ("sheet" in news) redrawInPlace(table.querySelector(".sheet"), news.sheet);
  if ("questions" in news) redrawInPlace(table.querySelector(".questions"), news.questions);
  markDoubts(table);
  if (news !== NEWS_OF_NO_TABLE) table.querySelector(".glance").textContent = reply.glance ?? "";
  table.querySelector(".held").hidden = !reply.holdsFiles;
  table.querySelector(".not-held").hidden = reply.holdsFiles;
}

// Redraws a part, and leaves the focus and the scrolling of its grids where they were.
function redrawInPlace(part, html) {
  const hadFocus = holdsFocus(part);
  const focusedId = document.activeElement.id;
  const scrolls = [...part.querySelectorAll(".cells")].map((grid) => ({ left: grid.scrollLeft, top: grid.scrollTop }));
  redraw(part, html);
  part.querySelectorAll(".cells").forEach((grid, index) => grid.scrollTo(scrolls[index] ?? {}));
  if (!hadFocus) return;
  const fallback = tableOf(part).querySelector(".faults button, .cells, [type=file]");
  const successor = document.getElementById(focusedId) ?? fallback;
  successor.focus({ preventScroll: true });
}

// Marks each row and column about which a question is open, with a link to that question.
function markDoubts(table) {
  const questionIds = new Map();
  for (const question of table.querySelectorAll(".question.open")) {
    questionIds.set(question.dataset.doubt, question.id);
  }
  for (const mark of table.querySelectorAll("a.doubt")) {
    const openDoubt = mark.dataset.doubts.split(" ").find((doubt) => questionIds.has(doubt));
    const isInDoubt = openDoubt !== undefined;
    mark.hidden = !isInDoubt;
    if (isInDoubt) mark.href = `#${questionIds.get(openDoubt)}`;
    const line = mark.closest("tbody tr") ?? mark.parentElement;
    line.classList.toggle("in-doubt", isInDoubt);
  }
}
