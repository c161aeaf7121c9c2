"""Whether the treated units of a finished test were like the others before they launched."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from app.method.arrays import Bools, Floats, Ints, is_amount
from app.method.enrolment.history import completed
from app.method.estimation.inference import Estimate, Estimates
from app.method.estimation.treatment import NEVER
from app.method.fit.effects import Effects

FEWEST_BEFORE = 4  # Periods. With fewer, half of them could not show a gap to the other half.
_REHEARSED = 4  # Periods. More would see a slower drift, but leave less history to predict from.
_FEWEST_CONTROLS = 3
# The level of each of the three comparisons. Higher warns more often of a random draw.
_UNLIKE = 0.03
_DEPARTED = 0.02  # The level of the rehearsal's test, with the same trade-off.
_TELLING = 0.25  # Of the interval's margin. Less would warn of biases that hardly cost coverage.
_WAYS = {
    "size": ("were smaller", "were larger"),
    "trend": ("were growing more slowly", "were growing faster"),
    "recent": ("were in a dip", "were at a peak"),
}


@dataclass(frozen=True)
class Before:
    """The periods before a launch, and the units that were still in control throughout."""

    periods: int
    rows: Ints
    chosen: Bools  # of those rows: the treated, or the earlier half where hardly any never is

    @classmethod
    def of(cls, values: Floats, treated_from: Ints) -> "Before | None":
        periods = int(treated_from[treated_from > FEWEST_BEFORE].min(initial=NEVER)) - 1
        rows = np.flatnonzero((treated_from > periods) & ~np.isnan(values[:, :periods]).all(axis=1))
        if periods >= values.shape[1] or len(rows) < _FEWEST_CONTROLS:
            return None
        own = treated_from[rows]
        chosen = own < NEVER
        if np.count_nonzero(~chosen) < _FEWEST_CONTROLS:
            chosen = own < max(np.median(own), own.min() + 1)
        return cls(periods, rows, chosen) if chosen.any() and not chosen.all() else None

    @cached_property
    def rehearsed(self) -> range:
        """The periods, from 1, in which the treated are taken to have had the change already."""
        return range(self.periods - min(_REHEARSED, self.periods // 2) + 1, self.periods + 1)

    @property
    def pretended_from(self) -> Ints:
        return np.where(self.chosen, self.rehearsed.start, NEVER)

    def cut(self, values: Floats) -> Floats:
        return values[self.rows, : self.periods]

    def gaps(self, pretended: Effects, confidence: float) -> list[Estimates]:
        """In each rehearsed period, from a fit to `pretended_from`."""
        last = len(pretended.treated_cells)
        totals = (
            pretended.totals(slice(n, n + 1)) for n in range(last - len(self.rehearsed), last)
        )
        return [
            Estimates(*(pretended.estimate(f, confidence) for f in (each.effect, each.lift)))
            for each in totals
        ]

    def differences(self, values: Floats) -> dict[str, str]:
        """The ways in which the treated stand out, by ranks: a random draw seldom does."""
        from scipy.stats import mannwhitneyu  # It would slow every start by a third.

        past = completed(self.cut(values))
        sizes = past.mean(axis=1)
        shapes = past - sizes[:, None]
        if is_amount(past):
            shapes /= np.where(sizes > 0, sizes, 1)[:, None]
        scores = {
            "size": sizes,
            "trend": shapes @ np.arange(self.periods),
            "recent": shapes[:, -len(self.rehearsed) :].mean(axis=1),
        }
        found = {}
        for way, score in scores.items():
            own, others = score[self.chosen], score[~self.chosen]
            test = mannwhitneyu(own, others, method="asymptotic")
            if test.pvalue < _UNLIKE:
                found[way] = _WAYS[way][bool(2 * test.statistic > len(own) * len(others))]
        return found


def had_departed(pretended: Effects) -> Estimates | None:
    """The mean gap over the rehearsed periods, if it is clearly not zero."""
    found = pretended.estimates(range(0), 0.95)
    return found if found.effect and found.effect.p_value < _DEPARTED else None


def outweighs(headline: Estimate | None, gap: Estimate | None) -> bool:
    """Whether the verdict would stand though the gap were as large as it may be, either way."""
    if headline is None or gap is None:
        return False
    return max(headline.lower, -headline.upper) > max(gap.upper, -gap.lower)


def are_at_odds(own: Estimate | None, by_history: Estimate | None) -> bool:
    """Whether allowing for the history moves the estimate enough to matter, or cannot tell."""
    if own is None or by_history is None:
        return own is not None
    return abs(own.estimate - by_history.estimate) > _TELLING * (own.upper - own.estimate)
