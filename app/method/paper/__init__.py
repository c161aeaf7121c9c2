"""PGAE as the paper has it: an effect in the outcome's units that has settled after the lags.

`analysis` sets the benchmark. `regression` is the within fit, and `independent` the rule on ATU1
and the forecast from NTU, which `adaptive/` turns into the next count. `sample_split` is the
paper's result. `correlated` and the robust `headline` are this project's additions.
"""
