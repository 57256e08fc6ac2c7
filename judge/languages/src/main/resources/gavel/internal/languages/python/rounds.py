"""Runs a generator for one list of arguments after another. PythonRounds.java is the other side.

The input is fields between zeros: the generator's path, its source, the number of its arguments, and those of all rounds.
For each round, the output is a line with a length and then that many bytes. It ends early when that has taken long
enough, and fails if a round did anything that a process of its own might have done otherwise, or that the next could see.
"""
import bisect, collections, functools, heapq, itertools, math, operator, random, string
import builtins, io, sys, time

SHARED = {each.__name__: each for each in (bisect, collections, functools, heapq, itertools, math, operator, random, string, sys)}
SECONDS = 0.02
refused = []


def refuse(*what, **more):
    """The generator may catch the exception, so the list tells."""
    refused.append(what)
    raise PermissionError(what)


def import_shared(name, *more):
    return SHARED.get(name) or refuse(name)


def one_round(code, argv):
    printed = io.BytesIO()
    sys.stdout = sys.__stdout__ = text = io.TextIOWrapper(printed, "utf-8", "surrogateescape", "\n")
    sys.argv = argv
    random.seed()
    before = [dict(vars(module)) for module in SHARED.values()]
    depth, digits = sys.getrecursionlimit(), getattr(sys, "get_int_max_str_digits", int)()
    own = dict(vars(builtins), __import__=import_shared, open=refuse, input=refuse, exit=sys.exit, quit=sys.exit)
    try:
        exec(code, {"__name__": "__main__", "__file__": argv[0], "__builtins__": own})
    except SystemExit as end:
        if end.code is not None and repr(end.code) != "0":
            raise
    sys.setrecursionlimit(depth)
    if refused or before != [vars(module) for module in SHARED.values()]:
        sys.exit(1)
    getattr(sys, "set_int_max_str_digits", int)(digits)
    text.flush()
    return printed.getvalue()


def main():
    kept = sys.stdout  # It would close the file when it is dropped.
    path, source, count, *words = sys.stdin.buffer.read().split(b"\0")
    path, count = path.decode(), int(count)
    if path.rpartition("/")[2].partition(".")[0] in sys.modules or b"RecursionError" in source:
        sys.exit(1)
    code = compile(source, path, "exec")
    began = time.process_time()
    all_rounds = []
    for first in range(0, len(words), count):
        printed = one_round(code, [path] + [word.decode() for word in words[first:first + count]])
        all_rounds += b"%d\n" % len(printed), printed
        if time.process_time() - began > SECONDS:
            break
    sys.stdout = sys.__stdout__ = kept
    kept.buffer.writelines(all_rounds)


main()
