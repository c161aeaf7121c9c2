"""Finished tests, whose treated units were not drawn: their panels, and checks on them."""
