"""What happens when a period closes: whether to stop, and how many units to treat next."""
