# The marks that gradescope-utils' decorators leave on a test. Where that package is missing, this stands in for them.
import functools
import os
import sys


def marker(name, usual=None):
    def decorator(value=usual, *more):
        def mark(test):
            setattr(test, f"__{name}__", value)
            return test

        return mark

    return decorator


def setter(marked, keyword, result):
    """A decorator whose test gets a function by which it sets a result."""

    def decorator(value, *more, **keywords):
        def mark(test):
            @functools.wraps(marker(marked)(value)(test))
            def run(*arguments, **others):
                return test(*arguments, **others, **{keyword: functools.partial(setattr, run, f"__{result}__")})

            return run

        return mark

    return decorator


def stand_in():
    from importlib.util import find_spec

    if find_spec("gradescope_utils"):
        return
    package = "gradescope_utils.autograder_utils"
    decorators = {name: marker(name) for name in ("weight", "number", "visibility", "tags")}
    decorators["hide_errors"] = marker("hide_errors", "the test failed")
    decorators["partial_credit"] = setter("weight", "set_score", "score")
    decorators["leaderboard"] = setter("leaderboard_column", "set_leaderboard_value", "leaderboard_value")
    modules = {
        "gradescope_utils": {},
        package: {},
        package + ".decorators": decorators,
        package + ".json_test_runner": {"JSONTestRunner": None},
        package + ".files": {
            "SUBMISSION_BASE": os.getcwd(),
            "check_submitted_files": lambda paths, base=os.getcwd(): [path for path in paths if not os.path.isfile(os.path.join(base, path))],
        },
    }
    for name, members in modules.items():
        module = sys.modules[name] = type(sys)(name)
        vars(module).update(members, __path__=[])
        parent, _, last = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], last, module)


def mark(test, name):
    return getattr(test, f"__{name}__", None)


def is_leaderboard(test):
    return bool(mark(test, "leaderboard_column"))


def described(test, name):
    """The name, the points and the visibility. Gradescope names a test by its docstring."""
    weight = mark(test, "weight")
    lines = (getattr(test, "__doc__", None) or "").strip().splitlines()
    return lines[0] if lines and weight is not None else name, "" if weight is None else str(weight), str(mark(test, "visibility") or "")


def scored(test, event):
    """The event with the partial credit, or the message, that the test's author chose."""
    score, weight = mark(test, "score"), mark(test, "weight")
    if isinstance(score, (int, float)) and score == score and weight:
        return "PASSED", repr(max(0.0, min(1.0, score / weight)))
    if mark(test, "hide_errors") and event[0] in ("FAILED", "THREW"):
        return "FAILED", str(mark(test, "hide_errors")), ""
    return event
