"""The planner: the service's own decisions, replayed over a user's history."""
