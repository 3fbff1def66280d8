// Reads a reply that comes as one line of JSON after another.

// Yields each message as it arrives. When the caller stops reading, the server stops its work.
export async function* messagesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinishedLine = "";
  try {
    while (true) {
      const piece = await reader.read();
      if (piece.done) return;
      const lines = (unfinishedLine + piece.value).split("\n");
      unfinishedLine = lines.pop();
      for (const line of lines) {
        yield JSON.parse(line);
      }
    }
  } finally {
    reader.cancel().catch(() => {});  // A broken connection has nothing left to cancel.
  }
}
