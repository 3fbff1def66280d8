// The arrow keys move over the map, to the next state in their direction.

import { on } from "./forms/elements.js";

const STEPS = {
  ArrowLeft: { down: 0, right: -1 },
  ArrowRight: { down: 0, right: 1 },
  ArrowUp: { down: -1, right: 0 },
  ArrowDown: { down: 1, right: 0 },
};

// Returns the next state's tile, passing over gaps. It is null at the edge of the map.
function nextState(map, start, step) {
  const tiles = [...map.children];
  const width = getComputedStyle(map).gridTemplateColumns.split(" ").length;
  const position = tiles.indexOf(start);
  let row = Math.floor(position / width);
  let column = position % width;
  while (true) {
    row += step.down;
    column += step.right;
    const tile = tiles[row * width + column];
    if (column < 0 || column >= width || !tile) return null;
    if (tile.matches("a")) return tile;
  }
}

on("keydown", ".map", (map, event) => {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  nextState(map, event.target, step)?.focus();
});
