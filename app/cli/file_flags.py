"""The flags that say how to read a file, for every command that takes one."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any, Literal, get_args, get_origin

import typer

from app.schemas.parsing import parse_flat
from pgae.schemas.files import FileOptions


def with_file_flags(command: Callable[..., None]) -> Callable[..., None]:
    """Gives the command a flag for each of the options, and passes them to it as `reading`."""

    @wraps(command)
    def with_flags(**given: Any) -> None:
        flags = {name: given.pop(name) for name in FileOptions.model_fields}
        command(reading=parse_flat(FileOptions, flags, flags=True), **given)

    own = [
        each for each in inspect.signature(command).parameters.values() if each.name != "reading"
    ]
    parameters = [*own, *map(_flag, FileOptions.model_fields)]
    with_flags.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    with_flags.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_flags


def _flag(name: str) -> inspect.Parameter:
    field = FileOptions.model_fields[name]
    is_switch = field.annotation is bool
    names = [f"--{name.replace('_', '-')}"] * is_switch  # with no --no- twin
    option = typer.Option(*names, help=field.description, rich_help_panel="Reading the file")
    as_it_is = is_switch or get_origin(get_args(field.annotation)[0]) is Literal
    kind: Any = field.annotation if as_it_is else str | None
    annotation = Annotated[kind, option]
    return inspect.Parameter(
        name, inspect.Parameter.KEYWORD_ONLY, default=field.default, annotation=annotation
    )
