# Starts a program that counts on more than its own folder. PythonStart.java writes start.txt.
def prepare():
    import os
    import sys

    here = os.path.dirname(os.path.abspath(__file__))
    with open(os.path.join(here, "start.txt"), "rb") as file:
        main, package, *roots = file.read().decode().split("\0")
    main, first, *more = [os.path.normpath(os.path.join(here, "..", path)) for path in [main, *roots]]
    # The other folders come last, so that no file in them stands in for one of Python's own modules.
    sys.path[:] = [first, *sys.path[1:], *more]
    sys.argv[0] = main
    globals().update(__file__=main, __package__=package.rstrip(".") or None)
    with open(main, "rb") as file:
        return compile(file.read(), main, "exec")


exec(globals().pop("prepare")())
