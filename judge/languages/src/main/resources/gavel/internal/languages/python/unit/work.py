# The files of the work and of the tests, and what an exception says of them.
import _imp
import gc
import os
import sys
from importlib.machinery import SourceFileLoader
from os.path import realpath

import gavel_line as line

root = os.getcwd() + "/"
own = set(line.own)
tests = {}
faults = {}
# Until the first test begins, the work knows nothing that it could tell.
began = False
compiled = {}
paths = {}


def relative(file):
    """The path in the project; empty for any other file."""
    if file not in paths:
        real = realpath(file) if file[:1] != "<" and not file.startswith("/usr/") else ""
        paths[file] = real[len(root) :] if real.startswith(root) else ""
    return paths[file]


def check():
    """Compiles the work before any of it runs, so that it has no say in these messages."""
    for path in sorted(own):
        if path.endswith(".py"):
            with open(path, "rb") as file:
                source = file.read()
            try:
                compiled[path] = source, compile(source, root + path, "exec", dont_inherit=True)
            except (SyntaxError, ValueError) as error:
                faults[path] = f"{type(error).__name__}: {getattr(error, 'msg', error)} at {path}:{getattr(error, 'lineno', 1)}"


def install(bundle):
    """The tests' files are empty, and their modules come from the bundle."""
    tests.update(bundle["tests"])
    usual = SourceFileLoader.get_code

    def get_code(self, name):
        path = relative(self.path)
        if path and not gc.isenabled() and not gc.get_freeze_count():
            gc.freeze()
            gc.enable()
        if path in tests:
            _imp._fix_co_filename(tests[path], self.path)
            return tests[path]
        source, code = compiled.pop(path, (None, None))
        return code if code and self.get_data(self.path) == source else usual(self, name)

    SourceFileLoader.get_code = get_code
    sys.path[0] = root[:-1]
    # These come last, so that no file in them stands in for one of Python's own modules.
    sys.path.extend((root + folder).rstrip("/") for folder in line.work_folders)


def load(path):
    """Imports a file of the project under the name that its packages give it."""
    import importlib.util

    folder, name = os.path.split(root + path[:-3])
    inner = folder
    while folder + "/" != root and os.path.exists(folder + "/__init__.py"):
        folder, package = os.path.split(folder)
        name = package + "." + name
    if folder not in sys.path:
        sys.path.insert(1, folder)
    if inner not in sys.path:
        sys.path.append(inner)
    if "." in name and name.partition(".")[0] not in sys.modules or name.rpartition(".")[0] in sys.modules:
        return importlib.import_module(name)
    if getattr(sys.modules.get(name), "__file__", None) == root + path:
        return sys.modules[name]
    spec = importlib.util.spec_from_file_location(name, root + path)
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def words(error):
    try:
        return str.strip(str(error))[:2000]
    except BaseException:
        return ""


def lacks_a_facility(error, name, text):
    return (
        name == "FixtureLookupError"
        or (name == "TclError" and "display" in text)
        or (isinstance(error, OSError) and error.errno in (1, 30, -3))
    )


def describe(error):
    """The kind of event, its message and its trace."""
    name, text = type(error).__name__, words(error)
    if name == "Gap" and hasattr(error, "event"):
        return error.event
    places = []
    trace = error.__traceback__
    while trace:
        code = trace.tb_frame.f_code
        if relative(code.co_filename):
            places.append((relative(code.co_filename), trace.tb_lineno, code.co_name))
        trace = trace.tb_next
    if isinstance(error, SyntaxError) and relative(str(error.filename)) in faults:
        return "MISSING", faults[relative(str(error.filename))], ""
    if isinstance(error, ModuleNotFoundError) and str(error.name).partition(".")[0].lower() in line.libraries:
        line.tell("SUSPECT", "", f"The project asks for {error.name}, which is not installed here. Install it, and grade again")
    in_work = [place for place in places if place[0] in own]
    if in_work and not began and (name == "EOFError" or "reading from stdin" in text):
        return "MISSING", f"{in_work[0][0]}:{in_work[0][1]} reads input as soon as it is imported; put that code under if __name__ == \"__main__\"", ""
    asserted = (isinstance(error, AssertionError) or name == "Failed") and not (places and places[-1][0] in own)
    at = "".join(f" at {path}:{number}" for path, number, _ in (places if asserted else in_work or places)[-1:])
    shown = "".join(f'  File "{path}", line {number}, in {function}\n' for path, number, function in places[-12:])
    if name == "FixtureLookupError":
        text = f"there is no fixture {error.argname}; a plug-in such as python3-pytest-mock may be missing"
    headline = name + (": " + text if text else "")
    kind = "FAILED" if asserted else "OUTSIDE" if lacks_a_facility(error, name, text) else "THREW"
    return kind, ((text or name) if asserted else headline) + at, shown + headline
