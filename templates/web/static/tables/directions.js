// Changes to a table's directions, which have the filing's own keys. Each function alters them in place.
//
// `names` are the ways in which directions may name one row or column. The first is the one to write.

// The values of a "use as" list, as web/grid/controls.py gives them.
export const AS_READ = "auto";
export const NOT_USED = "skip";
export const USE = "use:";
const KEEP = "keep:";

const DOUBT_BY_POSITION = /(^|_)(rows?|column)_[a-z\d]{1,4}(_|$)/;

// Returns a text without its capitals and extra spaces.
export function plain(text) {
  return text.toLowerCase().trim().split(/\s+/).join(" ");
}

export function isByPosition(title) {
  return /^column \w+$/i.test(title);
}

function isAmong(item, names) {
  return names.map(plain).includes(plain(item));
}

function without(items, names) {
  return (items ?? []).filter((item) => !isAmong(item, names));
}

export function useColumn(directions, names, use) {
  forgetColumn(directions, names);
  const title = names[0];
  if (use === NOT_USED) {
    directions.leave_out.push(title);
  } else if (use.startsWith(USE)) {
    const figure = use.slice(USE.length);
    directions.columns[figure] ??= [];
    directions.columns[figure].push(title);
  } else if (use.startsWith(KEEP)) {
    directions.keep[title] = [use.slice(KEEP.length)];
  }
}

function forgetColumn(directions, names) {
  directions.columns ??= {};
  for (const [figure, titles] of Object.entries(directions.columns)) {
    directions.columns[figure] = without(titles, names);
    if (directions.columns[figure].length === 0) delete directions.columns[figure];
  }
  directions.keep ??= {};
  for (const title of Object.keys(directions.keep)) {
    if (isAmong(title, names)) delete directions.keep[title];
  }
  directions.leave_out = without(directions.leave_out, names);
}

export function useRow(directions, names) {
  chooseRow(directions, names, "use_rows", "skip_rows");
}

export function skipRow(directions, names) {
  chooseRow(directions, names, "skip_rows", "use_rows");
}

// A click first takes back the opposite choice, if there is one.
function chooseRow(directions, names, setting, opposite) {
  if (directions[opposite]?.some((row) => isAmong(row, names))) {
    directions[opposite] = without(directions[opposite], names);
  } else {
    directions[setting] = [...without(directions[setting], names), names[0]];
  }
}

export function forgetUseOfRow(directions, names) {
  directions.use_rows = without(directions.use_rows, names);
}

export function answerDoubt(directions, doubt, answer) {
  directions.answers ??= {};
  directions.answers[doubt] = answer;
}

// Forgets what goes by position, since it would fall on other rows or columns of a sheet that has changed.
export function forgetPositions(directions) {
  const titles = [
    ...Object.values(directions.columns ?? {}).flat(),
    ...(directions.leave_out ?? []),
    ...Object.keys(directions.keep ?? {}),
  ];
  for (const title of titles.filter(isByPosition)) {
    forgetColumn(directions, [title]);
  }
  for (const doubt of Object.keys(directions.answers ?? {})) {
    if (DOUBT_BY_POSITION.test(doubt)) delete directions.answers[doubt];
  }
  delete directions.skip_rows;
  delete directions.use_rows;
}

export function forgetAll(directions) {
  for (const setting of Object.keys(directions)) {
    delete directions[setting];
  }
}
