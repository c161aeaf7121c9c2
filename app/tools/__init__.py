"""The use cases that store nothing: designs, analyses and plans."""
