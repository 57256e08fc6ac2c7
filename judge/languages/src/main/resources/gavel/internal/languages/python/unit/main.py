# One process's run, from the judge's request to its end.
import sys
from importlib.util import find_spec

import gavel_framework as framework
import gavel_gradescope as gradescope
import gavel_guard as guard
import gavel_line as line
import gavel_work as work


def run(bundle):
    has_processes, *installed = sys.argv[1:]
    for name in installed:
        if not find_spec(name):
            line.report("BROKEN", "", f"The tests need Python's {name}, which is not installed here. Install it (sudo apt-get install python3-{name}).")
    del sys.argv[1:]
    work.check()
    line.report("READY", "", *work.faults.values())
    work.install(bundle)
    if b"gradescope_utils" in bundle["words"]:
        gradescope.stand_in()
    guard.begin(has_processes == "true")
    try:
        why = framework.run(bundle)
    except BaseException as error:
        why = work.describe(error)[1]
    line.report("END", "", why)
