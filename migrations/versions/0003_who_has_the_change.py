"""Cancel launches that are called off, and tell a launch that happened from one to come."""

from alembic import op

revision = "0003"
down_revision = "0002"

# None of these reads or rewrites a row, and the release before works on without knowing of them.
TABLES = """
-- last_assigned is the live period at the withdrawal, which may be before the open one.
ALTER TABLE pgae.withdrawals DROP CONSTRAINT withdrawals_check;

-- Whether the period had begun when the launch was reported.
ALTER TABLE pgae.launches ADD happened boolean NOT NULL DEFAULT false;
"""

# It says what app/experiments/rollout.py does, and a test holds the two together.
VIEW = """
CREATE OR REPLACE VIEW pgae.unit_assignments AS
SELECT e.id AS experiment_id, e.key AS experiment, u.position, u.id AS unit, u.stratum,
       CASE WHEN place.after_ntu < 0 THEN 'ntu'
            WHEN place.after_ntu < e.adaptive_size THEN 'atu1' ELSE 'atu2' END AS partition,
       assigned.period AS treated_from,
       w.from_period AS withdrawn_from,
       CASE WHEN l.position IS NULL THEN assigned.period
            WHEN l.happened OR l.period <= coalesce(last.period, l.period) THEN l.period
       END AS launched_from
FROM pgae.experiments e
JOIN pgae.units u ON u.experiment_id = e.id
LEFT JOIN pgae.withdrawals w ON (w.experiment_id, w.position) = (u.experiment_id, u.position)
LEFT JOIN pgae.launches l ON (l.experiment_id, l.position) = (u.experiment_id, u.position)
CROSS JOIN LATERAL (SELECT u.position - e.unit_count + 2 * e.adaptive_size AS after_ntu) place
CROSS JOIN LATERAL (
    SELECT least(
        greatest(w.last_assigned, w.from_period - 1),
        CASE WHEN e.notes @> '{"called_off": true}' OR e.stop_cause = 'harm'
                  OR e.decision ->> 'action' <> 'ship'
             THEN greatest(coalesce(e.last_live_period, e.decided_periods), e.closed_periods) END
    ) AS period
) last
CROSS JOIN LATERAL (
    SELECT min(p.period) AS period FROM pgae.decided_periods p
    WHERE p.experiment_id = e.id AND p.period <= coalesce(last.period, p.period)
      AND CASE WHEN place.after_ntu < 0 THEN u.position < p.ntu_treated
               ELSE mod(place.after_ntu, e.adaptive_size) < p.adaptive_treated END
) assigned;
"""


def upgrade() -> None:
    # This only locks the view. Its readers take it before its tables, and so must we.
    op.execute("ALTER VIEW pgae.unit_assignments RESET (security_barrier)")
    for statements in (TABLES, VIEW):
        op.execute(statements)
