"""From outcomes and a pattern of treatment to effects and their intervals."""
