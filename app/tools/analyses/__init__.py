"""The effect in a finished panel, under any pattern of treatment."""
