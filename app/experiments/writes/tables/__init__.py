"""`POST /table` takes an export with any number of periods, and does what follows from it.

What a table says of one period is an *offer*. Begin at `taking.take`, which calls on the rest:

- `reading` and `placing` turn the file into offers, before the lock is taken.
- `terms` works out what the sender has confirmed, and what is suspect from the outset.
- `restating` corrects the closed periods.
- `advancing` closes the complete periods in order, once `open_period` has stored each one's values.
- `doubts` says which values must be held instead, and `answering` counts what was done.
"""
