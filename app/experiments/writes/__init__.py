"""Writing. Each write is one transaction, under a lock on the experiment's row."""
