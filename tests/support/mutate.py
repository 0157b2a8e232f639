"""A pytest plugin that plants faults in the integration, and counts those caught.

    MUTANTS=30 scripts/test -n0 -p tests.support.mutate -s

It takes that many from each folder. `MUTANT_FOLDERS=voice,flows` narrows the folders,
and `MUTANT_SEED` draws others. Functions that build tables on import are left out, as a
fault that is planted afterwards would change nothing.

Each mutant is one small change in one function. It runs in a process of its own,
against the tests that reach that line, until one fails. Those that have caught another
mutant go first. `in_order` sorts the rest.
"""

import ast
from collections import Counter, defaultdict
from copy import deepcopy
import gc
from importlib import import_module
from itertools import accumulate
import os
from pathlib import Path
import pickle
from random import Random
import signal
import sys
import time
from types import CodeType, FunctionType

from _pytest.runner import runtestprotocol
import pytest

ROOT = Path(__file__).parents[2] / "custom_components" / "lg_rs232"
FILES = sorted(ROOT.rglob("*.py"))
# A test hangs if it computes for this many seconds too long, or waits for this many.
HANG, STALL = 6, 30
# A mutant that has outlived this many seconds of tests counts as missed.
LONGEST_HUNT = int(os.environ.get("MUTANT_SECONDS", "600"))
PLACE = ("lineno", "col_offset", "end_lineno", "end_col_offset")
OPPOSITES = {
    ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.Is: ast.IsNot, ast.IsNot: ast.Is,
    ast.In: ast.NotIn, ast.NotIn: ast.In, ast.Add: ast.Sub, ast.Sub: ast.Add,
}  # fmt: skip

# Where each function starts that has run before the tests.
RUN_ON_IMPORT = set()


def note_import(code, _):
    RUN_ON_IMPORT.add((code.co_filename, code.co_firstlineno))
    return sys.monitoring.DISABLE


sys.monitoring.use_tool_id(4, "mutate")
sys.monitoring.register_callback(4, sys.monitoring.events.PY_START, note_import)
sys.monitoring.set_events(4, sys.monitoring.events.PY_START)


def first_line(function):
    return min(x.lineno for x in (function, *function.decorator_list))


def changes(node):
    """Yield what a node may be turned into."""
    match node:
        case ast.If(_, body, orelse) | ast.IfExp(_, body, orelse):
            for always in (True, False):
                yield type(node)(ast.Constant(always), body, orelse)
        case ast.BoolOp(op, values):
            for index in range(len(values)):
                rest = values[:index] + values[index + 1 :]
                yield ast.BoolOp(op, rest) if rest[1:] else rest[0]
        case ast.Compare(left, [op], right):
            yield ast.Compare(left, [OPPOSITES[type(op)]()], right)
        case ast.BinOp(left, ast.Add() | ast.Sub() as op, right):
            yield ast.BinOp(left, OPPOSITES[type(op)](), right)
        case ast.Constant(bool(value)):
            yield ast.Constant(not value)
        case ast.Expr(ast.Call() | ast.Await()) if "_LOGGER" not in ast.unparse(node):
            yield ast.Pass()
        case ast.Assign([ast.Attribute()]) | ast.AugAssign() | ast.Raise():
            yield ast.Pass()


def mutants():
    """Yield each file, function, node and change."""
    for file in FILES:
        for top in ast.parse(file.read_text()).body:
            for function in top.body if isinstance(top, ast.ClassDef) else [top]:
                is_function = isinstance(
                    function, ast.FunctionDef | ast.AsyncFunctionDef
                )
                if is_function:
                    for node in (x for y in function.body for x in ast.walk(y)):
                        yield from ((file, function, node, x) for x in changes(node))


def folder_of(file):
    """Return a file's folder, without the rooms inside it."""
    parts = file.relative_to(ROOT).parts[:-1]
    return "/".join(parts[: 2 if parts[:1] == ("lgtv",) and parts[1:] else 1]) or "."


def plant(file, function, node, change):
    """Give the running function its changed code."""

    def place(x):
        return type(x), *(getattr(x, name, None) for name in PLACE)

    class Planter(ast.NodeTransformer):
        def visit(self, other):
            if place(other) == place(node):
                return ast.copy_location(deepcopy(change), other)
            return self.generic_visit(other)

    def codes(code):
        for inner in (x for x in code.co_consts if isinstance(x, CodeType)):
            yield from (inner, *codes(inner))

    tree = ast.fix_missing_locations(Planter().visit(ast.parse(file.read_text())))
    new = next(
        x
        for x in codes(compile(tree, str(file), "exec"))
        if (x.co_name, x.co_firstlineno) == (function.name, first_line(function))
    )
    for old in FUNCTIONS[str(file), new.co_qualname]:
        old.__code__ = new.replace(co_freevars=old.__code__.co_freevars)


FUNCTIONS = defaultdict(list)


def passes(item):
    return not any(x.failed for x in runtestprotocol(item, log=False, nextitem=None))


