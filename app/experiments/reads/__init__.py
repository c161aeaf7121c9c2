"""The use cases that answer about an experiment. Each sees one moment, and waits for no write."""
