// The "use as" lists. A change to one must leave the other columns as their lists show them, and can be taken back.

import { AS_READ, NOT_USED, USE, forgetAll, isByPosition, useColumn } from "./directions.js";
import { directionsAsText } from "./fields.js";

// For each table, the directions that stood before each change of a list, by the change that would undo it.
const undoings = new WeakMap();

// Returns the ways in which directions may name the row or the column of a control.
export function namesOf(control) {
  return JSON.parse(control.dataset.names);
}

export function forgetUndoings(table) {
  undoings.delete(table);
}

// Changes the directions so that the named column has this use.
export function changeList(directions, table, names, use) {
  if (!undoings.has(table)) undoings.set(table, new Map());
  const earlierDirections = undoings.get(table);
  const list = listNamed(table, names[0]);
  const restored = earlierDirections.get(describeChange(directions, list, use));
  if (restored) {
    forgetAll(directions);
    Object.assign(directions, JSON.parse(restored));
  } else {
    const before = directionsAsText(directions);
    holdColumnsOfEarlierUse(directions, table, list);
    holdColumnsOfNewUse(directions, table, list, use);
    useColumn(directions, names, use);
    earlierDirections.set(describeChange(directions, list, list.dataset.shown), before);
  }
  list.dataset.shown = use;
}

function describeChange(directions, list, use) {
  return JSON.stringify([titleOf(list), use, directionsAsText(directions)]);
}

function titleOf(list) {
  return namesOf(list)[0];
}

function listsOf(table) {
  return [...table.querySelectorAll("select[data-names]")];
}

// Several grids can have a column of one name. The list with the focus is then the one that was changed.
function listNamed(table, title) {
  const lists = listsOf(table).filter((list) => titleOf(list) === title);
  return lists.find((list) => list === document.activeElement) ?? lists[0];
}

function isInSameGrid(list, other) {
  return list.closest(".cells") === other.closest(".cells");
}

// Returns the lists of the other columns. A position in another grid cannot be named, since it would hold here too.
function otherLists(table, list) {
  const others = listsOf(table).filter((other) => titleOf(other) !== titleOf(list));
  return others.filter((other) => isInSameGrid(list, other) || !isByPosition(titleOf(other)));
}

function showing(lists, use) {
  return lists.filter((list) => list.dataset.shown === use);
}

// Tells whether only one column can have this use.
function isSingle(table, use) {
  return table.querySelector(".sheet-tools").dataset.singleUses.split(" ").includes(use);
}

function give(directions, list, use) {
  useColumn(directions, namesOf(list), use);
  list.dataset.shown = use;
}

// Keeps the columns that shared the list's use at it, and keeps an idle column from taking it up.
function holdColumnsOfEarlierUse(directions, table, list) {
  const use = list.dataset.shown;
  if (!use.startsWith(USE) || isSingle(table, use)) return;
  const others = otherLists(table, list);
  if (others.some((other) => other.dataset.reworkedInto === use)) return;
  for (const other of showing(others, use)) {
    give(directions, other, use);
  }
  for (const idle of showing(others, NOT_USED)) {
    if (idle.dataset.couldGive === use) give(directions, idle, NOT_USED);
  }
}

// The reader prefers a column that is named to one that is not, so those that already have the use are named too.
function holdColumnsOfNewUse(directions, table, list, use) {
  if (!use.startsWith(USE)) return;
  for (const other of showing(otherLists(table, list), use)) {
    const areYearAndItsPart = other.hasAttribute("data-part-of-year") !== list.hasAttribute("data-part-of-year");
    if (areYearAndItsPart || !isSingle(table, use)) {
      give(directions, other, use);
    } else if (isInSameGrid(list, other)) {
      give(directions, other, AS_READ);
    }
  }
}
