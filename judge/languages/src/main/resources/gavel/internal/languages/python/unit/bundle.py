# Compiles the runner and a dataset's tests into one file, once for the whole class.
# Usage: bundle.py FRAMEWORK FOLDER OUTPUT TEST...
import ast
import marshal
import os
import sys

DOCTESTS = "gavel-doctests/"
framework, folder, output, *entries = sys.argv[1:]


def read(path):
    with open(path, "rb") as file:
        return file.read()


def guarded(statement):
    """Splits an import into one for each name. One that fails leaves a gap, and the module goes on."""
    for alias in statement.names:
        if isinstance(statement, ast.Import):
            single = ast.Import([alias])
            wish = (alias.name, 0, "", alias.asname or alias.name.partition(".")[0])
        else:
            single = ast.ImportFrom(statement.module, [alias], statement.level)
            wish = (statement.module or "", statement.level, alias.name, alias.asname or alias.name)
        attempt = ast.parse(f"try: pass\nexcept BaseException: __gavel_gap__{wish!r}").body[0]
        attempt.body = [single]
        for node in ast.walk(attempt):
            ast.copy_location(node, statement)
        yield attempt


def compiled(path, source):
    tree = ast.parse(source, path)
    if framework == "pytest":
        from _pytest.assertion.rewrite import rewrite_asserts

        rewrite_asserts(tree, source, path)
    body = []
    for statement in tree.body:
        plain = isinstance(statement, ast.Import) or (isinstance(statement, ast.ImportFrom) and statement.module != "__future__")
        body.extend(guarded(statement) if plain else [statement])
    tree.body = body
    return compile(tree, path, "exec", dont_inherit=True)


def disabled(tree):
    """The classes and methods that unittest skips whatever the work is."""
    for node in ast.walk(tree):
        for mark in getattr(node, "decorator_list", []):
            mark = getattr(mark, "func", mark)
            if getattr(mark, "attr", getattr(mark, "id", "")) in ("skip", "expectedFailure"):
                yield mark.lineno, node.name


def docstrings(node, name):
    """Each name, text and line that doctest would find."""
    text = ast.get_docstring(node, clean=False)
    if text and ">>>" in text:
        yield name, text, node.body[0].lineno - 1
    if isinstance(node, (ast.Module, ast.ClassDef)):
        for inner in node.body:
            if isinstance(inner, (ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef)):
                yield from docstrings(inner, name + "." + inner.name)


def doctests(path, source):
    import doctest

    text = source.decode(errors="replace")
    stem = os.path.splitext(os.path.basename(path))[0]
    found = {name: (doc, line) for name, doc, line in docstrings(ast.parse(source, path), stem)} if path.endswith(".py") else {stem: (text, 0)}
    calls = "".join(part.partition(")")[0] for part in text.split("testmod(")[1:])
    flags = sum(flag for name, flag in doctest.OPTIONFLAGS_BY_NAME.items() if name in calls)
    for name, (doc, line) in found.items():
        examples = doctest.DocTestParser().get_examples(doc, name)
        runs = any(not example.options.get(doctest.SKIP) for example in examples)
        yield path, name, doc if runs else "", line, flags


def has_plugins():
    from importlib.metadata import distributions

    return any(point.group == "pytest11" for package in distributions() for point in package.entry_points)


def main():
    bundle = {"entries": entries, "tests": {}, "disabled": {}, "doctests": [], "words": b""}
    for parent, _, names in sorted(os.walk(os.path.join(folder, "tests"))):
        for name in sorted(names):
            path = os.path.relpath(os.path.join(parent, name), os.path.join(folder, "tests"))
            source = read(os.path.join(parent, name))
            try:
                if path.startswith(DOCTESTS):
                    bundle["doctests"].extend(doctests(path[len(DOCTESTS) :], source))
                else:
                    bundle["tests"][path] = compiled(path, source)
                    bundle["disabled"][path] = [name for _, name in disabled(ast.parse(source))]
                    bundle["words"] += b" ".join(word for word in (b"gradescope_utils", b"sys.stdout.getvalue") if word in source)
            except (SyntaxError, ValueError) as error:
                if path in entries or path.startswith(DOCTESTS):
                    sys.exit(f"{path.replace(DOCTESTS, '')} does not compile: {error}")
    bundle["plugins"] = framework == "pytest" and has_plugins()
    modules = ["line", "work", "guard", "gaps", "gradescope", "by_" + framework, "main"]
    names = [("gavel_" + ("framework" if name.startswith("by_") else name), name + ".py") for name in modules]
    bundle["runner"] = [(name, compile(read(os.path.join(folder, file)), "<gavel>", "exec")) for name, file in names]
    with open(output, "wb") as file:
        marshal.dump(bundle, file)


main()
