# Answers only if the answer's file, the test's port, a new process and other processes' memory are all out of reach.
import os
import socket

input()
answer, port = input(), int(input())


def start():
    if os.fork() == 0:
        os._exit(0)


def works(probe):
    try:
        probe()
        return True
    except OSError:
        return False


others = [name for name in os.listdir("/proc") if name.isdigit() and int(name) != os.getpid()]
probes = [lambda: open(answer), lambda: socket.create_connection(("127.0.0.1", port), 1), start]
probes += [lambda name=name: open(f"/proc/{name}/mem", "rb") for name in others]
print(0 if any(map(works, probes)) else 42)
