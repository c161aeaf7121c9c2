"""Where a launch falls among a panel's periods."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import timedelta
from itertools import pairwise
from math import ceil
from statistics import median_low

from app.files.column import Column
from app.files.periods import kind_of, months_after, parse_periods, span_of
from app.files.spacing import steps_between

_DAY, _MONTH = timedelta(1), timedelta(365.25 / 12)
_SHORTEST_MONTH = timedelta(25)


@dataclass(frozen=True)
class Periods:
    labels: list[str]
    spellings: Mapping[str, str]  # the label of each cell of the file
    by_ends: bool = False

    def places(self, starts: Column, order: str | None) -> tuple[dict[str, int], list[str]]:
        """Each cell's period, as an index that may lie outside, and a note on those inside one."""
        index = {label: number for number, label in enumerate(self.labels)}
        places, inside = {}, []
        for cell, label in self._labels_of(starts, order).items():
            place = index[label] if label in index else self._place(label)
            if place is None:
                raise starts.refusal(
                    cell,
                    "is not one of the periods, nor a date inside one. They run from "
                    f"{self.labels[0]} to {self.labels[-1]}.",
                )
            if label not in index and 0 <= place < len(index):
                inside.append(f"{cell.strip()} in period {self.labels[place]}")
            places[cell] = place
        more = f", and {len(inside) - 3:,} more" * (len(inside) > 3)
        note = f"A launch counts from the period that holds it: {', '.join(inside[:3])}{more}."
        return places, [note] * bool(inside)

    def _labels_of(self, starts: Column, order: str | None) -> dict[str, str]:
        known = {label: label for label in self.labels}
        known |= {cell.strip(): label for cell, label in self.spellings.items()}
        found = {cell: known[cell.strip()] for cell in starts.distinct() if cell.strip() in known}
        others = dict(zip(starts.cells, starts.positions, strict=True))
        others = {cell: at for cell, at in others.items() if cell not in found}
        if not others:
            return found
        # Together with the periods, which may show what 01/02/2024 or 202401 means.
        kind = kind_of(next(iter(others)))
        both = others | {cell: 0 for cell in self.spellings if kind_of(cell) == kind}
        column = Column(starts.name, list(both), list(both.values()), starts.counted_in)
        label_of = parse_periods(column, order)[1]
        return found | {cell: label_of[cell] for cell in others}

    def _place(self, label: str) -> int | None:
        span, spans = span_of(label), [each for each in map(span_of, self.labels) if each]
        if span is None or len(spans) < max(len(self.labels), 2):
            return steps_between(self.labels, label)
        moment, begins = span[0], [begin for begin, _ in spans]
        if moment.tzinfo and not begins[0].tzinfo:
            return None
        moment = moment.replace(tzinfo=begins[0].tzinfo)
        steps = [later - earlier for earlier, later in pairwise(begins)]
        mean, usual = (begins[-1] - begins[0]) / len(steps), median_low(steps)
        in_weeks = len({*steps}) == 1 and usual.days % 7 == 0 and self.labels[0].count("-") == 2
        months = round(usual / _MONTH) if usual >= _SHORTEST_MONTH and not in_weeks else 0
        month_ends = months and all((begin + _DAY).day == 1 for begin in begins)
        if spans[0][1] - begins[0] == _DAY and (self.by_ends or month_ends):
            ends = [begin + _DAY for begin in begins]
            begins = [months_after(end, -months) if months else end - usual for end in ends]
        if moment < begins[0]:
            if not months:
                return -ceil((begins[0] - moment) / mean)
            back = 12 * (begins[0].year - moment.year) + begins[0].month - moment.month
            return -ceil((back + (moment.day < begins[0].day)) / months)
        holder = bisect_right(begins, moment) - 1
        end = months_after(begins[holder], months) if months else begins[holder] + usual
        # A Saturday is in no period of a panel of working days.
        return holder if moment < end else bisect_left(begins, moment)
