# What a test module gets in place of an import that fails. Only the tests that meet it fail.
import builtins
import sys

import gavel_guard as guard
import gavel_line as line
import gavel_work as work

met = []
stars = {}


class Gap(Exception):
    pass


class Missing:
    def __init__(self, name, event):
        vars(self).update(__name__=name, _event=event)

    def __repr__(self):
        return self.__name__

    def __getattr__(self, name):
        # Frameworks look at all that a module has.
        if name.startswith(("_", "pytest")):
            raise AttributeError(name)
        return self()

    def __call__(self, *arguments, **keywords):
        # Until the tests begin, what is made of a gap is a gap, so that a list of cases may hold the work's objects.
        return self._fail() if work.began else self

    def _fail(self, *arguments, **keywords):
        met.append(self._event)
        error = Gap(self._event[1])
        error.event = self._event
        raise error

    __hash__ = object.__hash__
    __iter__ = __len__ = __getitem__ = __eq__ = __lt__ = __gt__ = __add__ = __enter__ = __mro_entries__ = __instancecheck__ = _fail


def leave_gap(module, level, name, bound):
    """bundle.py calls this from each import of a test module that fails."""
    error, frame = sys.exc_info()[1], sys._getframe(1)
    if work.relative(frame.f_code.co_filename) not in work.tests or type(error).__name__ in ("Skipped", "SkipTest"):
        raise error
    lacking = getattr(error, "name", None) if isinstance(error, ImportError) else None
    event = work.describe(error)
    if isinstance(error, ModuleNotFoundError) and lacking and not level and (module + ".").startswith(lacking + "."):
        event = "MISSING", f"there is no module {module}", ""
    elif name and lacking and not isinstance(error, ModuleNotFoundError) and lacking.endswith(module):
        event = "MISSING", f"{module or 'the package'} has no {name}", ""
    if name == "*":
        stars[frame.f_globals.get("__name__")] = event
    else:
        frame.f_globals[bound] = Missing(bound, event)


def begin_test(key, function, arguments=()):
    """A test that names what is missing fails, also if it never uses it, or catches the error."""
    line.tell("STARTED", key)
    work.began = True
    met[:] = [value._event for value in arguments if type(value) is Missing]
    while hasattr(function, "__wrapped__"):
        function = function.__wrapped__
    code, scope = getattr(function, "__code__", None), getattr(function, "__globals__", {})
    if scope.get("__name__") in stars:
        met.append(stars[scope["__name__"]])
    elif code and any(type(scope.get(name)) is Missing for part in guard.within(code) for name in part.co_names):
        met.extend(scope[name]._event for name in sorted(guard.names_in(code, ("LOAD_GLOBAL",))) if type(scope.get(name)) is Missing)


def end_test(key, event):
    guard.inspect()
    kind, *words = met[0] if met and event[0] != "SKIPPED" else event
    met.clear()
    line.report(kind, key, *words)


builtins.__gavel_gap__ = leave_gap
