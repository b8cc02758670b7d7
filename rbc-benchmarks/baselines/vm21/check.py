"""Runs made-up books through rbc and through this package, and fails if they differ.

    python3 rbc-benchmarks/baselines/vm21/check.py [--books N] ./rbc
"""
import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

sys.path[0] = str(Path(__file__).resolve().parents[1])

from vm21 import reserve
from vm21.books import PLANS, write_book
from vm21.company import Company
from vm21.prescribed import Prescribed
from vm21.run import Run
from vm21.study import Study

TOLERANCE = 1e-9
BY_SCENARIO = ("company", "company_unfloored", "prescribed")


def run_rbc(command, study):
    done = subprocess.run([*command, "run", str(study), "--format", "json"], capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{' '.join(command)} exited with {done.returncode}:\n{done.stderr}")
    result = json.loads(done.stdout[done.stdout.index("{"):])
    by_scenario = {name: [row[name] for row in result["scenario_reserves"]] for name in BY_SCENARIO}
    by_contract = {"contract_reserves": [row["reserve"] for row in result["contract_reserves"]]}
    figures = result | result["standard_projection"] | by_scenario | by_contract
    return {name: figure.get("value") if isinstance(figure, dict) else figure for name, figure in figures.items()}


def gap(ours, theirs, reserve_size):
    """Relative to the figure. A difference of reserves can be near 0, so no figure counts as under 0.01% of the reserve."""
    theirs = np.array(theirs, float)
    return np.max(np.abs(ours - theirs) / np.maximum(np.abs(theirs), 1e-4 * reserve_size))


def compare(command, path):
    """Each figure's gap, and the prescribed run's seconds and cohort-scenario-months."""
    theirs, study = run_rbc(command, path), Study(path)
    company = Run(study, Company)
    start = time.process_time()
    prescribed = Run(study, Prescribed)
    seconds = time.process_time() - start
    ours = reserve.figures(study, company, prescribed)
    return {name: gap(ours[name], theirs[name], ours["reserve"]) for name in ours}, seconds, prescribed.cohort_scenario_months


def arguments():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--books", type=int, default=len(PLANS), help="how many books (default: %(default)s, one of each plan)")
    parser.add_argument("--seed", type=int, default=1, help="the first book's seed (default: 1)")
    parser.add_argument("--policies", type=int, default=40, help="policies in a book (default: 40)")
    parser.add_argument("--scenarios", type=int, default=64, help="scenarios in a book (default: 64)")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="write the books here and keep them, for rbc trace")
    parser.add_argument("command", nargs=argparse.REMAINDER, help="the command that starts rbc")
    options = parser.parse_args()
    if not options.command:
        parser.error("give the command that starts rbc, such as ./rbc")
    if min(options.books, options.policies, options.scenarios) < 1 or options.seed < 0:
        parser.error("--books, --policies and --scenarios must be 1 or more, and --seed 0 or more")
    return options


def main():
    options = arguments()
    all_gaps, seconds, steps = [], 0, 0
    with tempfile.TemporaryDirectory() as temporary:
        for seed in range(options.seed, options.seed + options.books):
            folder = (options.keep or Path(temporary)) / f"book{seed}"
            folder.mkdir(parents=True, exist_ok=True)
            gaps, book_seconds, book_steps = compare(options.command, write_book(folder, seed, options.policies, options.scenarios))
            seconds, steps = seconds + book_seconds, steps + book_steps
            all_gaps += gaps.values()
            reserves = np.max([gaps[name] for name in BY_SCENARIO])
            headline = np.max([value for name, value in gaps.items() if name not in BY_SCENARIO])
            failed = ", ".join(f"{name} {value:.1e}" for name, value in gaps.items() if not value <= TOLERANCE)
            print(f"book {seed}: scenario reserves {reserves:.1e}, headline figures {headline:.1e}", f"DIFFER: {failed}" * bool(failed), flush=True)
    largest = np.max(all_gaps)
    print(f"Largest relative gap: {largest:.1e} (allowed: {TOLERANCE:.0e})")
    print(f"NumPy's prescribed run: {1e9 * seconds / steps:.0f} ns of CPU time for each of {steps:,} cohort-scenario-months")
    return 0 if largest <= TOLERANCE else 1


if __name__ == "__main__":
    sys.exit(main())
