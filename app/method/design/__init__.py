"""What a rollout is worth before any outcome is seen, and which one is best."""
