"""`POST /table` takes an export with any number of periods, and does what follows from it.

`reading` puts the file on the experiment's units and periods, before the lock is taken. `taking`
compares it with what is stored, has `restating` correct the closed periods, and has `advancing`
close the complete ones in order. `doubts` says which values must be held instead.
"""
