# Prints those of the named modules that this Python has.
import importlib.util
import sys

for name in sys.argv[1:]:
    if importlib.util.find_spec(name):
        print(name)
