// What the server last read of each table. It goes back with each update, so that the sheet is not read again.

const readings = new Map();

export function rememberReading(table, sealed) {
  readings.set(table.dataset.table, sealed);
}

export function hasReading(table) {
  return Boolean(readings.get(table.dataset.table));
}

export function forgetReading(table) {
  readings.delete(table.dataset.table);
}

export function forgetAllReadings() {
  readings.clear();
}

export function addReadings(content) {
  for (const [key, sealed] of readings) {
    content.append(`${key}.memory`, sealed);
  }
}