def in_a_process(work):
    """Return what a function returns in a fork, or None if that hangs or dies."""
    reader, writer = os.pipe()
    if (pid := os.fork()) == 0:
        try:
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
            with os.fdopen(writer, "wb") as pipe:
                pickle.dump(work(), pipe)
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader, "rb") as pipe:
        data = pipe.read()
    os.waitpid(pid, 0)
    return pickle.loads(data) if data else None


def trace(items):
    """Return each test's time, and the tests that reach each line."""
    reach, times, watch = defaultdict(list), [], sys.monitoring

    def line(code, number):
        if code.co_filename.startswith(str(ROOT)):
            reach[code.co_filename, number].append(len(times))
        return watch.DISABLE

    watch.register_callback(4, watch.events.LINE, line)
    watch.set_events(4, watch.events.LINE)
    for item in items:
        watch.restart_events()
        began = time.process_time()
        assert passes(item), item.name
        times.append(time.process_time() - began)
    return times, dict(reach)


@pytest.hookimpl(tryfirst=True)
def pytest_runtestloop(session):
    """Run the mutants in place of the tests."""
    # Home Assistant imports a platform only when a test needs it.
    for file in FILES:
        parts = file.relative_to(ROOT.parents[2]).with_suffix("").parts
        import_module(".".join(parts).removesuffix(".__init__"))
    sys.monitoring.set_events(4, 0)
    gc.unfreeze()
    for found in gc.get_objects():
        if type(found) is FunctionType:
            FUNCTIONS[found.__code__.co_filename, found.__qualname__].append(found)
    gc.freeze()
    items = session.items
    times, reach = in_a_process(lambda: trace(items))
    by_folder = defaultdict(list)
    for mutant in mutants():
        if not builds_a_table(*mutant[:2], reach):
            by_folder[folder_of(mutant[0])].append(mutant)
    rng = Random(int(os.environ.get("MUTANT_SEED", "0")))
    for folder in os.environ.get("MUTANT_FOLDERS", ",".join(by_folder)).split(","):
        every = by_folder[folder]
        chosen = rng.sample(every, min(int(os.environ["MUTANTS"]), len(every)))
        catchers = set()
        caught = sum(is_caught(x, items, times, reach, catchers) for x in chosen)
        count = f"{caught} of {len(chosen)} caught; {len(every)} exist"
        print(f"{folder}: {count}", flush=True)  # noqa: T201
    return True


def builds_a_table(file, function, reach):
    """Tell whether a function runs on import, and in no test."""
    lines = range(function.lineno, function.end_lineno + 1)
    is_reached = any((str(file), line) in reach for line in lines)
    return (str(file), first_line(function)) in RUN_ON_IMPORT and not is_reached


def in_order(tests, items, times, rarity):
    """Put first the tests that are most likely to fail soon.

    Three kinds get equal shares of the time: those that reach rare lines of the
    mutant's file, the quickest of each test file, and the quickest of all.
    """
    by_rarity = sorted(tests, key=lambda x: -rarity[x] / (times[x] + 0.05))
    by_time = sorted(tests, key=times.__getitem__)
    seen, turns = Counter(), {}
    for index in by_time:
        item = items[index]
        seen.update((item.path, item.function))
        turns[index] = seen[item.function], seen[item.path]
    due = {}
    for order in (by_rarity, sorted(turns, key=turns.get), by_time):
        for index, at in zip(order, accumulate(times[x] for x in order), strict=True):
            due[index] = min(at, due.get(index, at))
    return sorted(due, key=due.get)


def rarity_in(file, reach):
    """Return how much each test reaches of a file that few others do."""
    rarity = Counter()
    for (name, _), tests in reach.items():
        if name == str(file):
            rarity.update(dict.fromkeys(tests, 1 / len(tests)))
    return rarity


def is_caught(mutant, items, times, reach, catchers):
    """Run the tests that reach a mutant, and print it if none fails."""
    file, _, node, change = mutant
    lines = range(node.lineno, getattr(node, "test", node).end_lineno + 1)
    reaching = {x for line in lines for x in reach.get((str(file), line), [])}
    tests = in_order(reaching, items, times, rarity_in(file, reach))
    tests = sorted(tests, key=lambda x: x not in catchers)

    def find_catcher():
        plant(*mutant)
        began = time.process_time()
        for index in tests:
            if time.process_time() - began > LONGEST_HUNT:
                break
            signal.setitimer(signal.ITIMER_PROF, HANG + 3 * times[index])
            signal.alarm(STALL + int(3 * times[index]))
            if not passes(items[index]):
                return index
        return "missed"

    catchers.add(catcher := in_a_process(find_catcher))
    if catcher == "missed":
        old, new = (ast.unparse(x).partition("\n")[0] for x in (node, change))
        place = f"{file.relative_to(ROOT)}:{node.lineno}"
        print(f"missed {place}: {old}  ->  {new}", flush=True)  # noqa: T201
    return catcher != "missed"
