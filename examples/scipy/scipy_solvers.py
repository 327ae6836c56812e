#!/usr/bin/env python3
"""Offers SciPy's COBYQA, COBYLA and SLSQP to funnelbench. docs/your-solver.md has the protocol.

funnelbench run --program 'python3 examples/scipy/scipy_solvers.py' \
    --solvers funnel,scipy-cobyqa --problems thesis-general --out runs
"""
import ast
import os
import sys
import traceback

# The harness runs one process a core, so BLAS must not start threads of its own.
for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ.setdefault(variable, "1")

import numpy as np
import scipy
from scipy.optimize import Bounds, NonlinearConstraint, minimize

METHODS = {"scipy-cobyqa": "COBYQA", "scipy-cobyla": "COBYLA", "scipy-slsqp": "SLSQP"}
UNLIMITED = 10**9  # The harness enforces the budget.


class Stop(Exception):
    """The harness has ended the run."""


def say(keyword, *words):
    print("@" + keyword, *words, flush=True)


def numbers(words):
    return np.array([float(word) for word in words])


class BlackBox:
    """Asks the harness once for each point, though SciPy calls f and the constraints apart."""

    def __init__(self, bounds):
        self.bounds = bounds
        self.known = {}

    def point(self, x):
        return tuple(x.clip(self.bounds.lb, self.bounds.ub).tolist())

    def values(self, x):
        point = self.point(x)
        if point not in self.known:
            say("evaluate", *point)
            keyword, *words = sys.stdin.readline().split() or ["stop"]
            if keyword != "values":
                raise Stop
            self.known[point] = numbers(words)
        return self.known[point]

    def recall(self, x):
        """COBYQA asks again for the constraints at old points, rebuilt with rounding errors."""
        if self.known and self.point(x) not in self.known:
            points = list(self.known)
            distances = np.abs(np.array(points) - x).max(axis=1)
            if distances.min() <= 1e-12 * max(1, np.abs(x).max()):
                return self.known[points[distances.argmin()]]
        return self.values(x)


def solve(problem, options):
    method = METHODS[problem["solve"][0]]
    tolerance = float(problem["tolerance"][0])
    bounds = Bounds(numbers(problem["lower"]), numbers(problem["upper"]))
    # COBYLA steps outside the bounds by design, and the other two only by rounding errors.
    box = BlackBox(Bounds() if method == "COBYLA" else bounds)
    look_up = box.recall if method == "COBYQA" else box.values
    lower, upper = numbers(problem["constraint-lower"]), numbers(problem["constraint-upper"])
    constraints = [
        NonlinearConstraint(lambda x, rows=rows: look_up(x)[1:][rows], lower[rows], upper[rows])
        for rows in (lower == upper, lower != upper)
        if rows.any()
    ]
    defaults = {
        "COBYQA": dict(initial_tr_radius=1.0, final_tr_radius=tolerance, maxfev=UNLIMITED),
        "COBYLA": dict(rhobeg=1.0, tol=tolerance),
        "SLSQP": dict(ftol=tolerance**1.5),
    }[method]
    result = minimize(
        lambda x: box.values(x)[0],
        numbers(problem["start"]),
        method=method,
        bounds=bounds,
        constraints=constraints,
        options={"maxiter": UNLIMITED, **defaults, **options},
    )
    say("reason", *result.message.split())
    say("done", "converged" if result.success else "stalled", *box.point(result.x))


def main():
    for name, method in METHODS.items():
        differences = " with forward differences" if method == "SLSQP" else ""
        say("offer", name, f"{method}{differences}, from SciPy {scipy.__version__}")
    say("ready")
    problem, options = {}, {}
    for line in sys.stdin:
        keyword, *words = line.split()
        if keyword == "option":
            options[words[0]] = words[1]
        elif keyword != "go":
            problem[keyword] = words
        else:
            try:
                solve(problem, {name: ast.literal_eval(text) for name, text in options.items()})
            except Stop:
                pass
            except Exception as error:
                traceback.print_exc()
                say("reason", *repr(error).split())
                say("done", "failed")
            problem, options = {}, {}
            say("ready")


if __name__ == "__main__":
    main()
