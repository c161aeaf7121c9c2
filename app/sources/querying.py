"""The process that runs one query: an `Order` comes in, and a Parquet file or a message goes out.

A process can always be ended, whatever its driver is waiting for. It leaves no connection or lock
behind, holds up no request while it converts rows, and keeps a driver's own logs out of ours.
"""

import os
import pickle
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import sqlalchemy as sa

from app.errors import SourceFailed
from app.sources import rows, secrecy, statement
from app.sources.kinds import DUCKDB, KINDS, Kind
from app.sources.order import REFUSED, Order

_BATCH_ROWS = 20_000


def main() -> None:
    order: Order = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_leave_with_the_service, daemon=True).start()
    answer = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # A driver may print.
    try:
        data, code = _file(order), 0
    except SourceFailed as failure:
        data, code = str(failure).encode(errors="replace"), REFUSED
    answer.write(data)
    answer.close()
    os._exit(code)  # A driver's threads must not keep it alive.


def _leave_with_the_service() -> None:
    """The service holds our input open for as long as it lives and waits."""
    os.read(0, 1)
    os._exit(1)


def _file(order: Order) -> bytes:
    url = sa.make_url(order.url)
    kind = KINDS[url.get_backend_name()]
    batches = _of_duckdb(order, url) if kind is DUCKDB else _of_a_server(order, url, kind)
    try:
        return rows.as_parquet(batches, order)
    except SourceFailed:
        raise
    except Exception as error:  # Drivers raise kinds of their own.
        if getattr(error, "connection_invalidated", False):
            raise SourceFailed(f'The connection "{order.connection}" broke off.') from None
        cause = secrecy.about_the_query(error, order.url)
        raise SourceFailed(f"The query failed: {cause}.") from None


@contextmanager
def _connecting(order: Order) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise SourceFailed(
            f'The connection "{order.connection}" could not be opened: '
            f"{secrecy.why_not_connected(error)}."
        ) from None


def _of_a_server(order: Order, url: sa.URL, kind: Kind) -> Iterator[Any]:
    zone, (text, names) = order.span.time_zone, statement.for_sqlalchemy(order.query)
    query = sa.text(text).bindparams(**{name: getattr(order.span, name) for name in names})
    with _connecting(order):
        connection = sa.create_engine(
            url.set(drivername=kind.driver),
            poolclass=sa.NullPool,
            connect_args={k: value for k, value in kind.connect_args.items() if k not in url.query},
        ).connect()
    with connection:  # Nothing is committed.
        for setting in kind.setup:
            connection.exec_driver_sql(setting.format(seconds=order.seconds, zone=zone))
        with connection.execute(query, execution_options=kind.options(order)) as result:
            while found := result.fetchmany(_BATCH_ROWS):
                yield rows.as_batch(list(result.keys()), found, zone)


def _of_duckdb(order: Order, url: sa.URL) -> Iterator[Any]:
    """It hands over Arrow's own batches, and so needs no dialect."""
    import duckdb

    # Read-only alone would still let a query open any other file of the service's.
    closed_in: dict[str, Any] = dict.fromkeys(
        ("enable_external_access", "autoinstall_known_extensions"), False
    )
    with _connecting(order):
        connection = duckdb.connect(url.database or "", read_only=True, config=closed_in)
    with connection:
        connection.execute(f"SET TimeZone = '{order.span.time_zone}'")
        connection.execute("SET lock_configuration = true")
        text, names = statement.with_markers(order.query, "$")
        found = connection.extract_statements(text)
        # A PIVOT first makes a temporary type of its columns, but is still one statement.
        if (len(found) > 1 and ";" in text) or found[-1].type != duckdb.StatementType.SELECT:
            raise SourceFailed("The query must be one SELECT.")
        result: Any = connection.execute(text, {name: getattr(order.span, name) for name in names})
        yield from result.to_arrow_reader(_BATCH_ROWS)


if __name__ == "__main__":
    main()
