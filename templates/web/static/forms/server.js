// Requests to the server, and its refusals.

// Why something was not done. Each problem has a message, and perhaps the key of its field.
export class Refusal extends Error {
  constructor(problems, reply = {}) {
    super(problems[0]?.message);
    this.problems = problems;
    this.reply = reply;
  }

  static saying(message) {
    return new Refusal([{ message }]);
  }

  static from(error) {
    if (error instanceof Refusal) return error;
    return Refusal.saying(String(error));
  }
}

export function refuseIfTooLarge(bytes) {
  const { largestUpload, tooLarge } = document.body.dataset;
  if (bytes > Number(largestUpload)) throw Refusal.saying(tooLarge);
}

// Returns an object's values as the content of a request.
export function asContent(values) {
  const content = new FormData();
  for (const [name, value] of Object.entries(values)) {
    content.append(name, value);
  }
  return content;
}

// Returns the response, or throws a Refusal.
export async function send(address, content) {
  refuseIfTooLarge(sizeOf(content));
  let response;
  try {
    response = await fetch(address, { method: "POST", body: content });
  } catch {
    throw Refusal.saying(
      "The server did not answer. What you typed is still here. " +
        `If the server was stopped, start it again with "compliance serve --port ${location.port}".`,
    );
  }
  if (!response.ok) throw await refusalIn(response);
  return response;
}

// Returns the reply's JSON, or throws a Refusal.
export async function ask(address, content) {
  const response = await send(address, content);
  return response.json();
}

// Returns the file that the server sends, or throws a Refusal.
export async function askForFile(address, content) {
  const response = await send(address, content);
  const name = response.headers.get("Content-Disposition").split('"')[1];
  const blob = await response.blob();
  return new File([blob], name, { type: blob.type });
}

function sizeOf(content) {
  let size = 0;
  for (const value of content.values()) {
    size += value.size ?? value.length;
  }
  return size;
}

async function refusalIn(response) {
  try {
    const reply = await response.json();
    return new Refusal(reply.problems, reply);
  } catch {
    return Refusal.saying(response.statusText);
  }
}
