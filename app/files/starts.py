"""Where a launch falls among a panel's periods."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import cached_property
from itertools import pairwise
from math import ceil
from statistics import median_low
from typing import Literal

from app.files.column import Column
from app.files.periods import kind_of, months_after, parse_periods, span_of
from app.files.spacing import steps_between

_DAY, _MONTH = timedelta(1), timedelta(365.25 / 12)
_SHORTEST_MONTH = timedelta(25)


@dataclass(frozen=True)
class Periods:
    labels: list[str]
    spellings: Mapping[str, str]  # the label of each cell of the file
    mark: Literal["start", "end"] | None = None  # which end a date is, if the file or the user says

    @cached_property
    def _days(self) -> list[date]:
        """The labels, if they are dates that each stand for several days."""
        if not all(label.count("-") == 2 and "T" not in label for label in self.labels):
            return []
        days = list(map(date.fromisoformat, self.labels))
        return days if all(later - earlier > _DAY for earlier, later in pairwise(days)) else []

    @property
    def taken(self) -> Literal["start", "end"] | None:
        """The end of its period that each date is taken for. None if there is no such choice."""
        if len(self._days) < 2:
            return self.mark if self._days else None
        return self.mark or ("end" if all((d + _DAY).day == 1 for d in self._days) else "start")

    def places(self, starts: Column, order: str | None) -> tuple[dict[str, int], list[str]]:
        """Each cell's period, as an index that may lie outside, and a note on those inside one."""
        index = {label: number for number, label in enumerate(self.labels)}
        places, inside = {}, []
        label_of_cell = self._labels_of(starts, order)
        self._ask_which_end(starts, label_of_cell)
        for cell, label in label_of_cell.items():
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

    def _ask_which_end(self, starts: Column, label_of_cell: dict[str, str]) -> None:
        """A launch on Monday among Sundays suggests that the Sundays end their weeks."""
        if self.mark or self.taken != "start":
            return
        if {day.day for day in self._days} == {1} or {day.weekday() for day in self._days} == {0}:
            return  # Nobody ends months on the first, or weeks on Monday.
        second_days = {str(day + _DAY) for day in self._days}
        found = [cell for cell, label in label_of_cell.items() if label[:10] in second_days]
        if found and 2 * len(found) >= len(label_of_cell):
            raise starts.refusal(
                found[0],
                "is the day after one of the periods' dates. Is each date the last day of its "
                "period? Pass dates_mark=end if so, or else dates_mark=start. Or give the launch "
                "as the date of its period.",
            )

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
        ends_with_a_time = self.mark == "end" and "T" in self.labels[0] and usual > 2 * _DAY
        if self.taken == "end" or ends_with_a_time:
            ends = list(map(_end_of_its_day, begins))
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


def _end_of_its_day(moment: datetime) -> datetime:
    """A timestamp is its day's last minute, or else its midnight as another zone tells it."""
    day = moment if moment.minute == 59 else moment + _DAY / 2
    return datetime.combine(day.date(), time(), moment.tzinfo) + _DAY
