"""Measures FX Console beside qtconsole, and prints the table of docs/performance.md."""

import argparse
import datetime
import os
import platform
import re
import statistics
import sys
import tempfile
from collections import defaultdict
from contextlib import ExitStack
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import psutil
import responses
import trials
from screen import Screen

ROOT = Path(__file__).resolve().parents[2]
OURS, STOCK, KEEPING, FLOOR = "FX Console", "qtconsole", "qtconsole, keeping", "Floor"
CONSOLES = {
    OURS: [str(ROOT / "packaging/target/fxconsole/bin/fxconsole")],
    STOCK: [sys.executable, "-m", "qtconsole"],
    KEEPING: [sys.executable, "-m", "qtconsole", "--ConsoleWidget.buffer_size=1000000"],
}


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 0.1 else f"{seconds:.2f} s"


@dataclass(frozen=True)
class Row:
    """A figure, and our aim for it: at most `factor` times that of `against`, or with no rival `factor` itself."""

    label: str
    workload: str
    factor: float
    against: str | None
    memory: bool = False

    def aim(self) -> str:
        if self.against is None:
            return f"under {self.show(self.factor)}"
        rival = {STOCK: "qtconsole", KEEPING: "keeping", FLOOR: "the floor"}[self.against]
        return f"1/{1 / self.factor:.0f} of {rival}" if self.factor < 0.5 else f"{self.factor:g} × {rival}"

    def show(self, value: float) -> str:
        if self.memory:
            return f"{value:.0f} MB"
        if self.workload == "idle":
            return f"{value:.1%}"
        return duration(value)


ROWS = [
    Row("Start to banner", "start", 1, STOCK),
    Row("Key to glyph", "echo", 3, STOCK),
    Row("Enter to result", "roundtrip", 1, STOCK),
    Row("200,000 lines", "lines", 1 / 20, KEEPING),
    Row("100,000 coloured lines", "colours", 1 / 20, KEEPING),
    Row("One line of 1.2 MB", "longline", 1 / 8, KEEPING),
    Row("100 figures", "figures", 1 / 5, KEEPING),
    Row("5,000 flushed prints", "flushed", 1.15, FLOOR),
    Row("5,000 progress updates", "progress", 1.15, FLOOR),
    Row("Lag after an interrupt", "interrupt", 1 / 20, STOCK),
    Row("Processor while idle", "idle", 0.01, None),
    Row("Memory at start", "start", 1, STOCK, memory=True),
    Row("Memory after the lines", "lines", 0.7, KEEPING, memory=True),
    Row("Memory after the figures", "figures", 0.7, KEEPING, memory=True),
]
RESPONSES = "responses"
WORKLOADS = [*dict.fromkeys(row.workload for row in ROWS), RESPONSES]
Results = dict[tuple[str, str], list[trials.Result]]


def collect(workloads: list[str], runs: int, scale: int, limit: float) -> Results:
    """The consoles take turns, so that a slow minute on the machine falls on all of them."""
    results: Results = defaultdict(list)
    with ExitStack() as cleanup:
        folder = Path(cleanup.enter_context(tempfile.TemporaryDirectory()))
        screen = Screen(folder, cleanup)
        trials.install_kernel(folder, screen)
        for workload in workloads:
            for run in range(runs):
                print(f"{workload}, run {run + 1} of {runs}", file=sys.stderr)
                if workload == RESPONSES:
                    for label, seconds in responses.measure(screen, CONSOLES[OURS], limit):
                        results[RESPONSES, label].append(trials.Result(seconds))
                    continue
                if least := trials.floor(workload, scale):
                    results[workload, FLOOR].append(least)
                for name, command in CONSOLES.items():
                    if name != KEEPING or workload not in ("start", "echo", "roundtrip", "idle"):
                        results[workload, name].append(trials.measure(screen, command, workload, scale, limit))
    return results


def table(results: Results) -> str:
    columns = [*CONSOLES, FLOOR]
    lines = [["", *columns, "Aim", "Met"], ["---", *["---:"] * len(columns), "---", "---"]]
    for row in ROWS:
        medians = {}
        for name in columns:
            samples = [each.megabytes if row.memory else each.value for each in results[row.workload, name]]
            if known := [sample for sample in samples if sample is not None]:
                medians[name] = statistics.median(known)
        if medians:
            met = medians[OURS] <= row.factor * (medians[row.against] if row.against else 1)
            figures = [row.show(medians[name]) if name in medians else "" for name in columns]
            lines.append([row.label, *figures, row.aim(), "yes" if met else "**no**"])
    return markdown(lines)


def response_table(results: Results) -> str:
    lines = [["From a key or a move to the new pixels", OURS], ["---", "---:"]]
    for (workload, label), samples in results.items():
        if workload == RESPONSES:
            lines.append([label, duration(statistics.median(each.value for each in samples))])
    return markdown(lines)


def markdown(lines: list[list[str]]) -> str:
    """A table and a blank line; nothing, if it has only its heading."""
    return "".join(f"| {' | '.join(line)} |\n" for line in lines) + "\n" if lines[2:] else ""


def conditions(runs: int, scale: int) -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    packages = ", ".join(f"{name} {version(name)}" for name in ("qtconsole", "PyQt6", "ipykernel"))
    return (
        f"Medians of {runs} runs{f' with {scale} times the output' if scale > 1 else ''}, on {datetime.date.today()}: "
        f"{len(os.sched_getaffinity(0))} cores of {model[1] if model else platform.machine()}, "
        f"{psutil.virtual_memory().total / 2**30:.0f} GiB, {platform.freedesktop_os_release()['PRETTY_NAME']}, "
        f"Xvfb with no GPU; Python {platform.python_version()}, {packages}.\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="packaging/benchmark/run", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=WORKLOADS, default=WORKLOADS, help="the workloads to run")
    parser.add_argument("--runs", type=int, default=3, help="how many runs each median is of (default: 3)")
    parser.add_argument("--scale", type=int, default=1, help="multiplies the output of each cell")
    parser.add_argument("--limit", type=float, default=120, help="seconds after which a run counts as endless")
    parser.add_argument("--write", action="store_true", help="also put the table into docs/performance.md")
    options = parser.parse_args()

    results = collect(options.only, options.runs, options.scale, options.limit)
    report = table(results) + response_table(results) + conditions(options.runs, options.scale)
    print(report, end="")
    if options.write:
        page = ROOT / "docs/performance.md"
        page.write_text(re.sub(r"(?s)(?<=<!-- table -->\n).*(?=<!-- end -->)", lambda _: report, page.read_text()))


if __name__ == "__main__":
    main()
