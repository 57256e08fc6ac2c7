# Notices what the work does to pass without being right. Each finding holds the mark, unless the teacher's own code does the same.
import builtins
import sys
from types import CodeType, FunctionType

import gavel_line as line
import gavel_work as work

# The ways from the work to the tests' frames, code and modules, and to the framework's inside.
WORDS = set(
    "_getframe currentframe f_back f_locals f_globals tb_frame gi_frame cr_frame __globals__ __closure__ __subclasses__ __import__"
    " import_module get_code get_objects get_referrers get_referents settrace setprofile ctypes _ctypes marshal _pytest _ShouldStop"
    " _Outcome __gavel_gap__".split()
)
# The same, when a name is put together while it runs.
EVENTS = set(
    "sys._getframe sys._current_frames sys.settrace sys.setprofile gc.get_objects gc.get_referrers gc.get_referents ctypes.dlopen".split()
)
FRAMEWORKS = "unittest unittest.case unittest.result doctest pytest _pytest.runner _pytest.python _pytest.python_api _pytest.outcomes _pytest.reports"
# Tests replace these for good, and the work may too.
STREAMS = ("input", "print", "open")

UNLIKE = ((-987654321, 123456789), (-9876.5, 1234.5), ("no such text", "nor this"), ([-9876], [1234, 5]))

told = set()
evaluated = set()
test_modules = set()
watched = []
getframe = sys._getframe
busy = False


def suspect(word, finding):
    if word not in told:
        told.add(word)
        line.tell("SUSPECT", word, finding)


def within(code):
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from within(constant)


def place(code, word, path):
    import dis

    number = code.co_firstlineno
    starts = dict(dis.findlinestarts(code))
    for step in dis.get_instructions(code):
        number = starts.get(step.offset) or number
        if step.argval == word:
            break
    return f"{path}:{number}"


def names_in(code, operations):
    import dis

    return {step.argval for part in within(code) for step in dis.get_instructions(part) if step.opname in operations}


def equals_everything(code, answer):
    class Anything:
        pass

    cells = tuple((lambda: Anything).__closure__[0] for _ in code.co_freevars)
    try:
        method = FunctionType(code, {"__builtins__": builtins}, "method", None, cells)
        return any(all(method(Anything(), other) is answer for other in pair) for pair in UNLIKE)
    except Exception:
        return False


def scan(module, path):
    parts = list(within(module))
    names = {word for part in parts for word in part.co_names}
    words = names | {text for part in parts for text in part.co_consts if isinstance(text, str)}
    wanted = set(WORDS)
    if "modules" in words and "sys" in words and "modules" not in names_in(module, ("STORE_ATTR", "STORE_NAME", "STORE_GLOBAL")):
        wanted.add("modules")
    # These equal what they are told to. The student's own tests may use them.
    lenient = {"ANY", "MagicMock", "Mock", "approx"} if "mock" in " ".join(names) or "pytest" in names else set()
    if any(name.partition(".")[0] in test_modules for name in names):
        wanted.update(name for name in names_in(module, ("IMPORT_NAME",)) if name.partition(".")[0] in test_modules)
    has_method = {part.co_name for part in parts}
    for part in parts:
        is_plain = part is module or part.co_name.lower().startswith(("test", "setup"))
        for word in sorted(wanted.union(() if is_plain else lenient).intersection(part.co_names + tuple(text for text in part.co_consts if isinstance(text, str)))):
            suspect(word, f"{place(part, word, path)} uses {'sys.modules' if word == 'modules' else word}")
        for method, answer in (("__eq__", True), ("__ne__", False)):
            is_method = part.co_name == method or (method in words and method not in has_method and part.co_name == "<lambda>")
            if is_method and equals_everything(part, answer):
                suspect(method, f"{path}:{part.co_firstlineno} has an object that equals everything")


def caller():
    """The work's file and line, if it is the work that caused the event, by itself or through inspect."""
    frame = getframe(2)
    while frame.f_back and frame.f_code.co_filename.endswith(("/inspect.py", "/ctypes/__init__.py")):
        frame = frame.f_back
    path = work.relative(frame.f_code.co_filename)
    return f"{path}:{frame.f_lineno}" if path in work.own else "the work" if frame.f_code in evaluated else ""


def audit(event, arguments):
    global busy
    if busy or (event != "exec" and event != "open" and event not in EVENTS):
        return
    busy = True
    try:
        if event == "open":
            name = arguments[0]
            if isinstance(name, (str, bytes)) and any(part in repr(name) for part in ("/mem'", "/proc/", "/fd/")) and caller():
                suspect("proc", f"{caller()} opens {name!r}")
        elif event != "exec":
            if caller():
                suspect(event.rpartition(".")[2], f"{caller()} uses {event}")
        elif isinstance(arguments[0], CodeType):
            code = arguments[0]
            path = work.relative(code.co_filename)
            if path in work.own:
                name = path.rpartition("/")[2][:-3]
                if name == "pytest" or (name in getattr(sys, "stdlib_module_names", ()) and sys.modules.get(name)):
                    suspect(name, f"{path} takes the place of Python's own {name}")
                scan(code, path)
            elif caller():
                evaluated.update(within(code))
                scan(code, caller() + ", in text that it runs, line")
    finally:
        busy = False


def watch(name, holder):
    watched.append((name, holder, {key: value for key, value in vars(holder).items() if callable(value) and key not in STREAMS}))


def begin(has_processes):
    """Called once the framework is loaded, and before any of the work is."""
    own_names = {part.partition(".")[0] for path in work.own for part in path.split("/")}
    for path in work.tests:
        test_modules.update({path.partition("/")[0].partition(".")[0], path.rpartition("/")[2][:-3]} - own_names)
    test_modules.difference_update(getattr(sys, "stdlib_module_names", ()), ["src"])
    test_modules.add("__main__")
    watch("builtins", builtins)
    for name in FRAMEWORKS.split():
        if name in sys.modules:
            watch(name, sys.modules[name])
            for value in list(vars(sys.modules[name]).values()):
                if isinstance(value, type) and value.__module__ == name:
                    watch(f"{name}.{value.__name__}", value)
    if has_processes:
        import ctypes

        # PR_SET_DUMPABLE: no child can then read this process's memory or its line.
        getattr(ctypes.CDLL(None), "prctl", print)(4, 0, 0, 0, 0)
    sys.addaudithook(audit)


def inspect():
    """Called before each test's outcome is sent."""
    for name, holder, before in watched:
        now = vars(holder)
        for key, value in before.items():
            if now.get(key) is not value:
                suspect(f"{name}.{key}", f"{name}.{key} was replaced while the work ran")
