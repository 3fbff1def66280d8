"""A reply that comes line by line, so that the page can show how far long work has come."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from queue import SimpleQueue
from threading import Event, Thread

from flask import Response, copy_current_request_context

from compliance.web.exchange.replies import problems_of, refusal

_MOST_REPORTS_OF_A_STAGE = 100

Message = Mapping[str, object]


class _Abandoned(Exception):
    """The browser no longer waits for the work."""


class Channel:
    """Carries messages from the work to the browser."""

    def __init__(self) -> None:
        self._messages: SimpleQueue[Message | None] = SimpleQueue()
        self._is_abandoned = Event()

    def send(self, message: Message) -> None:
        """Sends a message, or ends the work if nobody waits for it."""
        if self._is_abandoned.is_set():
            raise _Abandoned
        self._messages.put(message)

    def begin(self, doing: str) -> None:
        """Tells of a stage whose length is not known."""
        self.send({"progress": {"doing": doing}})

    def track(self, steps: Iterable[int], total: int, doing: str) -> Iterator[int]:
        """Yields the steps of a stage, and tells how many are done. This is a `Tracker`."""
        stride = max(total // _MOST_REPORTS_OF_A_STAGE, 1)
        for done, step in enumerate(steps):
            if done % stride == 0:
                self.send({"progress": {"doing": doing, "done": done, "total": total}})
            yield step

    def run(self, work: Callable[["Channel"], Message]) -> None:
        """Does the work, whose result or fault is the last message."""
        try:
            self._messages.put(work(self))
        except _Abandoned:
            pass
        except Exception as error:  # The reply has begun, so the application's own handler cannot answer.
            self._messages.put(refusal(problems_of(error)[1]))
        finally:
            self._messages.put(None)

    def lines(self) -> Iterator[str]:
        """Yields each message as a line of JSON."""
        try:
            for message in iter(self._messages.get, None):
                yield json.dumps(message) + "\n"
        finally:
            self._is_abandoned.set()


def streamed(work: Callable[[Channel], Message]) -> Response:
    """Starts the work, and returns the reply that carries its messages. Uploads must have been read already."""
    channel = Channel()
    Thread(target=copy_current_request_context(channel.run), args=(work,), daemon=True).start()
    return Response(channel.lines(), mimetype="application/x-ndjson")
