# Lists and runs pytest's tests. Their assertions were rewritten by bundle.py.
import io
import os
import re
import sys

import _pytest.runner
import pytest

import gavel_gaps as gaps
import gavel_gradescope as gradescope
import gavel_line as line
import gavel_work as work


def path_of(node):
    return work.relative(str(node.path if hasattr(node, "path") else node.fspath))


def skip_reason(report):
    return "it was skipped: " + str(report.longrepr[2] if isinstance(report.longrepr, tuple) else "it is expected to fail")


class Plugin:
    """A conftest.py may rename tests, and a case's name may differ between runs. So a test goes by its function and its number."""

    def __init__(self):
        self.keys = {}
        self.counts = {}
        self.event = None
        self.error = None

    def pytest_collectstart(self, collector):
        if isinstance(collector, pytest.Module):
            line.tell("STARTED", path_of(collector))

    def pytest_collectreport(self, report):
        if report.skipped:
            line.report("SKIPPED", report.nodeid, skip_reason(report), "")

    def pytest_exception_interact(self, node, call):
        if call.when == "collect":
            error = call.excinfo.value
            cause = error.__cause__ or error.__context__ if type(error).__name__ == "CollectError" else None
            group = "::".join([path_of(node), *self.classes(node)])
            gaps.end_test(group or "*", work.describe(cause or error))

    @staticmethod
    def classes(node):
        return [part.name for part in node.listchain() if isinstance(part, pytest.Class)]

    def pytest_itemcollected(self, item):
        code = getattr(getattr(item, "function", None), "__code__", None)
        if not code or work.relative(code.co_filename) not in work.own:
            key = "::".join([path_of(item), *self.classes(item), getattr(item, "originalname", None) or item.name])
            self.counts[key] = self.counts.get(key, 0) + 1
            self.keys[item] = f"{key}::{self.counts[key]}"

    def pytest_collection_finish(self, session):
        line.tell("STARTED")
        items = [item for item in session.items if item in self.keys]
        for item in items if line.listing else []:
            self.describe(item, len({path_of(other) for other in items}) > 1)
        session.items[:] = [item for item in items if self.keys[item] in line.wanted]

    def describe(self, item, several):
        key = self.keys[item]
        path, *classes, function, number = key.split("::")
        groups = [path.rpartition("/")[2][:-3]] * several + classes
        test = getattr(item, "function", None)
        title, points, visibility = gradescope.described(test, " > ".join([*groups, item.name]))
        plain = " > ".join([*groups, f"{function} #{number}"]) if item.name != function else title
        if gradescope.is_leaderboard(test) or item.get_closest_marker("skip") or self.is_always(item.get_closest_marker("xfail")):
            line.tell("DISABLED", key, plain)
        else:
            line.tell("LISTED", key, title, plain, points, visibility, item.name, ".".join([*classes, function]), function, *classes, path)

    @staticmethod
    def is_always(mark):
        return bool(mark) and not mark.args and "condition" not in mark.kwargs

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_protocol(self, item):
        test = getattr(item, "function", None)
        self.event = None
        gaps.begin_test(self.keys[item], test, item.callspec.params.values() if hasattr(item, "callspec") else ())
        yield
        gaps.end_test(self.keys[item], gradescope.scored(test, self.event or ("FAILED", "it ended pytest's run", "")))

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(self, call):
        yield
        self.error = call.excinfo and call.excinfo.value

    def pytest_runtest_logreport(self, report):
        if self.event and self.event[0] != "PASSED":
            return
        if report.failed:
            self.event = work.describe(self.error) if self.error else ("FAILED", str(report.longrepr), "")
        elif report.skipped:
            self.event = "SKIPPED", skip_reason(report), ""
        elif report.when == "call":
            self.event = ("PASSED",)


def import_mode():
    """Of the project's own options, only this one holds. The others choose tests, end the run early, or need plug-ins."""
    for name in ("pytest.ini", "pyproject.toml", "setup.cfg", "tox.ini"):
        if os.path.isfile(name):
            with open(name, errors="replace") as file:
                yield from ("--import-mode=" + mode for mode in re.findall(r"--import-mode[= ](\w+)", file.read()))


def run(bundle):
    # This variable would tell the work the name of a case, and so its expected value.
    _pytest.runner._update_current_test_var = lambda *arguments: None
    if not bundle["plugins"]:
        os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    paths = [path for path in bundle["entries"] if line.listing or any(key.startswith(path + "::") for key in line.wanted)]
    unused = "cacheprovider stepwise junitxml doctest pastebin faulthandler setuponly setupplan freeze_support"
    options = "--assert=plain --tb=native --no-header --no-summary -qq --continue-on-collection-errors -o addopts= --rootdir=. --confcutdir=."
    arguments = [*options.split(), *import_mode(), *(word for name in unused.split() for word in ("-p", "no:" + name)), *paths]
    errors = sys.stderr = io.StringIO()
    line.tell("STARTED", "*")
    status = pytest.main(arguments, plugins=[Plugin()])
    lines = errors.getvalue().strip().splitlines()
    return " ".join(lines[:1] + lines[1:][-1:]) if status == 4 else ""
