"""Cancel launches, hold limits, clusters and pilots, set webhooks aside, and end sessions."""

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

ALTER TABLE pgae.outbox ADD failing_since timestamptz;

-- Messages that the receiver would not take. Each keeps its id, and so its place in the order.
CREATE TABLE pgae.set_aside (
    id bigint PRIMARY KEY,
    key text NOT NULL,
    message_id uuid NOT NULL,
    body text NOT NULL,
    attempts integer NOT NULL,
    created_at timestamptz NOT NULL,
    failure text NOT NULL,
    set_aside_at timestamptz NOT NULL DEFAULT clock_timestamp()
);

-- A receiver that has asked for a rest, by the digest of its address. Null is for good.
CREATE TABLE pgae.receiver_rests (receiver text PRIMARY KEY, until timestamptz);

CREATE TABLE pgae.ended_sessions (digest text PRIMARY KEY, expires_at timestamptz NOT NULL);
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
        NEW.settings := pgae.past_format_2(NEW.settings);  -- The release before caches the plan.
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
"""

# The release before stays ready until this one stores something that it would get wrong.
BESIDE_THE_RELEASE_BEFORE = """
CREATE TABLE IF NOT EXISTS pgae.alembic_version (version_num varchar(32) PRIMARY KEY);
DELETE FROM pgae.alembic_version;
INSERT INTO pgae.alembic_version VALUES ('0002');

CREATE FUNCTION pgae.past_format_2(settings jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE AS $$
    SELECT settings || jsonb_build_object('format', greatest((settings ->> 'format')::int, 3))
$$;

CREATE FUNCTION pgae.retire_format_2() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    UPDATE pgae.alembic_version SET version_num = '0003' WHERE version_num = '0002';
    RETURN NULL;
END $$;

-- At the commit, so that no write waits long for that one row.
CREATE CONSTRAINT TRIGGER retiring AFTER INSERT OR UPDATE ON pgae.experiments INITIALLY DEFERRED
    FOR EACH ROW WHEN ((NEW.settings ->> 'format')::int > 2)
    EXECUTE FUNCTION pgae.retire_format_2();

-- A release writes every field that it knows, null or not. The others are kept.
CREATE FUNCTION pgae.keep_about() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.about := OLD.about || NEW.about;
    RETURN NEW;
END $$;

CREATE FUNCTION pgae.keep_notes() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NOT NEW.notes ? 'tally' THEN  -- The release before wrote them, and has not kept count.
        NEW.notes := (OLD.notes - 'tally') || NEW.notes;
        RETURN NEW;
    END IF;
    NEW.notes := OLD.notes || NEW.notes;
    -- Its flags take no heed of reported launches, and its lists none of cancelled periods.
    IF NEW.notes @> '{"has_launches": true}' OR (
        NEW.notes @> '{"called_off": true}'
        AND NEW.decided_periods > greatest(
            coalesce(NEW.last_live_period, NEW.decided_periods), NEW.closed_periods
        )
    ) THEN
        NEW.settings := pgae.past_format_2(NEW.settings);
    -- It would take these units for untreated in periods that have their outcomes.
    ELSIF NEW.notes #> '{tally,withdrawn}' IS DISTINCT FROM OLD.notes #> '{tally,withdrawn}' THEN
        IF EXISTS (
            SELECT FROM pgae.withdrawals
            WHERE experiment_id = NEW.id AND last_assigned < from_period - 1
        ) THEN
            NEW.settings := pgae.past_format_2(NEW.settings);
        END IF;
    END IF;
    RETURN NEW;
END $$;

CREATE TRIGGER keeping_about BEFORE UPDATE OF about ON pgae.experiments
    FOR EACH ROW EXECUTE FUNCTION pgae.keep_about();
CREATE TRIGGER keeping_notes BEFORE UPDATE OF notes ON pgae.experiments
    FOR EACH ROW EXECUTE FUNCTION pgae.keep_notes();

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
    # Every write takes this table first, so none is left that could hold another against us.
    op.execute("LOCK TABLE pgae.experiments IN SHARE ROW EXCLUSIVE MODE")
    # This only locks the view. Its readers take it before its tables, and so must we.
    op.execute("ALTER VIEW pgae.unit_assignments RESET (security_barrier)")
    for statements in (TABLES, GUARDS, BESIDE_THE_RELEASE_BEFORE, VIEW):
        op.execute(statements)
