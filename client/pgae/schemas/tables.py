"""Sending a whole table of outcomes, and what the service says that it did with it."""

from typing import Annotated

from pydantic import BaseModel, Field

from pgae.quoting import listed
from pgae.schemas.base import Reason, RequestBody, example
from pgae.schemas.files import FileOptions, ReadAs
from pgae.schemas.responses import Held, Status
from pgae.wording import counted

_Period = Annotated[str, Field(min_length=1, max_length=64)] | None


class TableOptions(FileOptions):
    dry_run: bool = Field(False, description="Say what would happen, and store nothing.")
    confirm: bool = Field(False, description="Accept values that look doubtful.")
    clear_blanks: bool = Field(
        False, description="Remove a stored value where the table has the unit but no value."
    )
    period: _Period = Field(
        None, description="That of a table which names none. By default it is the open one."
    )
    start: _Period = Field(
        None,
        description="Period 1's number in the table, or without a calendar its first day. "
        "It is needed once.",
    )


class Resume(RequestBody):
    model_config = example({"reason": "The drop was a fault in the export, and is corrected."})

    reason: Reason


class TableReport(BaseModel):
    """What was done with a table."""

    added: int = Field(description="Values where none was stored.")
    unchanged: int
    restated: int = Field(description="Values that replaced another.")
    overruled: int = Field(0, description="Values that someone had corrected by hand, as stands.")
    blanks: int = Field(0, description="Stored values for which the table has a blank.")
    periods: list[int] = Field([], description="Those that the table has rows for.")
    closed: list[int] = Field(description="The periods that it closed.")
    corrected: list[int] = Field([], description="The closed periods that it changed.")
    incomplete: list[int] = Field(
        [], description="Periods that are not over, or lack days. Nothing of them was stored."
    )
    held: Held | None
    ignored_units: list[str] = Field(description="Those not in the experiment; at most 1,000.")
    ignored_periods: list[int] = Field([], description="Those after the stop.")
    dry_run: bool = False
    read_as: ReadAs | None

    def __str__(self) -> str:
        said = [
            *(["A dry run, so nothing was stored."] if self.dry_run else []),
            f"{counted(self.added, 'value')} added, {self.restated:,} restated and "
            f"{self.unchanged:,} unchanged.",
        ]
        for what, periods in (("Closed", self.closed), ("Not complete", self.incomplete)):
            if periods:
                said.append(f"{what}: period {', '.join(map(str, periods))}.")
        if self.ignored_units:
            said.append(f"Not in the experiment: {listed(self.ignored_units)}.")
        return "\n".join(str(each) for each in (" ".join(said), self.read_as) if each)


class TableAnswer(TableReport):
    """Values are counted after rolling up. Those that are held or ignored are in no count."""

    status: Status = Field(description="After a dry run, it is the status as it would be.")

    def __str__(self) -> str:
        return f"{super().__str__()}\n{self.status}"
