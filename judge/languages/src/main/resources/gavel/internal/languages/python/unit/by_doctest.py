# Lists and runs the examples in the teacher's docstrings and text files. What the student's own docstrings say does not count.
import doctest

import gavel_gaps as gaps
import gavel_line as line
import gavel_work as work


class Runner(doctest.DocTestRunner):
    event = ("PASSED",)

    def note(self, test, example, kind, message, trace=""):
        if self.event[0] == "PASSED":
            self.event = kind, f"{example.source.strip()}: {message}", trace

    def report_failure(self, out, test, example, got):
        at = f"{test.filename}:{test.lineno + example.lineno + 1}"
        self.note(test, example, "FAILED", f"expected {example.want.strip() or 'nothing'}, got {got.strip()[:2000] or 'nothing'} at {at}")

    def report_unexpected_exception(self, out, test, example, error):
        if self.event[0] == "PASSED":
            kind, message, trace = work.describe(error[1])
            self.event = kind, message if kind == "MISSING" else f"{message}, in {example.source.strip()}", trace


def scope(path, modules):
    """The names that a file's examples start with, or the event that says why there are none."""
    if path not in modules:
        line.tell("STARTED", path)
        try:
            modules[path] = vars(work.load(path)) if path.endswith(".py") else {"__name__": "__main__"}
        except (FileNotFoundError, ModuleNotFoundError) as error:
            modules[path] = work.describe(error) if work.os.path.exists(path) else ("MISSING", f"there is no {path}", "")
        except BaseException as error:
            modules[path] = work.describe(error)
    return modules[path]


def run(bundle):
    modules = {}
    several = len({test[0] for test in bundle["doctests"]}) > 1
    for path, name, text, number, flags in bundle["doctests"]:
        key, short = f"{path}::{name}", name.partition(".")[2] or name
        if line.listing:
            title = name if several else short
            line.tell("LISTED" if text else "DISABLED", key, title, title, "", "", name, short, path)
        elif key in line.wanted:
            names = scope(path, modules)
            gaps.begin_test(key, None)
            runner = Runner(verbose=False, optionflags=flags)
            if isinstance(names, dict):
                runner.run(doctest.DocTestParser().get_doctest(text, dict(names), name, path, number), out=lambda text: None)
            gaps.end_test(key, runner.event if isinstance(names, dict) else names)
    return ""
