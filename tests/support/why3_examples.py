"""The examples that come with Why3 and bear on arithmetic, and how `why3 prove` answers."""

import re
from pathlib import Path

EXAMPLES = Path("/usr/share/doc/why3-examples/examples")
PATHS = [EXAMPLES / "tests-provers/ieee_float.mlw", EXAMPLES / "my_cosine.mlw",
         EXAMPLES / "tests-provers/gappa.why", *sorted(EXAMPLES.glob("check-builtin/*.why"))]


def read_answers(output: str) -> list[tuple[str, str]]:
    """Each goal's name and answer, in order."""
    return re.findall(r"^(?:Sub-goal .* of goal|Goal) (.*)\.\nProver result is: (\w+)", output,
                      re.MULTILINE)
