"""From a panel to estimates of the effect. `fit.Fit` is the way in.

`amounts` fits one series by exposure, `ratios` and `returns` combine two, and `lags` is the paper's
regression. `effects` turns coefficients into lifts and totals, and `variance` gives their errors.
"""
