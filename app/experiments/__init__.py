"""The use cases of a stored experiment. `rollout` alone knows who has the change."""
