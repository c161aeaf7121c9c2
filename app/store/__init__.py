"""The store keeps experiments in Postgres, and holds all the SQL but the migrations'.

`database` opens a transaction, and `experiments` finds an experiment in it and gives a `Handle`.
The other modules take that handle to reach its units, launches, periods and events.
"""
