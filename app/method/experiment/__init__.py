"""A live experiment: whether to stop at each close, and what it has found once it does."""
