# Lists and runs unittest's tests.
import sys
import unittest

import gavel_gaps as gaps
import gavel_gradescope as gradescope
import gavel_line as line
import gavel_work as work


def flat(suite):
    for test in suite:
        yield from flat(test) if isinstance(test, unittest.TestSuite) else [test]


def method(test):
    return getattr(test, test._testMethodName, None)


def tests_in(path):
    """By id. A file may end with a call of unittest.main()."""
    usual, unittest.main = unittest.main, lambda *arguments, **keywords: None
    try:
        module = work.load(path)
    finally:
        unittest.main = usual
    found = {}
    for test in flat(unittest.TestLoader().loadTestsFromModule(module)):
        home = getattr(sys.modules.get(type(test).__module__), "__file__", "")
        if work.relative(home or "<none>") not in work.own:
            is_plain = test.id().endswith("." + test._testMethodName)
            key = f"{path}::{type(test).__name__}::{test._testMethodName if is_plain else test.id()}"
            while key in found:
                key += "+"
            found[key] = test
    return found


class Result(unittest.TestResult):
    event = None
    outside = ("END", "", "")

    def note(self, test, event):
        if not isinstance(test, unittest.TestCase):
            self.outside = event
        elif not self.event or self.event[0] == "PASSED":
            self.event = event

    def addSuccess(self, test):
        self.note(test, ("PASSED",))

    def addError(self, test, error):
        self.note(test, work.describe(error[1]))

    addFailure = addError

    def addSubTest(self, test, subtest, error):
        if error:
            kind, message, trace = work.describe(error[1])
            self.note(test, (kind, message if kind == "MISSING" else f"{subtest._subDescription()} {message}", trace))

    def addSkip(self, test, reason):
        # One subtest may be skipped while the others pass.
        if type(test).__name__ != "_SubTest":
            self.note(test, ("SKIPPED", f"it was skipped: {reason}", ""))
        else:
            self.skipped_part = True

    def addExpectedFailure(self, test, error):
        self.note(test, ("SKIPPED", "it is expected to fail", ""))

    def addUnexpectedSuccess(self, test):
        self.note(test, ("SKIPPED", "it is expected to fail", ""))


class Suite(unittest.TestSuite):
    """Tells of each test as unittest takes it, so that its class's set-up is part of it."""

    _cleanup = False

    def __init__(self, tests, result):
        super().__init__()
        self.tests, self.result = tests, result

    def __iter__(self):
        for key, test in self.tests.items():
            self.result.event, self.result.skipped_part = None, False
            gaps.begin_test(key, method(test))
            yield test
            partly = ("SKIPPED", "a part of it was skipped", "") if self.result.skipped_part else None
            event = self.result.event or partly or self.result.outside
            gaps.end_test(key, gradescope.scored(method(test), event))


def describe(key, test, bundle):
    path, group, name = key.split("::", 2)
    is_alone = len({other.rpartition("::")[0] for other in bundle["found"]}) == 1
    title = name if is_alone else f"{group} > {name}"
    if gradescope.is_leaderboard(method(test)) or is_disabled(test, bundle["disabled"][path]):
        line.tell("DISABLED", key, title)
    else:
        title, points, visibility = gradescope.described(method(test), title)
        line.tell("LISTED", key, title, title, points, visibility, f"{group}.{name}", name, group, path)


def is_disabled(test, names):
    marked = any(getattr(holder, mark, False) for holder in (test, method(test)) for mark in ("__unittest_skip__", "__unittest_expecting_failure__"))
    return marked and (type(test).__name__ in names or test._testMethodName in names)


def run(bundle):
    tests = bundle["found"] = {}
    for path in bundle["entries"]:
        if line.listing or any(key.startswith(path + "::") for key in line.wanted):
            line.tell("STARTED", path)
            try:
                tests.update(tests_in(path))
            except unittest.SkipTest as skip:
                line.report("SKIPPED", path, f"it was skipped: {skip}", "")
            except BaseException as error:
                gaps.end_test(path, work.describe(error))
    line.tell("STARTED")
    if line.listing:
        for key, test in tests.items():
            describe(key, test, bundle)
    else:
        result = Result()
        result.buffer = bool(bundle["words"])
        Suite({key: test for key, test in tests.items() if key in line.wanted}, result).run(result)
    return ""
