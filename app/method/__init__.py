"""The statistics: arrays and frozen dataclasses in and out, with no I/O.

`panel` is the data, `fit` estimates the effect in it, and `results` puts that into figures and
warnings. A finished test needs no more. For a live one, `scheduler` draws the units and chooses how
many launch, and `experiment` decides at each close whether to stop. Start at `experiment/decision`.

Outcomes are (units, periods) arrays with NaN for a missing value. Where a name says tau, it is on
the paper's scale: z is -1 in control and +1 under treatment, so the effect of treatment is 2 tau.
"""
