"""Write the declarations of include/jacpack.h and the pages in man/, from routines.py.

The results are committed, so that a build needs no Python.
"""

import argparse
import sys
from pathlib import Path

from header import renewed
from pages import all_pages

ROOT = Path(__file__).resolve().parents[2]
HEADER = ROOT / "include" / "jacpack.h"
PAGES = ROOT / "man"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="only fail if a file is stale")
    check = parser.parse_args().check

    header = renewed(HEADER.read_text())
    wanted = {HEADER: header} | {PAGES / name: text for name, text in all_pages(header).items()}
    present = {path: path.read_text() for path in (HEADER, *PAGES.glob("*.3"))}
    stale = sorted(path for path in wanted | present if wanted.get(path) != present.get(path))
    for path in stale:
        if check:
            print(f"{path.relative_to(ROOT)} is stale: run python3 tools/interface/generate.py")
        elif path in wanted:
            path.write_text(wanted[path])
        else:
            path.unlink()
    return 1 if check and stale else 0


if __name__ == "__main__":
    sys.exit(main())
