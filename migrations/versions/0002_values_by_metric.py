"""Keep values apart from evaluations and by metric, and guard all that is final."""

from alembic import op

revision = "0002"
down_revision = "0001"

VALUES = """
-- NaN in by_position is a missing outcome. The version changes with every correction.
-- Reported metrics are numbered from 0, as the settings' `reported` lists their names.
CREATE TABLE pgae.closed_outcomes (
    experiment_id bigint,
    period integer,
    metric smallint CHECK (metric >= 0),
    by_position float8[] NOT NULL,
    version uuid NOT NULL,
    missing_count integer NOT NULL CHECK (missing_count >= 0),
    PRIMARY KEY (experiment_id, period, metric),
    FOREIGN KEY (experiment_id, period) REFERENCES pgae.closed_periods ON DELETE CASCADE
);
ALTER TABLE pgae.closed_outcomes ALTER by_position SET STORAGE EXTERNAL;
INSERT INTO pgae.closed_outcomes
SELECT experiment_id, period, 0, by_position, version, missing_count FROM pgae.closed_periods;

-- The open period's outcomes, 128 positions to a row. NaN is not reported yet.
CREATE TABLE pgae.pending_blocks (
    experiment_id bigint REFERENCES pgae.experiments ON DELETE CASCADE,
    metric smallint CHECK (metric >= 0),
    block integer CHECK (block >= 0),
    by_position float8[] NOT NULL
        CHECK (cardinality(by_position) = 128 AND NOT by_position && '{Infinity,-Infinity}'),
    PRIMARY KEY (experiment_id, metric, block)
);
INSERT INTO pgae.pending_blocks
SELECT b.experiment_id, 0, b.block, array_agg(coalesce(p.value, 'NaN') ORDER BY place)
FROM (SELECT DISTINCT experiment_id, position / 128 AS block FROM pgae.pending_outcomes) b
CROSS JOIN generate_series(0, 127) AS place
LEFT JOIN pgae.pending_outcomes p
    ON p.experiment_id = b.experiment_id AND p.position = 128 * b.block + place
GROUP BY b.experiment_id, b.block;

ALTER TABLE pgae.experiments
    ADD awaiting_metrics jsonb,
    ADD breaches jsonb NOT NULL DEFAULT '[]',
    ADD stop_cause text;
UPDATE pgae.experiments SET stop_cause = stop_reason WHERE stop_reason IS NOT NULL;

ALTER TABLE pgae.unit_traits
    ADD metric smallint NOT NULL DEFAULT 0 CHECK (metric >= 0),
    DROP CONSTRAINT unit_traits_pkey,
    ADD PRIMARY KEY (experiment_id, metric, kind, number);
"""

PANEL = """
CREATE VIEW pgae.metric_panel AS
SELECT a.experiment, a.unit, a.partition, o.period,
       coalesce(a.treated_from <= o.period, false) AS treated,
       coalesce(e.settings -> 'reported' ->> o.metric, 'value') AS metric,
       o.metric = 0 AND (e.settings #>> '{metrics,0,ratio}') IS NULL AS is_primary, o.value
FROM (
    SELECT c.experiment_id, cell.number - 1 AS position, c.period, c.metric,
           nullif(cell.value, 'NaN') AS value
    FROM pgae.closed_outcomes c, unnest(c.by_position) WITH ORDINALITY AS cell (value, number)
    UNION ALL
    SELECT p.experiment_id, 128 * p.block + cell.number - 1, e.closed_periods + 1, p.metric,
           cell.value
    FROM pgae.pending_blocks p JOIN pgae.experiments e ON e.id = p.experiment_id,
         unnest(p.by_position) WITH ORDINALITY AS cell (value, number)
    WHERE cell.value <> 'NaN'
) o
JOIN pgae.unit_assignments a USING (experiment_id, position)
JOIN pgae.experiments e ON e.id = o.experiment_id;

CREATE OR REPLACE VIEW pgae.panel AS
SELECT experiment, unit, partition, period, treated, value FROM pgae.metric_panel WHERE is_primary;
"""

MOVED = """
ALTER TABLE pgae.closed_periods DROP by_position, DROP version, DROP missing_count;
DROP TABLE pgae.pending_outcomes;
"""

GUARDS = """
-- A row may go only with its whole experiment.
CREATE FUNCTION pgae.refuse_removal() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'TRUNCATE' OR EXISTS (SELECT FROM pgae.experiments WHERE id = OLD.experiment_id) THEN
        RAISE check_violation USING MESSAGE = 'a row of ' || TG_TABLE_NAME || ' is never removed';
    END IF;
    RETURN OLD;
END $$;

CREATE TRIGGER final BEFORE UPDATE ON pgae.closed_periods
    FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();
CREATE TRIGGER final BEFORE UPDATE OF experiment_id, period, metric ON pgae.closed_outcomes
    FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();

CREATE FUNCTION pgae.refuse_redefinition() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE check_violation USING MESSAGE = 'an experiment keeps its definition and its progress';
END $$;

CREATE TRIGGER defined BEFORE UPDATE OF id, key, token, fingerprint, settings, threshold,
    unit_count, adaptive_size, benchmark, prior, created_at ON pgae.experiments
    FOR EACH ROW EXECUTE FUNCTION pgae.refuse_redefinition();
CREATE TRIGGER forward BEFORE UPDATE ON pgae.experiments FOR EACH ROW WHEN (
    NEW.closed_periods < OLD.closed_periods
    OR NEW.decided_periods < OLD.decided_periods
    OR NEW.withdrawn_count < OLD.withdrawn_count
    OR (OLD.stop_reason IS NOT NULL AND NEW.stop_reason IS DISTINCT FROM OLD.stop_reason)
    OR (OLD.stop_cause IS NOT NULL AND NEW.stop_cause IS DISTINCT FROM OLD.stop_cause)
) EXECUTE FUNCTION pgae.refuse_redefinition();
"""

KEPT = (
    "units",
    "unit_traits",
    "withdrawals",
    "decided_periods",
    "closed_periods",
    "closed_outcomes",
    "results",
    "events",
)


def upgrade() -> None:
    # The view is replaced and not dropped, so that analysts' grants and views on it survive.
    for statements in (VALUES, PANEL, MOVED, GUARDS):
        op.execute(statements)
    for table in KEPT:
        op.execute(
            f"CREATE TRIGGER kept BEFORE DELETE ON pgae.{table}"
            " FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();"
            f"CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.{table}"
            " EXECUTE FUNCTION pgae.refuse_removal()"
        )
