// Sends a form as it changes, and shows the reply to the latest request.

import { announce, on, redrawKeepingFocus } from "./elements.js";
import { contentOf } from "./files.js";
import { kindOf } from "./kinds.js";
import { showProblems } from "./problems.js";
import { Refusal, ask } from "./server.js";
import { markUnsaved } from "./unsaved.js";

export const PAUSE_IN_TYPING = 200;  // milliseconds
const PARTS_WITH_FIGURES = ".results, .state-result, .glance, [data-part=verdict], [data-part=revision]";

let latestRequest = 0;
let timer = null;

// Dims the figures, which are now of other inputs, and updates them after the pause.
export function noteChange(form, pause = 0) {
  if ("holdsWork" in form.dataset) markUnsaved();
  latestRequest += 1;
  for (const part of form.querySelectorAll(PARTS_WITH_FIGURES)) {
    part.setAttribute("aria-busy", "true");
  }
  clearTimeout(timer);
  timer = setTimeout(() => update(form), pause);
}

export async function update(form) {
  clearTimeout(timer);
  latestRequest += 1;
  const request = latestRequest;
  const isLatest = () => request === latestRequest;

  const kind = kindOf(form);
  const fetchReply = kind.fetchReply ?? askForReply;
  const content = contentOf(form);
  kind.beforeSending?.(form, content);
  form.querySelector(".results").setAttribute("aria-busy", "true");

  let reply;
  let problems = [];
  try {
    reply = await fetchReply(form, content, isLatest);
  } catch (error) {
    const refusal = Refusal.from(error);
    reply = refusal.reply;
    problems = refusal.problems;
  }
  if (isLatest()) show(form, reply, problems);
}

function askForReply(form, content) {
  return ask(form.dataset.live, content);
}

function show(form, reply, problems) {
  // After an error no figure is left standing, since it would be of other inputs.
  redrawKeepingFocus(form.querySelector(".results"), reply.html ?? "");
  kindOf(form).showReply?.(form, reply);
  for (const part of form.querySelectorAll(PARTS_WITH_FIGURES)) {
    part.removeAttribute("aria-busy");
  }
  showProblems(form, problems);
  announce(reply.status ?? "");
}

on("input", "form[data-live]", (form, event) => {
  if (event.target.name) noteChange(form, PAUSE_IN_TYPING);
});
