"""The installed command serves its page, an example, its script, its styles and its manual."""

import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

PATHS = (
    "",
    "prepare/co-health?example=exhibit",
    "static/page.js",
    "static/forms/live.js",
    "static/page.css",
    "formula.css",
    "help/",
    "help/README.md",
    "help/docs/pictures/memorandum.png",
)

command = [sys.executable, "-m", "compliance", "serve", "--no-browser"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
    try:
        address = server.stdout.readline().strip()
        for path in PATHS:
            build_opener(ProxyHandler({})).open(address + path).close()
    finally:
        server.terminate()
