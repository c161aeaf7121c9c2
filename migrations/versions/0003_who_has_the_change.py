"""Cancel launches that are called off, and hold rollouts with limits, clusters and pilots."""

from alembic import op

revision = "0003"
down_revision = "0002"

# None of these reads or rewrites a row, and the release before works on without knowing of them.
TABLES = """
-- Null means drawn, alone, at the place of its position. A cluster's units share a place.
ALTER TABLE pgae.units ADD role text, ADD cluster text, ADD place integer;

-- last_assigned is the live period at the withdrawal, which may be before the open one.
ALTER TABLE pgae.withdrawals DROP CONSTRAINT withdrawals_check;

-- Whether the period had begun when the launch was reported.
ALTER TABLE pgae.launches ADD happened boolean NOT NULL DEFAULT false;

-- Null means as many as ATU1. treated_count is in units, with pilots, and the rest in places.
ALTER TABLE pgae.decided_periods ADD atu2_treated integer;
ALTER TABLE pgae.decided_periods DROP CONSTRAINT decided_periods_check;
"""

GUARDS = """
CREATE OR REPLACE FUNCTION pgae.refuse_return_to_control() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF EXISTS (
        SELECT FROM pgae.decided_periods p
        WHERE p.experiment_id = NEW.experiment_id AND p.period = NEW.period - 1
          AND (p.ntu_treated > NEW.ntu_treated OR p.adaptive_treated > NEW.adaptive_treated
               OR p.atu2_treated > NEW.atu2_treated)
    ) THEN
        RAISE check_violation USING MESSAGE = 'a treated unit never returns to control';
    END IF;
    RETURN NEW;
END $$;

CREATE OR REPLACE FUNCTION pgae.refuse_redefinition() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_NAME = 'defined' AND current_setting('pgae.replanning', true) = OLD.key THEN
        RETURN NEW;
    END IF;
    RAISE check_violation USING MESSAGE = 'an experiment keeps its definition and its progress';
END $$;

CREATE FUNCTION pgae.overlaps_of(own_id bigint) RETURNS text[] LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN ARRAY(
        SELECT e.key FROM pgae.overlapping o JOIN pgae.experiments e ON e.id = o.other_id
        WHERE o.experiment_id = own_id ORDER BY e.id
    );
END $$;

-- The release before calls this for every experiment that it reads, and answers 503 to the error.
-- It would otherwise launch past limits that it knows nothing of.
CREATE OR REPLACE FUNCTION pgae.overlapping_keys(own_id bigint) RETURNS text[]
LANGUAGE plpgsql STABLE AS $$
BEGIN
    IF EXISTS (SELECT FROM pgae.experiments WHERE id = own_id AND (settings ->> 'format')::int > 2)
    THEN
        RAISE object_not_in_prerequisite_state USING MESSAGE = 'it needs a newer release of pgae';
    END IF;
    RETURN pgae.overlaps_of(own_id);
END $$;
"""

# It says what app/experiments/rollout.py does, and a test holds the two together.
VIEW = """
CREATE OR REPLACE VIEW pgae.unit_assignments AS
SELECT e.id AS experiment_id, e.key AS experiment, u.position, u.id AS unit, u.stratum,
       CASE WHEN u.role IS NOT NULL OR place.after_ntu < 0 THEN 'ntu'
            WHEN place.after_ntu < e.adaptive_size THEN 'atu1' ELSE 'atu2' END AS partition,
       assigned.period AS treated_from,
       w.from_period AS withdrawn_from,
       CASE WHEN l.position IS NULL THEN assigned.period
            WHEN l.happened OR l.period <= coalesce(last.period, l.period) THEN l.period
       END AS launched_from,
       coalesce(u.role, 'drawn') AS role, u.cluster
FROM pgae.experiments e
JOIN pgae.units u ON u.experiment_id = e.id
LEFT JOIN pgae.withdrawals w ON (w.experiment_id, w.position) = (u.experiment_id, u.position)
LEFT JOIN pgae.launches l ON (l.experiment_id, l.position) = (u.experiment_id, u.position)
CROSS JOIN LATERAL (
    SELECT coalesce(u.place, u.position) AS own,
           coalesce(u.place, u.position) + 2 * e.adaptive_size - coalesce(
               (e.settings ->> 'cluster_count')::int,
               e.unit_count - coalesce((e.settings ->> 'pilot_count')::int, 0)
                            - coalesce((e.settings ->> 'control_only_count')::int, 0)
           ) AS after_ntu
) place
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
      AND CASE WHEN u.role IS NOT NULL THEN u.role = 'pilot'
               WHEN place.after_ntu < 0 THEN place.own < p.ntu_treated
               WHEN place.after_ntu < e.adaptive_size THEN place.after_ntu < p.adaptive_treated
               ELSE place.after_ntu - e.adaptive_size < coalesce(p.atu2_treated, p.adaptive_treated)
          END
) assigned;
"""


def upgrade() -> None:
    # This only locks the view. Its readers take it before its tables, and so must we.
    op.execute("ALTER VIEW pgae.unit_assignments RESET (security_barrier)")
    for statements in (TABLES, GUARDS, VIEW):
        op.execute(statements)
