// The clicks on a table's grid and questions, each of which becomes one of the filing's directions.

import { on } from "../forms/elements.js";
import { changeList, namesOf } from "./column_lists.js";
import { answerDoubt, forgetAll, forgetUseOfRow, skipRow, useRow } from "./directions.js";
import { choose, tableOf } from "./fields.js";
import { forgetReading } from "./memory.js";

// Applies a choice in the grid, which is then drawn again even if the choice changes nothing.
function chooseInGrid(table, change) {
  choose(table, change);
  forgetReading(table);
}

// An answer that says which rows count takes the place of the ticks on those rows.
function forgetTicksUnder(directions, table, doubt) {
  for (const mark of table.querySelectorAll("a.doubt")) {
    const tick = mark.parentElement.querySelector("[type=checkbox]");
    if (tick && mark.dataset.doubts.split(" ").includes(doubt)) forgetUseOfRow(directions, namesOf(tick));
  }
}

on("change", "[data-direction]", (list) => {
  const setting = list.dataset.direction;
  choose(tableOf(list), (directions) => {
    if (setting === "sheet") forgetAll(directions);
    directions[setting] = list.value;
  });
});

on("change", "[type=checkbox][data-names]", (tick) => {
  const change = tick.checked ? useRow : skipRow;
  chooseInGrid(tableOf(tick), (directions) => change(directions, namesOf(tick)));
});

on("change", "select[data-names]", (list) => {
  const table = tableOf(list);
  chooseInGrid(table, (directions) => changeList(directions, table, namesOf(list), list.value));
});

on("click", "[data-undoes]", (button) => choose(tableOf(button), forgetAll));

// A cure either gives a column a use or, if it names none, leaves out a row.
on("click", "[data-cure]", (button) => {
  const table = tableOf(button);
  const use = button.dataset.cure;
  if (use) {
    choose(table, (directions) => changeList(directions, table, namesOf(button), use));
  } else {
    choose(table, (directions) => skipRow(directions, namesOf(button)));
  }
});

on("click", "[data-answer]", (button) => {
  const table = tableOf(button);
  const question = button.closest(".question");
  choose(table, (directions) => {
    answerDoubt(directions, question.dataset.doubt, button.dataset.answer);
    if ("choosesRows" in question.dataset) forgetTicksUnder(directions, table, question.dataset.doubt);
  });
});
