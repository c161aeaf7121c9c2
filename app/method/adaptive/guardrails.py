"""Watching for harm. It reads the total so far, which a harm of any shape shows up in.

Each look at each guardrail may raise a false alarm with an equal share of the allowed chance, so
their sum holds however the looks are related.
"""

from dataclasses import dataclass
from threading import Lock

import numpy as np
from cachetools import LRUCache, cached
from scipy.special import stdtr

from app.method.arrays import Ints
from app.method.estimation.figures import Figure
from app.method.estimation.inference import Estimate
from app.method.panel.observed import Observed

_MOST_DRAWS = 20_000
_MOST_DRAWN_CELLS = 20_000_000
_HITS_AT_THE_LEVEL = 20
_PLENTY = 500  # units on either side, with which Student's t holds far into its tail


@dataclass(frozen=True)
class Breach:
    metric: int
    period: int
    effect: Estimate  # so far
    lift: Estimate | None


def breaches(observed: Observed, *, last_look: bool) -> list[Breach]:
    """Those that the period which has just closed shows."""
    found = (
        breach(observed, number, last_look=last_look)
        for number, metric in enumerate(observed.setup.settings.metrics)
        if metric.guardrail
    )
    return [each for each in found if each]


def latest_breaches(observed: Observed, looks: set[int], *, ended: bool) -> list[Breach]:
    """Each guardrail's at the latest of these periods that shows one."""
    found: dict[int, Breach] = {}
    for period in sorted(looks, reverse=True):
        then, last_look = observed.until(period), ended and period == observed.period
        for number in range(len(observed.setup.settings.metrics)):
            if number not in found and (own := breach(then, number, last_look=last_look)):
                found[number] = own
    return [found[number] for number in sorted(found)]


def must_stop(observed: Observed, found: list[Breach]) -> bool:
    guardrails = (observed.setup.settings.metrics[each.metric].guardrail for each in found)
    return any(each and each.stops for each in guardrails)


def breach(observed: Observed, number: int, *, last_look: bool) -> Breach | None:
    settings = observed.setup.settings
    metric = settings.metrics[number]
    if metric.guardrail is None:
        return None
    if (watched := observed.focused(metric.series)).is_empty or watched.feed_is_broken:
        return None
    effects = watched.free_effects
    totals = effects.totals(effects.known_periods)
    # Late launches dilute a harm, which could then pass for a tolerable one.
    uptake = watched.uptake
    figure, tolerance = totals.effect, metric.guardrail.tolerance * uptake
    if settings.relative and tolerance and totals.lift:
        figure = totals.lift
    elif settings.relative and effects.baseline:
        tolerance *= abs(effects.baseline.value)
    if figure is None or (excess := -metric.direction * figure.value - tolerance) <= 0:
        return None
    level, variance = _level(observed, last_look), effects.variance(figure)
    if variance is None or stdtr(variance.degrees, -excess / variance.value**0.5) > level:
        return None
    if _is_common_by_chance(watched, figure, excess / abs(figure.value), level):
        return None
    effect = effects.estimate(totals.effect, settings.confidence)
    lift = effects.estimate(totals.lift, settings.confidence)
    if effect is None:
        return None
    return Breach(
        number, observed.period, effect.times(1 / uptake), lift and lift.times(1 / uptake)
    )


def _level(observed: Observed, last_look: bool) -> float:
    """The last look also gets what later ones would have had, up to one tail of an interval."""
    settings = observed.setup.settings
    share = settings.harm_alarm_rate * settings.alarm_share(observed.period)
    if last_look:
        later = range(observed.period, settings.max_periods + 1)
        left = settings.harm_alarm_rate * sum(map(settings.alarm_share, later))
        share = max(share, min(left, (1 - settings.confidence) / 2))
    return share / sum(metric.guardrail is not None for metric in settings.metrics)


def _is_common_by_chance(watched: Observed, figure: Figure, excess: float, level: float) -> bool:
    """Whether other draws of the assignment often look as bad. Student's t misjudges that while
    few units are treated. `excess` is the share of the fitted effect beyond the tolerance."""
    periods, units = watched.period, len(watched.treated_from)
    adoption = np.minimum(watched.treated_from, periods + 1)
    treated = np.count_nonzero(adoption <= periods)
    if min(treated, units - treated) >= _PLENTY:
        return False
    spread = watched.free_effects.spread
    cohorts, cohort = np.unique(adoption, return_inverse=True)
    terms = np.zeros((units, len(cohorts)))  # what each unit would add in each cohort
    for fitted, weights in zip(spread.fits, spread.influences(figure.gradient), strict=True):
        design, by_cohort = fitted.regressors, np.zeros((len(cohorts), periods))
        np.add.at(by_cohort, cohort, weights[design.group])
        by_cohort /= np.bincount(cohort)[:, None]
        terms += (fitted.residuals + excess * fitted.explained()) @ by_cohort.T
    terms *= np.sign(figure.value)
    draws = int(min(_HITS_AT_THE_LEVEL / level, _MOST_DRAWS, _MOST_DRAWN_CELLS / units))
    redrawn = cohort[_shuffles(draws, units)]
    own = terms[np.arange(units), cohort].sum()
    as_bad = terms[np.arange(units), redrawn].sum(axis=1) >= own - 1e-9 * abs(own)
    return bool(as_bad.mean() > level)


@cached(LRUCache(16 << 20, lambda orders: orders.nbytes), lock=Lock())
def _shuffles(draws: int, units: int) -> Ints:
    """The same at every look, in the smallest type that holds them."""
    places = np.arange(units, dtype=np.min_scalar_type(units))
    return np.random.default_rng(0).permuted(np.tile(places, (draws, 1)), axis=1)
