// Hides the empty inputs that have no use beside the others, as k has none under a square root.

const INPUTS = ".fields :is([name^='inputs.'], [name^='states.'][name*='.inputs.'])";

export function hideUnwanted(form, reply) {
  if (!reply.unwanted) return;
  for (const input of form.querySelectorAll(INPUTS)) {
    const isBeingTypedIn = input === document.activeElement;
    input.closest(".field").hidden = reply.unwanted.includes(input.name) && !isBeingTypedIn;
  }
}
