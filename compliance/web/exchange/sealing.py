"""Lets the browser hold what the server has worked out, since the server itself keeps nothing."""

import base64
import hmac
import pickle
import secrets
import zlib

_KEY = secrets.token_bytes(32)
"""It lasts as long as the process, and never leaves it."""
_DIGEST = "sha256"
_FASTEST = 1


def seal(value: object) -> str:
    """Returns a value as text that only this process will open."""
    body = base64.b64encode(zlib.compress(pickle.dumps(value), _FASTEST)).decode()
    return f"{_signature(body)}.{body}"


def unseal(text: str) -> object:
    """Returns the value that this process sealed, or None for any other text, which is never unpickled."""
    signature, _, body = text.partition(".")
    if not text.isascii() or not hmac.compare_digest(signature, _signature(body)):
        return None
    return pickle.loads(zlib.decompress(base64.b64decode(body)))


def _signature(body: str) -> str:
    return hmac.new(_KEY, body.encode(), _DIGEST).hexdigest()
