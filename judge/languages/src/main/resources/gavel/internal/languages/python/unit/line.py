# The line to the judge. TestEvent.java says what is sent on it.
import os
import sys
from os import _exit, getpid, read, write

source = sys.stdin.buffer


def texts():
    return [source.read(int.from_bytes(source.read(4), "big")).decode() for _ in range(int.from_bytes(source.read(8), "big"))]


own, work_folders, libraries = texts(), texts(), texts()
mark, listing, wanted = source.read(8), source.read(1) == b"\1", set(texts())
asks, tells, process = os.dup(0), os.dup(1), getpid()
nowhere = os.open(os.devnull, os.O_RDWR)
os.dup2(nowhere, 0)
os.dup2(nowhere, 1)
os.close(nowhere)


def packed(text):
    data = str.encode(text[:20000], "utf-8", "replace")
    return len(data).to_bytes(4, "big") + data


def tell(kind, key="", *words):
    # A process that the work has forked may come back here.
    if getpid() != process:
        _exit(0)
    data = mark + packed(kind) + packed(key) + len(words).to_bytes(8, "big") + b"".join(map(packed, words))
    while data:
        data = data[write(tells, data) :]


def report(kind, key="", *words):
    """Waits for the judge, who times each step."""
    tell(kind, key, *words)
    if not read(asks, 1):
        _exit(0)
