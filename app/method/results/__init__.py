"""The result of an experiment, of each of its strata, and of a finished panel."""
