"""Values that were worked out independently of this package."""

import json
from pathlib import Path

KNOWN = json.loads(Path(__file__).with_name("known_answers.json").read_text())
