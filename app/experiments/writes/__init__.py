"""The use cases that change an experiment. Each is one `transaction`, and is safe to repeat."""
