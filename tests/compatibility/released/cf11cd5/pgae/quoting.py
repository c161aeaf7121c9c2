"""A user's own text inside a message."""

import json
from collections.abc import Sequence


def quoted(text: str) -> str:
    """A user's text for a message: in quotes, on one line, and of bounded length."""
    shown = text if len(text) <= 80 else text[:80] + "..."
    return json.dumps(shown, ensure_ascii=not shown.isprintable())


def listed(texts: Sequence[str], most: int = 5) -> str:
    """The first few of a user's texts, and how many more there are."""
    shown = ", ".join(quoted(text) for text in texts[:most])
    return shown if len(texts) <= most else f"{shown} and {len(texts) - most:,} more"
