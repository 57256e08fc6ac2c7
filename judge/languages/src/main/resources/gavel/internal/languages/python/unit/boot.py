# Starts a run of Python tests. The runner and the tests come compiled on standard input, so that none of them is a file.
def boot():
    import builtins
    import gc
    import marshal
    import sys

    # Loading a framework makes no garbage, and looking for some takes a tenth of its time. work.py turns this on again.
    gc.disable()
    source = sys.stdin.buffer
    bundle = marshal.loads(source.read(int.from_bytes(source.read(4), "big")))
    for name, code in bundle["runner"]:
        module = sys.modules[name] = type(sys)(name)
        # Tests and students replace built-in functions.
        module.__builtins__ = dict(vars(builtins))
        exec(code, vars(module))
    main = [sys.modules.pop(name) for name, _ in bundle["runner"]][-1]
    main.run(bundle)


globals().pop("boot")()
