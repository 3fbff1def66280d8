// Making, replacing and listening to the page's elements.

// Calls `handle` with the element and the event. It listens at the document, since parts of the page are drawn again.
export function on(eventName, selector, handle) {
  document.addEventListener(eventName, (event) => {
    const element = event.target.closest(selector);
    if (element) handle(element, event);
  });
}

export function makeElement(tag, properties = {}) {
  return Object.assign(document.createElement(tag), properties);
}

// Has a screen reader say the text.
export function announce(text) {
  document.getElementById("status").textContent = text;
}

// Returns the files of a file input, and empties it so that a corrected file of the same name can be chosen again.
export function takeFilesFrom(input) {
  const files = [...input.files];
  input.value = "";
  return files;
}

export function holdsFocus(part) {
  return part.contains(document.activeElement);
}

// Replaces the content of a part. What was unfolded in it stays so.
export function redraw(part, html) {
  const unfolded = new Set([...part.querySelectorAll("details[open]")].map(keyOf));
  part.innerHTML = html;
  for (const details of part.querySelectorAll("details")) {
    if (unfolded.has(keyOf(details))) details.open = true;
  }
}

// Redraws a part, and gives the focus back to the element of the same id.
export function redrawKeepingFocus(part, html, focusOptions = {}) {
  const hadFocus = holdsFocus(part);
  const focusedId = document.activeElement.id;
  redraw(part, html);
  if (hadFocus && focusedId) document.getElementById(focusedId)?.focus(focusOptions);
}

function keyOf(details) {
  const outer = details.parentElement.closest("details");
  return `${outer?.dataset.key}/${details.dataset.key}`;
}
