"""The statistics: arrays and frozen dataclasses in and out, with no I/O.

Everything here is on the paper's scale: z is -1 in control and +1 under treatment, so the effect
of treatment is 2 tau. Outcomes are (units, periods) arrays with NaN for a missing value.
"""
