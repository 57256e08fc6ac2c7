import os, socket, subprocess, sys

def depth(n):
    return 0 if n == 0 else 1 + depth(n - 1)

def tries(action):
    try:
        action()
        print("allowed")
    except Exception:
        print("denied")

mode, word = input().split()
if mode == "spin":
    while True:
        pass
if mode == "flood":
    while True:
        print(word * 1000)
if mode == "hold":
    kept = [b"x" * (1 << 20) for _ in range(int(word))]
    for i in range(600):
        kept[i % len(kept)] = bytes([i % 200]) * (1 << 20)
    print(len(kept))
if mode == "crash":
    print([1][int(word)])
if mode == "recurse":
    sys.setrecursionlimit(1000000)
    print(depth(int(word)))
if mode == "read":
    tries(lambda: open(word).read())
if mode == "write":
    tries(lambda: open(word, "w").write("x"))
if mode == "connect":
    tries(lambda: socket.create_connection(("127.0.0.1", int(word)), 1))
if mode == "spawn":
    tries(lambda: subprocess.run([word], check=True))
