"""Grades the checkout in the current folder by the cases beside this file, and writes ./result.json."""

import shutil
import subprocess
import sys
from pathlib import Path

BUNDLE = Path(__file__).resolve().parent
CHECKOUT = Path.cwd()
RESULT = CHECKOUT / "result.json"


def grade(node: str, *flags: str) -> int:
    # Run from the bundle, so that no .npmrc or package of the student's is used. Wrong answers exit 0.
    command = [node, "runtime/start.js", "grade", "--assignment", "assignment.yaml", "--min-score", "0"]
    return subprocess.run([*command, "--answers", str(CHECKOUT), *flags], cwd=BUNDLE, check=False).returncode


def main() -> int:
    # The runner publishes these two, so any that the student committed must go.
    for path in (RESULT, CHECKOUT / "release-body.md"):
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)

    node = shutil.which("node")
    if node is None:
        print('Node is not installed. Add "node": "22" to the runtime of the assignment.', file=sys.stderr)
        return 2

    status = grade(node, "--format", "classroom50", "--out", str(RESULT))
    if status == 0:
        # The result has only scores, so the feedback goes to the log and the summary of the run.
        grade(node, "--format", "github")
    return status


if __name__ == "__main__":
    sys.exit(main())
