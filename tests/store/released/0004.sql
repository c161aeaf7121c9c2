--
-- PostgreSQL database dump
--

\restrict Aq0AjYuTLVttMFj54StSdQQamco5vakxMuntCU9TsSdwup5Lr8DetXDMlF1gLzM

-- Dumped from database version 16.15
-- Dumped by pg_dump version 16.15

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: pgae; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA pgae;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: experiments; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.experiments (
    id bigint NOT NULL,
    key text NOT NULL,
    token uuid DEFAULT gen_random_uuid() NOT NULL,
    fingerprint text NOT NULL,
    settings jsonb NOT NULL,
    threshold double precision,
    unit_count integer NOT NULL,
    adaptive_size integer NOT NULL,
    benchmark double precision[] NOT NULL,
    prior jsonb,
    closed_periods integer DEFAULT 0 NOT NULL,
    decided_periods integer DEFAULT 0 NOT NULL,
    treated_count integer DEFAULT 0 NOT NULL,
    withdrawn_count integer DEFAULT 0 NOT NULL,
    awaiting_count integer DEFAULT 0 NOT NULL,
    awaiting_units text[] DEFAULT '{}'::text[] NOT NULL,
    awaiting_cursor integer DEFAULT '-1'::integer NOT NULL,
    stop_reason text,
    termination jsonb,
    forecast jsonb,
    warnings jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    awaiting_metrics jsonb,
    breaches jsonb DEFAULT '[]'::jsonb NOT NULL,
    stop_cause text,
    about jsonb DEFAULT '{}'::jsonb NOT NULL,
    notes jsonb DEFAULT '{}'::jsonb NOT NULL,
    decision jsonb,
    archived boolean DEFAULT false NOT NULL,
    last_live_period integer,
    remind_at timestamp with time zone,
    cancelled_after integer,
    CONSTRAINT experiments_cancelled_after_check CHECK ((cancelled_after >= 0)),
    CONSTRAINT experiments_check CHECK (((adaptive_size >= 0) AND ((2 * adaptive_size) < unit_count))),
    CONSTRAINT experiments_check1 CHECK (((treated_count >= 0) AND (treated_count <= unit_count))),
    CONSTRAINT experiments_check2 CHECK (((withdrawn_count >= 0) AND (withdrawn_count <= unit_count))),
    CONSTRAINT experiments_check3 CHECK (((awaiting_count >= 0) AND (awaiting_count <= unit_count))),
    CONSTRAINT experiments_check4 CHECK (((closed_periods >= 0) AND (closed_periods <= decided_periods))),
    CONSTRAINT experiments_check5 CHECK ((decided_periods <= cardinality(benchmark))),
    CONSTRAINT experiments_check6 CHECK (((decision IS NULL) OR (stop_reason IS NOT NULL))),
    CONSTRAINT experiments_check7 CHECK (((NOT archived) OR (stop_reason IS NOT NULL))),
    CONSTRAINT experiments_stop_reason_check CHECK ((stop_reason = ANY (ARRAY['precision_reached'::text, 'max_periods'::text, 'manual'::text]))),
    CONSTRAINT experiments_threshold_check CHECK ((threshold > (0)::double precision))
);


--
-- Name: add_runs_of_format_3(pgae.experiments, integer); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.add_runs_of_format_3(e pgae.experiments, after integer) RETURNS void
    LANGUAGE plpgsql
    AS $$
DECLARE
    pilots integer := coalesce((e.settings ->> 'pilot_count')::int, 0);
    spared integer := coalesce((e.settings ->> 'control_only_count')::int, 0);
    drawn integer := e.unit_count - pilots - spared;
    places integer := coalesce((e.settings ->> 'cluster_count')::int, drawn);
    units_in_first integer[] := ARRAY(  -- so many clusters; empty without clusters
        SELECT sum(cluster.size) OVER (ORDER BY cluster.number)
        FROM pgae.unit_traits t, unnest(t.by_position) WITH ORDINALITY AS cluster (size, number)
        WHERE t.experiment_id = e.id AND t.kind = 'members'
          AND e.settings ->> 'cluster_count' IS NOT NULL
        ORDER BY cluster.number
    );
BEGIN
    INSERT INTO pgae.assigned_runs (experiment_id, first_position, last_position, period)
    SELECT e.id, coalesce(units_in_first[start], start), coalesce(units_in_first[past], past) - 1,
           period
    FROM (
        SELECT p.period, s.start + s.treated AS past,
               s.start + lag(s.treated, 1, 0) OVER (PARTITION BY s.name ORDER BY p.period) AS start
        FROM pgae.decided_periods p, LATERAL (VALUES
            ('ntu', 0, p.ntu_treated),
            ('atu1', places - 2 * e.adaptive_size, p.adaptive_treated),
            ('atu2', places - e.adaptive_size, coalesce(p.atu2_treated, p.adaptive_treated))
        ) AS s (name, start, treated)
        WHERE p.experiment_id = e.id
    ) steps
    WHERE past > start AND period > after
    UNION ALL
    SELECT e.id, drawn, drawn + pilots - 1, 1 WHERE pilots > 0 AND after = 0;
END $$;


--
-- Name: cancelled_after_in_format_3(pgae.experiments); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.cancelled_after_in_format_3(e pgae.experiments) RETURNS integer
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT greatest(coalesce(e.last_live_period, e.decided_periods), e.closed_periods)
    WHERE e.notes @> '{"called_off": true}' OR e.stop_cause = 'harm'
       OR e.decision ->> 'action' <> 'ship'
$$;


--
-- Name: convert_format_3(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.convert_format_3() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF NEW.decided_periods > OLD.decided_periods THEN
        PERFORM pgae.add_runs_of_format_3(NEW, OLD.decided_periods);
    END IF;
    IF NEW.cancelled_after IS NULL AND NEW.stop_cause IS NOT NULL THEN
        NEW.cancelled_after := pgae.cancelled_after_in_format_3(NEW);
        UPDATE pgae.assigned_runs SET cancelled = true
        WHERE experiment_id = NEW.id AND period > NEW.cancelled_after;
    END IF;
    RETURN NEW;
END $$;


--
-- Name: keep_about(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.keep_about() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    NEW.about := OLD.about || NEW.about;
    RETURN NEW;
END $$;


--
-- Name: keep_notes(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.keep_notes() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    NEW.notes := OLD.notes || NEW.notes;
    RETURN NEW;
END $$;


--
-- Name: now(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.now() RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$SELECT statement_timestamp()$$;


--
-- Name: overlapping_keys(bigint); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.overlapping_keys(own_id bigint) RETURNS text[]
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
    RAISE object_not_in_prerequisite_state USING MESSAGE = 'it needs a newer release of pgae';
END $$;


--
-- Name: overlaps_of(bigint); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.overlaps_of(own_id bigint) RETURNS text[]
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
    RETURN ARRAY(
        SELECT e.key FROM pgae.overlapping o JOIN pgae.experiments e ON e.id = o.other_id
        WHERE o.experiment_id = own_id ORDER BY e.id
    );
END $$;


--
-- Name: past_format_2(jsonb); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.past_format_2(settings jsonb) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT settings || jsonb_build_object('format', greatest((settings ->> 'format')::int, 3))
$$;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE check_violation USING MESSAGE = 'a row of ' || TG_TABLE_NAME || ' never changes';
END $$;


--
-- Name: refuse_redefinition(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.refuse_redefinition() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF TG_NAME = 'defined' AND current_setting('pgae.replanning', true) = OLD.key THEN
        NEW.settings := pgae.past_format_2(NEW.settings);  -- The release before caches the plan.
        RETURN NEW;
    END IF;
    RAISE check_violation USING MESSAGE = 'an experiment keeps its definition and its progress';
END $$;


--
-- Name: refuse_removal(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.refuse_removal() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF TG_OP = 'TRUNCATE' OR EXISTS (SELECT FROM pgae.experiments WHERE id = OLD.experiment_id) THEN
        RAISE check_violation USING MESSAGE = 'a row of ' || TG_TABLE_NAME || ' is never removed';
    END IF;
    RETURN OLD;
END $$;


--
-- Name: refuse_return_to_control(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.refuse_return_to_control() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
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


--
-- Name: retire_earlier_formats(); Type: FUNCTION; Schema: pgae; Owner: -
--

CREATE FUNCTION pgae.retire_earlier_formats() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
DECLARE
    needed text := lpad(NEW.settings ->> 'format', 4, '0');
BEGIN
    UPDATE pgae.alembic_version SET version_num = needed WHERE version_num < needed;
    RETURN NULL;
END $$;


--
-- Name: alembic_version; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: applied_version; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.applied_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: assigned_runs; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.assigned_runs (
    experiment_id bigint NOT NULL,
    first_position integer NOT NULL,
    last_position integer NOT NULL,
    period integer NOT NULL,
    cancelled boolean DEFAULT false NOT NULL,
    CONSTRAINT assigned_runs_check CHECK ((last_position >= first_position)),
    CONSTRAINT assigned_runs_first_position_check CHECK ((first_position >= 0)),
    CONSTRAINT assigned_runs_period_check CHECK ((period >= 1))
);


--
-- Name: closed_outcomes; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.closed_outcomes (
    experiment_id bigint NOT NULL,
    period integer NOT NULL,
    metric smallint NOT NULL,
    by_position double precision[] NOT NULL,
    version uuid NOT NULL,
    missing_count integer NOT NULL,
    CONSTRAINT closed_outcomes_metric_check CHECK ((metric >= 0)),
    CONSTRAINT closed_outcomes_missing_count_check CHECK ((missing_count >= 0))
);
ALTER TABLE ONLY pgae.closed_outcomes ALTER COLUMN by_position SET STORAGE EXTERNAL;


--
-- Name: closed_periods; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.closed_periods (
    experiment_id bigint NOT NULL,
    period integer NOT NULL,
    termination jsonb NOT NULL,
    forecast jsonb,
    closed_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);


--
-- Name: decided_periods; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.decided_periods (
    experiment_id bigint NOT NULL,
    period integer NOT NULL,
    ntu_treated integer NOT NULL,
    adaptive_treated integer NOT NULL,
    treated_count integer NOT NULL,
    atu2_treated integer,
    CONSTRAINT decided_periods_adaptive_treated_check CHECK ((adaptive_treated >= 0)),
    CONSTRAINT decided_periods_ntu_treated_check CHECK ((ntu_treated >= 0)),
    CONSTRAINT decided_periods_period_check CHECK ((period >= 1))
);


--
-- Name: deleted_events; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.deleted_events (
    key text NOT NULL,
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    kind text NOT NULL,
    actor text,
    period integer,
    reason text,
    detail jsonb NOT NULL
);


--
-- Name: ended_sessions; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.ended_sessions (
    digest text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: events; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.events (
    experiment_id bigint NOT NULL,
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    kind text NOT NULL,
    actor text,
    period integer,
    reason text,
    detail jsonb NOT NULL
);


--
-- Name: events_id_seq; Type: SEQUENCE; Schema: pgae; Owner: -
--

ALTER TABLE pgae.events ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME pgae.events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: experiments_id_seq; Type: SEQUENCE; Schema: pgae; Owner: -
--

ALTER TABLE pgae.experiments ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME pgae.experiments_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: launches; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.launches (
    experiment_id bigint NOT NULL,
    "position" integer NOT NULL,
    period integer,
    happened boolean DEFAULT false NOT NULL,
    CONSTRAINT launches_period_check CHECK ((period >= 1)),
    CONSTRAINT launches_position_check CHECK (("position" >= 0))
);


--
-- Name: pending_blocks; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.pending_blocks (
    experiment_id bigint NOT NULL,
    metric smallint NOT NULL,
    block integer NOT NULL,
    by_position double precision[] NOT NULL,
    CONSTRAINT pending_blocks_block_check CHECK ((block >= 0)),
    CONSTRAINT pending_blocks_by_position_check CHECK (((cardinality(by_position) = 128) AND (NOT (by_position && '{Infinity,-Infinity}'::double precision[])))),
    CONSTRAINT pending_blocks_metric_check CHECK ((metric >= 0))
);


--
-- Name: units; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.units (
    experiment_id bigint NOT NULL,
    "position" integer NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    stratum text,
    role text,
    cluster text,
    place integer,
    CONSTRAINT units_id_check CHECK ((id <> ''::text)),
    CONSTRAINT units_position_check CHECK (("position" >= 0))
);


--
-- Name: withdrawals; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.withdrawals (
    experiment_id bigint NOT NULL,
    "position" integer NOT NULL,
    from_period integer NOT NULL,
    last_assigned integer NOT NULL,
    CONSTRAINT withdrawals_from_period_check CHECK ((from_period >= 1))
);


--
-- Name: unit_assignments; Type: VIEW; Schema: pgae; Owner: -
--

CREATE VIEW pgae.unit_assignments AS
 SELECT e.id AS experiment_id,
    e.key AS experiment,
    u."position",
    u.id AS unit,
    u.stratum,
        CASE
            WHEN ((u.role IS NOT NULL) OR (place.after_ntu < 0)) THEN 'ntu'::text
            WHEN (place.after_ntu < e.adaptive_size) THEN 'atu1'::text
            ELSE 'atu2'::text
        END AS partition,
    run.period AS treated_from,
    w.from_period AS withdrawn_from,
        CASE
            WHEN (l."position" IS NULL) THEN run.period
            WHEN (l.happened OR (l.period <= LEAST(l.period, stayed.until, e.cancelled_after))) THEN l.period
            ELSE NULL::integer
        END AS launched_from,
    COALESCE(u.role, 'drawn'::text) AS role,
    u.cluster
   FROM ((((((pgae.experiments e
     JOIN pgae.units u ON ((u.experiment_id = e.id)))
     LEFT JOIN pgae.withdrawals w ON (((w.experiment_id = u.experiment_id) AND (w."position" = u."position"))))
     LEFT JOIN pgae.launches l ON (((l.experiment_id = u.experiment_id) AND (l."position" = u."position"))))
     CROSS JOIN LATERAL ( SELECT ((COALESCE(u.place, u."position") + (2 * e.adaptive_size)) - COALESCE(((e.settings ->> 'cluster_count'::text))::integer, ((e.unit_count - COALESCE(((e.settings ->> 'pilot_count'::text))::integer, 0)) - COALESCE(((e.settings ->> 'control_only_count'::text))::integer, 0)))) AS after_ntu) place)
     CROSS JOIN LATERAL ( SELECT GREATEST(w.last_assigned, (w.from_period - 1)) AS until) stayed)
     LEFT JOIN LATERAL ( SELECT r.last_position,
            r.period
           FROM pgae.assigned_runs r
          WHERE ((r.experiment_id = e.id) AND (r.first_position <= u."position") AND (NOT r.cancelled))
          ORDER BY r.first_position DESC
         LIMIT 1) run ON (((u."position" <= run.last_position) AND (run.period <= COALESCE(stayed.until, run.period)))));


--
-- Name: metric_panel; Type: VIEW; Schema: pgae; Owner: -
--

CREATE VIEW pgae.metric_panel AS
 SELECT a.experiment,
    a.unit,
    a.partition,
    o.period,
    COALESCE((a.treated_from <= o.period), false) AS treated,
    COALESCE(((e.settings -> 'reported'::text) ->> (o.metric)::integer), 'value'::text) AS metric,
    ((o.metric = 0) AND ((e.settings #>> '{metrics,0,ratio}'::text[]) IS NULL)) AS is_primary,
    o.value
   FROM ((( SELECT c.experiment_id,
            (cell.number - 1) AS "position",
            c.period,
            c.metric,
            NULLIF(cell.value, 'NaN'::double precision) AS value
           FROM pgae.closed_outcomes c,
            LATERAL unnest(c.by_position) WITH ORDINALITY cell(value, number)
        UNION ALL
         SELECT p.experiment_id,
            (((128 * p.block) + cell.number) - 1),
            (e_1.closed_periods + 1),
            p.metric,
            cell.value
           FROM (pgae.pending_blocks p
             JOIN pgae.experiments e_1 ON ((e_1.id = p.experiment_id))),
            LATERAL unnest(p.by_position) WITH ORDINALITY cell(value, number)
          WHERE (cell.value <> 'NaN'::double precision)) o
     JOIN pgae.unit_assignments a USING (experiment_id, "position"))
     JOIN pgae.experiments e ON ((e.id = o.experiment_id)));


--
-- Name: outbox; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.outbox (
    key text NOT NULL,
    id bigint NOT NULL,
    message_id uuid DEFAULT gen_random_uuid() NOT NULL,
    body text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    next_attempt_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    failing_since timestamp with time zone
);


--
-- Name: outbox_id_seq; Type: SEQUENCE; Schema: pgae; Owner: -
--

ALTER TABLE pgae.outbox ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME pgae.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: overlapping; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.overlapping (
    experiment_id bigint NOT NULL,
    other_id bigint NOT NULL
);


--
-- Name: panel; Type: VIEW; Schema: pgae; Owner: -
--

CREATE VIEW pgae.panel AS
 SELECT experiment,
    unit,
    partition,
    period,
    treated,
    value
   FROM pgae.metric_panel
  WHERE is_primary;


--
-- Name: receiver_rests; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.receiver_rests (
    receiver text NOT NULL,
    until timestamp with time zone
);


--
-- Name: results; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.results (
    experiment_id bigint NOT NULL,
    revision integer NOT NULL,
    body jsonb NOT NULL,
    CONSTRAINT results_revision_check CHECK ((revision >= 0))
);


--
-- Name: set_aside; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.set_aside (
    id bigint NOT NULL,
    key text NOT NULL,
    message_id uuid NOT NULL,
    body text NOT NULL,
    attempts integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    failure text NOT NULL,
    set_aside_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);


--
-- Name: unit_traits; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.unit_traits (
    experiment_id bigint NOT NULL,
    kind text NOT NULL,
    number integer NOT NULL,
    by_position double precision[] NOT NULL,
    metric smallint DEFAULT 0 NOT NULL,
    CONSTRAINT unit_traits_metric_check CHECK ((metric >= 0))
);
ALTER TABLE ONLY pgae.unit_traits ALTER COLUMN by_position SET STORAGE EXTERNAL;


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.alembic_version (version_num) FROM stdin;
0003
\.


--
-- Data for Name: applied_version; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.applied_version (version_num) FROM stdin;
0004
\.


--
-- Data for Name: assigned_runs; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.assigned_runs (experiment_id, first_position, last_position, period, cancelled) FROM stdin;
1	0	0	2	f
1	4	4	2	f
1	8	8	2	f
1	1	1	4	f
1	5	5	4	f
1	9	9	4	f
2	0	0	1	f
2	1	1	2	f
2	2	3	3	f
2	4	4	4	f
3	0	0	1	f
3	6	7	2	f
3	15	16	2	f
3	1	2	4	f
3	8	9	4	f
3	17	18	4	f
4	0	0	1	f
4	4	4	1	f
4	8	8	1	f
4	1	1	3	f
4	5	5	4	f
4	9	9	4	f
5	6	7	1	f
5	22	22	1	f
5	14	15	2	f
5	0	1	3	f
5	8	9	3	f
5	16	17	4	f
6	0	0	1	f
6	4	4	1	f
6	8	8	1	f
6	1	1	3	f
6	5	5	3	f
6	9	9	3	f
8	0	0	1	f
8	4	4	1	f
8	8	8	1	f
8	1	1	2	f
8	5	5	3	f
8	9	9	3	f
8	2	2	4	f
9	0	0	1	f
9	4	4	1	f
9	8	8	1	f
9	1	1	2	f
9	5	5	3	f
9	9	9	3	f
9	2	2	4	f
10	0	0	1	f
10	4	4	1	f
10	8	8	1	f
10	1	1	2	f
10	5	5	3	f
10	9	9	3	f
10	2	2	4	f
11	0	1	1	f
11	8	14	1	f
11	24	30	1	f
11	2	2	3	t
11	15	15	3	t
11	31	31	3	t
\.


--
-- Data for Name: closed_outcomes; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.closed_outcomes (experiment_id, period, metric, by_position, version, missing_count) FROM stdin;
1	1	0	{10.05902943385745,9.458461937586673,12.548342251161577,11.896463240560758,5.429646318230742,11.473336630037185,12.209872345690293,15.74461269407646,8.050016625630871,11.332121108477297,10.629596189739836,8.619839049205536}	384691c7-50b7-41e6-8524-a7569f1fd4e3	0
1	2	0	{13.555471282322717,9.54363681692503,10.036782750888504,11.793979412999658,5.848016090906749,12.606457096018735,14.152173338539317,15.680607293780852,12.124612702403018,11.052933675942697,11.960549617408665,8.57239435348308}	a386d228-609b-4a47-8a42-13a9b78a8ded	0
1	3	0	{11.346898351285011,8.614831027302916,9.524637666699867,NaN,7.588253057798114,NaN,13.071380175614037,14.627198134749644,8.977069509763968,11.829292654406128,10.463315122842486,5.858624331258993}	18122d97-d804-4a6c-a436-d700f5bac219	2
2	1	0	{12.473336630037185,5.429646318230742,8.619839049205536,10.629596189739836,8.050016625630871,10.05902943385745,12.548342251161577,9.458461937586673,11.896463240560758,12.209872345690293,15.74461269407646,11.332121108477297}	2d995eb6-829b-4372-89ce-128ff88eb429	0
2	2	0	{13.606457096018735,5.848016090906749,8.57239435348308,11.960549617408665,11.124612702403018,12.555471282322717,10.036782750888504,9.54363681692503,11.793979412999658,14.152173338539317,15.680607293780852,11.052933675942697}	d24bc0b6-4576-414d-96f0-518ccb8e7f1e	0
3	1	0	{10.336405097507585,6.549564374502593,9.88624798033319,409.63202811007073,14.278926640598783,9.562163434471094,11.854133764248672,12.333832497704032,6.261052270328285,7.179861223334892,10.769338917896727,7.886056546852798,1.228096750387604,12.202852123585249,111.91561134363327,6.59978792050263,207.40994925983017,6.6836901032519265,7.820820139537713,9.93364099516891,10.168290464316506,7.598296683830408,5.941115501475291,8.64177207774451}	847f76be-4aa9-4c40-88c5-4a83d7c170b5	0
3	2	0	{9.982110797506413,5.707419053904627,11.400083596028523,409.854092273872,12.186670249140047,9.291384086914304,13.45504039374645,13.673020122507234,6.04223274320181,7.573546464259558,10.117239838958334,9.17352933893076,3.3960165179360917,13.014824474786774,111.09418533175054,7.915780689964129,209.73280726321534,8.440842768493871,8.312393496895154,11.327008210804244,10.19733834121772,8.446770831592223,7.3306452497902015,10.501139644701318}	309a0363-eb32-4fb0-8921-88c533cbef6a	0
3	3	0	{9.712184055511841,6.957626383179736,9.40086955028471,411.67598633690267,12.900926586955395,9.873523502142644,15.198068909352827,13.709774045404368,6.961165365771961,6.543849477659311,12.346542177125894,8.0694722779769,2.6701768383359172,13.00143209972563,NaN,10.320013621712592,NaN,7.4943725619150525,5.9558290749609455,9.814706319142386,10.130431235078062,6.976285634040098,10.963805599789543,9.301217729823207}	b3b1d752-eeb2-4176-9dfb-beeaba4a09fa	2
4	1	0	{477.40000000000003,280,425,554,234.3,370,653,757,305.8,507,430,290}	c0738fe7-86ae-4ed0-b8f3-c538043443ba	0
4	1	1	{43,33,43,64,18,40,53,73,40,56,34,26}	b462fa7d-4033-4161-92df-2f629be8e40b	0
4	2	0	{460.90000000000003,290,401,579,218.9,347,599,826,317.90000000000003,466,431,257}	4efe0de1-891a-443d-80b7-4d895c4d70c9	0
4	2	1	{35,28,39,54,27,41,64,82,18,41,42,26}	c03d5834-bf3c-4ca4-b40d-f9c545a958e6	0
4	3	0	{457.6,322.3,423,NaN,236.50000000000003,NaN,644,769,355.3,484,419,277}	abfc6d9f-de78-4037-80e9-b4c8091eacd9	2
4	3	1	{43,27,42,NaN,16,NaN,62,78,25,48,46,32}	2a68dfd7-72d1-4205-838a-b118dbf81c89	2
5	1	0	{7.598296683830408,5.941115501475291,11.854133764248672,9.562163434471094,7.820820139537713,9.93364099516891,13.202852123585249,8.179861223334893,7.409949259830169,11.915611343633278,6.261052270328285,6.6836901032519265,8.64177207774451,1.228096750387604,14.278926640598783,6.59978792050263,9.336405097507585,6.549564374502593,9.88624798033319,7.886056546852798,10.769338917896727,12.333832497704032,10.632028110070747,10.168290464316506}	9956cb1d-9c07-467f-9613-6ee9566f39ef	0
5	2	0	{8.446770831592223,7.3306452497902015,12.45504039374645,9.291384086914304,8.312393496895154,11.327008210804244,14.014824474786774,8.573546464259557,8.732807263215346,11.094185331750532,6.04223274320181,8.440842768493871,10.501139644701318,3.3960165179360917,13.186670249140047,7.915780689964129,8.982110797506413,5.707419053904627,11.400083596028523,9.17352933893076,10.117239838958334,12.673020122507234,10.85409227387204,10.19733834121772}	68e9ff1c-7070-4aa6-ac23-0d7ec60acc91	0
5	3	0	{7.976285634040098,11.963805599789543,14.198068909352827,9.873523502142644,5.9558290749609455,9.814706319142386,14.00143209972563,7.543849477659311,NaN,NaN,6.961165365771961,7.4943725619150525,9.301217729823207,2.6701768383359172,13.900926586955395,10.320013621712592,8.712184055511841,6.957626383179736,9.40086955028471,8.0694722779769,12.346542177125894,12.709774045404368,12.67598633690266,10.130431235078062}	49ba3700-7057-471b-be10-365a278ca55b	2
6	1	0	{434,280,425,554,213,370,653,757,278,507,430,290}	72f8ef9a-25ae-4a73-975d-e1cf4a6dbcfe	0
6	1	1	{43,33,43,64,18,40,53,73,40,56,34,26}	a873fcaf-a97f-4e44-a70c-50895ab9b349	0
6	2	0	{419,290,401,579,199,347,599,826,289,466,431,257}	d1805b27-445c-4900-b4f7-4276380e7ae8	0
6	2	1	{35,28,39,54,27,41,64,82,18,41,42,26}	2c0c2122-8f21-43d5-9397-242fa5631139	0
6	3	0	{416,293,423,NaN,215,NaN,644,769,323,484,419,277}	0ff06542-941d-40ea-ab62-ce49bcdacfee	2
6	3	1	{43,27,42,NaN,16,NaN,62,78,25,48,46,32}	a05752c1-b6a8-4546-a5bd-fbea91c499e8	2
2	3	0	{NaN,7.588253057798114,6.858624331258993,11.463315122842486,7.977069509763967,10.346898351285011,9.524637666699867,8.614831027302916,9.5,13.071380175614037,14.627198134749644,11.829292654406128}	8f2c1e31-3eea-4439-83b0-3a7b8e7e8374	1
8	1	0	{451.00000000000006,280,407,520,222.20000000000002,418,632,773,315.70000000000005,437,430,285}	a0cd473a-e61e-4bac-9dc0-45865cb35851	0
8	1	1	{39,29,42,46,18,54,61,76,27,42,40,32}	7e206474-7e24-42bb-adfd-33272ffece03	0
8	2	0	{457.6,334.40000000000003,450,557,216.70000000000002,390,696,759,298.1,472,431,279}	763c6b0d-ba82-4bd9-9a81-bcedc8d8caf4	0
8	2	1	{41,26,50,52,19,51,56,76,31,45,38,36}	00f8ccc4-bc71-48a4-be10-1fbeba2f534e	0
8	3	0	{453.20000000000005,332.20000000000005,410,574,247.50000000000003,413.6,643,766,304.70000000000005,525.8000000000001,419,267}	7ec5e96b-769f-4ab1-83b2-498ade0e1f35	0
8	3	1	{33,27,44,57,24,43,51,67,27,48,47,27}	9e8a6ae2-9acb-4f95-b021-bbb2f4d8aaa5	0
8	4	0	{457.6,326.70000000000005,495.00000000000006,536,239.8,407.00000000000006,614,762,361.90000000000003,559.9000000000001,408,288}	e6110105-f215-4091-a0b6-be887f55dd6c	0
8	4	1	{45,28,46,62,14,41,63,71,31,59,40,36}	dfc0f17e-7c7c-47e9-ac55-60cc98ee8ffa	0
8	5	0	{438.90000000000003,358.6,503.80000000000007,575,235.4,381.70000000000005,665,783,368.50000000000006,542.3000000000001,391,253}	f26b6fb4-02f8-4256-b3a0-224e187e48a4	0
8	5	1	{39,25,47,43,19,28,72,74,34,66,33,23}	85443c0e-a3a9-425e-8eac-45ba6dbd8503	0
9	1	0	{451.00000000000006,280,407,520,222.20000000000002,418,632,773,315.70000000000005,437,430,285}	9ed5e64b-8e1d-4cab-b018-c942097ce58a	0
9	1	1	{39,29,42,46,18,54,61,76,27,42,40,32}	2b9e9ac4-e8bc-4805-b5a2-5e94c2df3c9f	0
9	2	0	{457.6,334.40000000000003,450,557,216.70000000000002,390,696,759,298.1,472,431,279}	21d52aaf-c2f0-459a-88d2-961a2e81d340	0
9	2	1	{41,26,50,52,19,51,56,76,31,45,38,36}	d04fa645-d833-4683-afd3-c800299abcf6	0
9	3	0	{453.20000000000005,332.20000000000005,410,574,247.50000000000003,413.6,643,766,304.70000000000005,525.8000000000001,419,267}	b59de241-c200-4683-8884-7d7d1db00eab	0
9	3	1	{33,27,44,57,24,43,51,67,27,48,47,27}	ce54d4a7-d95d-441c-bc35-8432eb6237f8	0
9	4	0	{457.6,326.70000000000005,495.00000000000006,536,239.8,407.00000000000006,614,762,361.90000000000003,559.9000000000001,408,288}	1c82ad9a-5a98-4f95-bd21-bc071a034891	0
9	4	1	{45,28,46,62,14,41,63,71,31,59,40,36}	a7826f9b-3adb-49a5-81ac-599d21f242d3	0
9	5	0	{438.90000000000003,358.6,503.80000000000007,575,235.4,381.70000000000005,665,783,368.50000000000006,542.3000000000001,391,253}	dc911438-0821-4767-86c9-3808ff718b29	0
9	5	1	{39,25,47,43,19,28,72,74,34,66,33,23}	759efad2-f550-4d29-adf8-357953ef7e59	0
10	1	0	{451.00000000000006,280,407,520,222.20000000000002,418,632,773,315.70000000000005,437,430,285}	24a618fe-9f71-4c30-b2f0-71feef9a80e9	0
10	1	1	{39,29,42,46,18,54,61,76,27,42,40,32}	ab5dc0e0-73ae-49ae-8cbd-707f737b19a1	0
10	2	0	{457.6,334.40000000000003,450,557,216.70000000000002,390,696,759,298.1,472,431,279}	e0404680-d122-4f4f-9cce-93ee072bdfba	0
10	2	1	{41,26,50,52,19,51,56,76,31,45,38,36}	c3f9b053-9b89-44e3-9f92-c50a80f7d723	0
10	3	0	{453.20000000000005,332.20000000000005,410,574,247.50000000000003,413.6,643,766,304.70000000000005,525.8000000000001,419,267}	b61cb99c-2674-4523-a825-f1a7da76d069	0
10	3	1	{33,27,44,57,24,43,51,67,27,48,47,27}	39f9ca81-1931-42f6-95b3-b2bd58e889dd	0
10	4	0	{457.6,326.70000000000005,495.00000000000006,536,239.8,407.00000000000006,614,762,361.90000000000003,559.9000000000001,408,288}	8e3c8487-7fc7-4272-a56a-ace14341aa43	0
10	4	1	{45,28,46,62,14,41,63,71,31,59,40,36}	3addfd5f-d74e-42d0-a147-e4732d1067b4	0
10	5	0	{438.90000000000003,358.6,503.80000000000007,575,235.4,381.70000000000005,665,783,368.50000000000006,542.3000000000001,391,253}	a9b52dca-1866-4945-95be-0be9f6f60ce9	0
10	5	1	{39,25,47,43,19,28,72,74,34,66,33,23}	9a9d2ae6-6efe-4a38-861e-7d74290935e6	0
11	1	0	{137,216,195,420,261,341,425,480,172.5,139,414,197,211.5,142,183.5,627,349,649,372,413,104,816,330,313,154.5,174.5,330,296.5,256,215.5,167.5,628,244,287,218,480,696,264,443,503}	7b97c682-e62e-4570-8176-bed7c3817c62	0
\.


--
-- Data for Name: closed_periods; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.closed_periods (experiment_id, period, termination, forecast, closed_at) FROM stdin;
1	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	\N	2026-12-25 07:48:54.734923+00
1	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 0.2547145336643492, "precision": 10.305654578231103, "threshold": 64.0, "standard_error": 0.6230059648594359, "target_standard_error": 0.25}	\N	2026-12-25 07:48:54.786682+00
1	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5858476057304733, "precision": 10.910118269916468, "threshold": 64.0, "standard_error": 0.6055015600140308, "target_standard_error": 0.25}	\N	2026-12-25 07:48:54.874059+00
2	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	\N	2026-12-25 07:48:54.999371+00
2	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 1.0164469722671097, "precision": 2.5825252783675796, "threshold": 64.0, "standard_error": 1.2445366916198075, "target_standard_error": 0.25}	\N	2026-12-25 07:48:55.041467+00
2	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.9431303502544196, "precision": 6.594875866871987, "threshold": 64.0, "standard_error": 0.7788013272340237, "target_standard_error": 0.25}	\N	2026-12-25 07:48:55.118264+00
3	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.04531090424740016}, {"period": 6, "probability": 0.02486853792279426}, {"period": 7, "probability": 0.034136703268566854}, {"period": 8, "probability": 0.8956838545612387}]	2026-12-25 07:48:55.298567+00
3	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 0.6801037241040427, "precision": 1.5535742131225938, "threshold": 64.0, "standard_error": 1.6045896761751697, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.038329508825198554}, {"period": 6, "probability": 0.030686435013562545}, {"period": 7, "probability": 0.03469812675357646}, {"period": 8, "probability": 0.8962859294076624}]	2026-12-25 07:48:55.358841+00
3	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5316897037465446, "precision": 11.061147890990377, "threshold": 64.0, "standard_error": 0.6013535736082031, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.035327694308622516}, {"period": 6, "probability": 0.026543129007713023}, {"period": 7, "probability": 0.03575069030882332}, {"period": 8, "probability": 0.9023784863748412}]	2026-12-25 07:48:55.467131+00
4	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.011333514110530732}, {"period": 6, "probability": 0.0010398881197475982}, {"period": 7, "probability": 0.0007782266081838504}, {"period": 8, "probability": 0.9868483711615378}]	2026-12-25 07:48:55.72951+00
4	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.011240303949032809}, {"period": 6, "probability": 0.0010466598170590907}, {"period": 7, "probability": 0.0007381516569443299}, {"period": 8, "probability": 0.9869748845769638}]	2026-12-25 07:48:55.792996+00
4	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 69.29672211177571, "precision": 7796.623812895719, "threshold": 40000.0, "standard_error": 0.0226504432733671, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.08720257469033305}, {"period": 6, "probability": 0.04595975157022508}, {"period": 7, "probability": 0.017270519873714363}, {"period": 8, "probability": 0.8495671538657275}]	2026-12-25 07:48:55.917694+00
5	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.0890908394042626}, {"period": 6, "probability": 0.03381537071443125}, {"period": 7, "probability": 0.03731705358545562}, {"period": 8, "probability": 0.8397767362958506}]	2026-12-25 07:48:56.455017+00
5	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 0.8303780276630764, "precision": 7.896308794086995, "threshold": 64.0, "standard_error": 0.7117343622203385, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.08473983325550177}, {"period": 6, "probability": 0.038247493034525126}, {"period": 7, "probability": 0.03712831134339256}, {"period": 8, "probability": 0.8398843623665806}]	2026-12-25 07:48:56.512517+00
5	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 1.0276294335783152, "precision": 8.079747114669988, "threshold": 64.0, "standard_error": 0.7036085554774447, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.1468792395944316}, {"period": 6, "probability": 0.03274975363520016}, {"period": 7, "probability": 0.031000127509456632}, {"period": 8, "probability": 0.7893708792609115}]	2026-12-25 07:48:56.608651+00
6	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 313955.1893739635, "standard_error": null, "target_standard_error": 0.003569407753634417}	[{"period": 3, "probability": 0.006705151064430609}, {"period": 4, "probability": 0.000122392569170072}, {"period": 5, "probability": 0.00009051521287044458}, {"period": 6, "probability": 0.00008128199473972364}, {"period": 7, "probability": 0.00006560532555798144}, {"period": 8, "probability": 0.9929350538332312}]	2026-12-25 07:48:56.862265+00
6	2	{"of": "lift", "stop": false, "period": 2, "sigma2": 133.296344504899, "precision": 2745.0245467162736, "threshold": 313955.1893739635, "standard_error": 0.03817305160981847, "target_standard_error": 0.003569407753634417}	[{"period": 3, "probability": 0.006609076168214929}, {"period": 4, "probability": 0.00020803461847712038}, {"period": 5, "probability": 0.00008424996579454568}, {"period": 6, "probability": 0.0000960316209845484}, {"period": 7, "probability": 0.00006477062093673044}, {"period": 8, "probability": 0.9929378370055921}]	2026-12-25 07:48:56.936805+00
6	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 75.6259608659032, "precision": 2886.6116500101944, "threshold": 313955.1893739635, "standard_error": 0.0372250950751016, "target_standard_error": 0.003569407753634417}	[{"period": 4, "probability": 0.033700597970726116}, {"period": 5, "probability": 0.0004132600449586951}, {"period": 6, "probability": 0.00037346838614821243}, {"period": 7, "probability": 0.00021383029775042667}, {"period": 8, "probability": 0.9652988433004166}]	2026-12-25 07:48:57.048381+00
8	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.0106895373861543}, {"period": 4, "probability": 0.0019243718571154023}, {"period": 5, "probability": 0.9873860907567303}]	2026-12-25 07:48:57.612945+00
8	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.010217997767950905}, {"period": 4, "probability": 0.00135683237849594}, {"period": 5, "probability": 0.9884251698535531}]	2026-12-25 07:48:57.670937+00
8	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 134.7975064693154, "precision": 1333.322959242534, "threshold": 40000.0, "standard_error": 0.054772468831392945, "target_standard_error": 0.01}	[{"period": 4, "probability": 0.03762163712665865}, {"period": 5, "probability": 0.9623783628733413}]	2026-12-25 07:48:57.732329+00
8	4	{"of": "lift", "stop": false, "period": 4, "sigma2": 133.47797552714886, "precision": 2501.027237522551, "threshold": 40000.0, "standard_error": 0.03999178463147337, "target_standard_error": 0.01}	[{"period": 5, "probability": 1.0}]	2026-12-25 07:48:57.801757+00
8	5	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2702.770428754599, "threshold": 40000.0, "standard_error": 0.03847028611985233, "target_standard_error": 0.01}	\N	2026-12-25 07:48:57.876965+00
9	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.0106895373861543}, {"period": 4, "probability": 0.0019243718571154023}, {"period": 5, "probability": 0.9873860907567303}]	2026-12-25 07:48:58.078828+00
9	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.010217997767950905}, {"period": 4, "probability": 0.00135683237849594}, {"period": 5, "probability": 0.9884251698535531}]	2026-12-25 07:48:58.146111+00
9	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 134.7975064693154, "precision": 1333.322959242534, "threshold": 40000.0, "standard_error": 0.054772468831392945, "target_standard_error": 0.01}	[{"period": 4, "probability": 0.03762163712665865}, {"period": 5, "probability": 0.9623783628733413}]	2026-12-25 07:48:58.218634+00
9	4	{"of": "lift", "stop": false, "period": 4, "sigma2": 133.47797552714886, "precision": 2501.027237522551, "threshold": 40000.0, "standard_error": 0.03999178463147337, "target_standard_error": 0.01}	[{"period": 5, "probability": 1.0}]	2026-12-25 07:48:58.282889+00
9	5	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2702.770428754599, "threshold": 40000.0, "standard_error": 0.03847028611985233, "target_standard_error": 0.01}	\N	2026-12-25 07:48:58.344888+00
10	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.0106895373861543}, {"period": 4, "probability": 0.0019243718571154023}, {"period": 5, "probability": 0.9873860907567303}]	2026-12-25 07:48:58.559559+00
10	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.010217997767950905}, {"period": 4, "probability": 0.00135683237849594}, {"period": 5, "probability": 0.9884251698535531}]	2026-12-25 07:48:58.635537+00
10	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 134.7975064693154, "precision": 1333.322959242534, "threshold": 40000.0, "standard_error": 0.054772468831392945, "target_standard_error": 0.01}	[{"period": 4, "probability": 0.03762163712665865}, {"period": 5, "probability": 0.9623783628733413}]	2026-12-25 07:48:58.699826+00
10	4	{"of": "lift", "stop": false, "period": 4, "sigma2": 133.47797552714886, "precision": 2501.027237522551, "threshold": 40000.0, "standard_error": 0.03999178463147337, "target_standard_error": 0.01}	[{"period": 5, "probability": 1.0}]	2026-12-25 07:48:58.761214+00
10	5	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2702.770428754599, "threshold": 40000.0, "standard_error": 0.03847028611985233, "target_standard_error": 0.01}	\N	2026-12-25 07:48:58.821228+00
11	1	{"of": "lift", "stop": true, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	\N	2026-12-25 07:48:59.094711+00
\.


--
-- Data for Name: decided_periods; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.decided_periods (experiment_id, period, ntu_treated, adaptive_treated, treated_count, atu2_treated) FROM stdin;
1	1	0	0	0	0
1	2	1	1	3	1
1	3	1	1	3	1
1	4	2	2	5	2
2	1	1	0	1	0
2	2	2	0	2	0
2	3	4	0	4	0
2	4	5	0	5	0
3	1	1	0	1	0
3	2	1	2	5	2
3	3	1	2	5	2
3	4	3	4	11	4
3	5	3	4	11	4
4	1	1	1	3	1
4	2	1	1	3	1
4	3	2	1	4	1
4	4	2	2	5	2
5	1	0	1	3	0
5	2	0	1	5	1
5	3	1	2	9	1
5	4	1	2	11	2
6	1	1	1	3	1
6	2	1	1	3	1
6	3	2	2	6	2
6	4	2	2	6	2
8	1	1	1	3	1
8	2	2	1	4	1
8	3	2	2	6	2
8	4	3	2	7	2
8	5	3	2	7	2
9	1	1	1	3	1
9	2	2	1	4	1
9	3	2	2	6	2
9	4	3	2	7	2
9	5	3	2	7	2
10	1	1	1	3	1
10	2	2	1	4	1
10	3	2	2	6	2
10	4	3	2	7	2
10	5	3	2	7	2
11	1	2	7	16	7
11	2	2	7	16	7
11	3	3	8	19	8
\.


--
-- Data for Name: deleted_events; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.deleted_events (key, id, at, kind, actor, period, reason, detail) FROM stdin;
deleted	69	2026-12-25 07:48:57.426975+00	created	\N	\N	\N	{"units": 12}
deleted	70	2026-12-25 07:48:57.451899+00	deleted	\N	\N	\N	{}
\.


--
-- Data for Name: ended_sessions; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.ended_sessions (digest, expires_at) FROM stdin;
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.events (experiment_id, id, at, kind, actor, period, reason, detail) FROM stdin;
1	1	2026-12-25 07:48:54.682242+00	created	\N	\N	\N	{"units": 12}
1	2	2026-12-25 07:48:54.716641+00	outcomes_recorded	\N	1	\N	{"count": 12}
1	3	2026-12-25 07:48:54.745369+00	period_closed	\N	1	\N	{"missing": 0}
1	4	2026-12-25 07:48:54.778405+00	outcomes_recorded	\N	2	\N	{"count": 12}
1	5	2026-12-25 07:48:54.791657+00	period_closed	\N	2	\N	{"missing": 0}
1	6	2026-12-25 07:48:54.821542+00	outcomes_recorded	\N	3	\N	{"count": 10}
1	7	2026-12-25 07:48:54.844136+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
1	8	2026-12-25 07:48:54.879667+00	period_closed	\N	3	\N	{"missing": 2}
1	9	2026-12-25 07:48:54.916679+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 12.28525264541015}]}
1	10	2026-12-25 07:48:54.917568+00	outcomes_recorded	\N	4	\N	{"count": 10}
2	11	2026-12-25 07:48:54.953481+00	created	\N	\N	\N	{"units": 12}
2	12	2026-12-25 07:48:54.986219+00	outcomes_recorded	\N	1	\N	{"count": 12}
2	13	2026-12-25 07:48:55.003763+00	period_closed	\N	1	\N	{"missing": 0}
2	14	2026-12-25 07:48:55.034254+00	outcomes_recorded	\N	2	\N	{"count": 12}
2	15	2026-12-25 07:48:55.046778+00	period_closed	\N	2	\N	{"missing": 0}
2	16	2026-12-25 07:48:55.076277+00	outcomes_recorded	\N	3	\N	{"count": 10}
2	17	2026-12-25 07:48:55.093532+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
2	18	2026-12-25 07:48:55.123534+00	period_closed	\N	3	\N	{"missing": 2}
2	19	2026-12-25 07:48:55.158801+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 13.28525264541015}]}
2	20	2026-12-25 07:48:55.159717+00	outcomes_recorded	\N	4	\N	{"count": 10}
3	21	2026-12-25 07:48:55.2374+00	created	\N	\N	\N	{"units": 24}
3	22	2026-12-25 07:48:55.270964+00	outcomes_recorded	\N	1	\N	{"count": 24}
3	23	2026-12-25 07:48:55.305013+00	period_closed	\N	1	\N	{"missing": 0}
3	24	2026-12-25 07:48:55.338288+00	outcomes_recorded	\N	2	\N	{"count": 24}
3	25	2026-12-25 07:48:55.366507+00	period_closed	\N	2	\N	{"missing": 0}
3	26	2026-12-25 07:48:55.403176+00	outcomes_recorded	\N	3	\N	{"count": 22}
3	27	2026-12-25 07:48:55.425275+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
3	28	2026-12-25 07:48:55.474158+00	period_closed	\N	3	\N	{"missing": 2}
3	29	2026-12-25 07:48:55.508477+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 209.97472908703904}]}
3	30	2026-12-25 07:48:55.509441+00	outcomes_recorded	\N	4	\N	{"count": 22}
4	31	2026-12-25 07:48:55.664151+00	created	\N	\N	\N	{"units": 12}
4	32	2026-12-25 07:48:55.705103+00	outcomes_recorded	\N	1	\N	{"count": 24}
4	33	2026-12-25 07:48:55.736851+00	period_closed	\N	1	\N	{"missing": 0}
4	34	2026-12-25 07:48:55.778713+00	outcomes_recorded	\N	2	\N	{"count": 24}
4	35	2026-12-25 07:48:55.799899+00	period_closed	\N	2	\N	{"missing": 0}
4	36	2026-12-25 07:48:55.843655+00	outcomes_recorded	\N	3	\N	{"count": 20}
4	37	2026-12-25 07:48:55.873508+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
4	38	2026-12-25 07:48:55.925283+00	period_closed	\N	3	\N	{"missing": 2}
4	39	2026-12-25 07:48:55.981288+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 373.0, "metric": "orders"}, {"unit": "u001", "value": 43.0, "metric": "cancellations"}]}
4	40	2026-12-25 07:48:55.982335+00	outcomes_recorded	\N	4	\N	{"count": 20}
5	41	2026-12-25 07:48:56.218305+00	created	\N	\N	\N	{"units": 24}
5	42	2026-12-25 07:48:56.433492+00	outcomes_recorded	\N	1	\N	{"count": 24}
5	43	2026-12-25 07:48:56.460915+00	period_closed	\N	1	\N	{"missing": 0}
5	44	2026-12-25 07:48:56.496925+00	outcomes_recorded	\N	2	\N	{"count": 24}
5	45	2026-12-25 07:48:56.518997+00	period_closed	\N	2	\N	{"missing": 0}
5	46	2026-12-25 07:48:56.554942+00	outcomes_recorded	\N	3	\N	{"count": 22}
5	47	2026-12-25 07:48:56.572799+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
5	48	2026-12-25 07:48:56.61534+00	period_closed	\N	3	\N	{"missing": 2}
5	49	2026-12-25 07:48:56.657709+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 9.974729087039037}]}
5	50	2026-12-25 07:48:56.658865+00	outcomes_recorded	\N	4	\N	{"count": 22}
6	51	2026-12-25 07:48:56.792468+00	created	\N	\N	\N	{"units": 12}
6	52	2026-12-25 07:48:56.840578+00	outcomes_recorded	\N	1	\N	{"count": 24}
6	53	2026-12-25 07:48:56.869683+00	period_closed	\N	1	\N	{"missing": 0}
6	54	2026-12-25 07:48:56.913922+00	outcomes_recorded	\N	2	\N	{"count": 24}
6	55	2026-12-25 07:48:56.943752+00	period_closed	\N	2	\N	{"missing": 0}
6	56	2026-12-25 07:48:56.982095+00	outcomes_recorded	\N	3	\N	{"count": 20}
6	57	2026-12-25 07:48:57.007944+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
6	58	2026-12-25 07:48:57.060554+00	period_closed	\N	3	\N	{"missing": 2}
6	59	2026-12-25 07:48:57.106277+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 373.0, "metric": "orders"}, {"unit": "u001", "value": 43.0, "metric": "cancellations"}]}
6	60	2026-12-25 07:48:57.107142+00	outcomes_recorded	\N	4	\N	{"count": 20}
5	61	2026-12-25 07:48:57.182364+00	replanned	\N	4	One crew is away.	{"new": {"max_launches": 2}, "old": {"max_launches": [1, 3]}}
2	62	2026-12-25 07:48:57.221448+00	stopped	\N	3	Enough.	{"stop_cause": "manual", "stop_reason": "manual"}
2	63	2026-12-25 07:48:57.270931+00	corrected	\N	3	It came late.	{"changes": [{"new": 9.5, "old": null, "unit": "u002"}]}
2	64	2026-12-25 07:48:57.29824+00	result_revised	\N	\N	It came late.	{"revision": 1}
2	65	2026-12-25 07:48:57.314377+00	launches_recorded	\N	\N	\N	{"launches": [{"unit": "u004", "period": 1}, {"unit": "u005", "period": null}]}
2	66	2026-12-25 07:48:57.357028+00	result_revised	\N	\N	\N	{"revision": 2}
2	67	2026-12-25 07:48:57.37315+00	decision_made	\N	\N	\N	{"action": "hold"}
2	68	2026-12-25 07:48:57.388816+00	archived	\N	\N	\N	{}
8	71	2026-12-25 07:48:57.551246+00	created	\N	\N	\N	{"units": 12}
8	72	2026-12-25 07:48:57.593069+00	outcomes_recorded	\N	1	\N	{"count": 24}
8	73	2026-12-25 07:48:57.622317+00	period_closed	\N	1	\N	{"missing": 0}
8	74	2026-12-25 07:48:57.659868+00	outcomes_recorded	\N	2	\N	{"count": 24}
8	75	2026-12-25 07:48:57.677583+00	period_closed	\N	2	\N	{"missing": 0}
8	76	2026-12-25 07:48:57.715017+00	outcomes_recorded	\N	3	\N	{"count": 24}
8	77	2026-12-25 07:48:57.739506+00	period_closed	\N	3	\N	{"missing": 0}
8	78	2026-12-25 07:48:57.784185+00	outcomes_recorded	\N	4	\N	{"count": 24}
8	79	2026-12-25 07:48:57.809267+00	period_closed	\N	4	\N	{"missing": 0}
8	80	2026-12-25 07:48:57.861482+00	outcomes_recorded	\N	5	\N	{"count": 24}
8	81	2026-12-25 07:48:57.881835+00	period_closed	\N	5	\N	{"missing": 0}
8	82	2026-12-25 07:48:57.885711+00	stopped	\N	5	\N	{"stop_cause": "max_periods", "stop_reason": "max_periods"}
9	83	2026-12-25 07:48:57.996593+00	created	\N	\N	\N	{"units": 12}
9	84	2026-12-25 07:48:58.050098+00	outcomes_recorded	\N	1	\N	{"count": 24}
9	85	2026-12-25 07:48:58.092089+00	period_closed	\N	1	\N	{"missing": 0}
9	86	2026-12-25 07:48:58.13527+00	outcomes_recorded	\N	2	\N	{"count": 24}
9	87	2026-12-25 07:48:58.153904+00	period_closed	\N	2	\N	{"missing": 0}
9	88	2026-12-25 07:48:58.203535+00	outcomes_recorded	\N	3	\N	{"count": 24}
9	89	2026-12-25 07:48:58.226643+00	period_closed	\N	3	\N	{"missing": 0}
9	90	2026-12-25 07:48:58.269147+00	outcomes_recorded	\N	4	\N	{"count": 24}
9	91	2026-12-25 07:48:58.290937+00	period_closed	\N	4	\N	{"missing": 0}
9	92	2026-12-25 07:48:58.334216+00	outcomes_recorded	\N	5	\N	{"count": 24}
9	93	2026-12-25 07:48:58.350018+00	period_closed	\N	5	\N	{"missing": 0}
9	94	2026-12-25 07:48:58.354007+00	stopped	\N	5	\N	{"stop_cause": "max_periods", "stop_reason": "max_periods"}
9	95	2026-12-25 07:48:58.406726+00	decision_made	\N	\N	The owner says so.	{"action": "ship"}
10	96	2026-12-25 07:48:58.478945+00	created	\N	\N	\N	{"units": 12}
10	97	2026-12-25 07:48:58.531815+00	outcomes_recorded	\N	1	\N	{"count": 24}
10	98	2026-12-25 07:48:58.573204+00	period_closed	\N	1	\N	{"missing": 0}
10	99	2026-12-25 07:48:58.621737+00	outcomes_recorded	\N	2	\N	{"count": 24}
10	100	2026-12-25 07:48:58.644218+00	period_closed	\N	2	\N	{"missing": 0}
10	101	2026-12-25 07:48:58.686598+00	outcomes_recorded	\N	3	\N	{"count": 24}
10	102	2026-12-25 07:48:58.706977+00	period_closed	\N	3	\N	{"missing": 0}
10	103	2026-12-25 07:48:58.748788+00	outcomes_recorded	\N	4	\N	{"count": 24}
10	104	2026-12-25 07:48:58.768325+00	period_closed	\N	4	\N	{"missing": 0}
10	105	2026-12-25 07:48:58.810571+00	outcomes_recorded	\N	5	\N	{"count": 24}
10	106	2026-12-25 07:48:58.826698+00	period_closed	\N	5	\N	{"missing": 0}
10	107	2026-12-25 07:48:58.831203+00	stopped	\N	5	\N	{"stop_cause": "max_periods", "stop_reason": "max_periods"}
10	108	2026-12-25 07:48:58.897933+00	decision_made	\N	\N	The owner says so.	{"action": "roll_back"}
11	109	2026-12-25 07:48:59.01567+00	created	\N	\N	\N	{"units": 40}
11	110	2026-12-25 07:48:59.069978+00	outcomes_recorded	\N	1	\N	{"count": 40}
11	111	2026-12-25 07:48:59.102404+00	harm_detected	\N	1	\N	{"breach": {"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "metric": "orders", "period": 1}}
11	112	2026-12-25 07:48:59.108494+00	period_closed	\N	1	\N	{"missing": 0}
11	113	2026-12-25 07:48:59.113378+00	stopped	\N	1	\N	{"stop_cause": "harm", "stop_reason": "manual"}
11	114	2026-12-25 07:48:59.118005+00	periods_cancelled	\N	\N	\N	{"periods": [2, 3]}
\.


--
-- Data for Name: experiments; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.experiments (id, key, token, fingerprint, settings, threshold, unit_count, adaptive_size, benchmark, prior, closed_periods, decided_periods, treated_count, withdrawn_count, awaiting_count, awaiting_units, awaiting_cursor, stop_reason, termination, forecast, warnings, created_at, updated_at, awaiting_metrics, breaches, stop_cause, about, notes, decision, archived, last_live_period, remind_at, cancelled_after) FROM stdin;
1	plain	6f60025d-79eb-43d3-979c-609de3812543	976ea31818e28a569836db258862a58e245115cdab8f565a0a5363e3b95cbdfd	{"lags": 0, "seed": 7, "noise": "independent", "scale": "absolute", "design": "adaptive", "format": 3, "strata": null, "target": {"standard_error": 0.25}, "balance": false, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 8, "max_treated": null, "min_periods": 5, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 0, "reporting_delay": 0, "control_only_count": 0}	64	12	4	{0.0625,0.1875,0.3125,0.4375,0.5625,0.6875,0.8125,0.9375}	\N	3	4	5	1	1	{u003}	11	\N	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5858476057304733, "precision": 10.910118269916468, "threshold": 64.0, "standard_error": 0.6055015600140308, "target_standard_error": 0.25}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of 0.275, against a target of 0.25."}]	2026-12-25 07:48:54.644757+00	2026-12-25 07:48:54.923756+00	\N	[]	\N	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 0, 3, 3, 5], "launched": [0, 0, 3, 3, 5], "withdrawn": 1}, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {}, "launches_differ": null, "decided_too_late": null}	\N	f	\N	\N	\N
3	rich	b2556b1f-5059-4850-ba59-a875cfb1327c	9d8a53de001a844278f30142af0d2fa814e8e8b02aa4f2ceaef631fa8be4821e	{"lags": 1, "seed": 7, "noise": "correlated", "scale": "absolute", "design": "adaptive", "format": 3, "strata": null, "target": {"standard_error": 0.25}, "balance": false, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": ["age"], "stop_early": false, "max_periods": 8, "max_treated": null, "min_periods": 5, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 2, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 6, "reporting_delay": 1, "control_only_count": 0}	64	24	9	{0.17857142857,0.17857142857,0.250000000013,0.464285714278,0.535714285722,0.749999999987,0.82142857143,0.82142857143}	{"level": null, "anchored": false, "variance": 0.7075970383316288, "correlation": -0.2}	3	5	11	1	1	{u003}	23	\N	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5316897037465446, "precision": 11.061147890990377, "threshold": 64.0, "standard_error": 0.6013535736082031, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.035327694308622516}, {"period": 6, "probability": 0.026543129007713023}, {"period": 7, "probability": 0.03575069030882332}, {"period": 8, "probability": 0.9023784863748412}]	[{"code": "too_few_units", "message": "There are only 24 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of 0.25, against a target of 0.25."}]	2026-12-25 07:48:55.207763+00	2026-12-25 07:48:55.517322+00	\N	[]	\N	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 1, 5, 5, 11, 11], "launched": [0, 1, 5, 5, 11, 11], "withdrawn": 1}, "late_periods": [], "of_the_start": [{"code": "history_gaps", "units": ["u023"], "message": "Some values are missing for \\"u023\\", worst first."}], "history_marks": {}, "other_changes": {}, "launches_differ": null, "decided_too_late": null}	\N	f	\N	\N	\N
4	shop	83e436c8-f77d-41ba-8463-8090899b71f8	8fc2b5830a229266c49bd59f18391867e0049661108138cc26b80e21a27472cd	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "format": 3, "strata": null, "target": {"lift_standard_error": 0.01}, "balance": false, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": {"action": "stop", "tolerance": 0.0}}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": {"every": "week", "start": "2127-01-04", "time_zone": "UTC"}, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 8, "max_treated": null, "min_periods": 5, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0, "control_only_count": 0}	40000	12	4	{0.287890806355,0.311368755806,0.394344896483,0.527172889105,0.54992415149,0.733641286971,0.768369268434,0.768566643474}	{"level": 0.0, "anchored": false, "variance": 0.001126704812723459, "correlation": 0.0}	3	4	5	1	1	{u003}	11	\N	{"of": "lift", "stop": false, "period": 3, "sigma2": 69.29672211177571, "precision": 7796.623812895719, "threshold": 40000.0, "standard_error": 0.0226504432733671, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.08720257469033305}, {"period": 6, "probability": 0.04595975157022508}, {"period": 7, "probability": 0.017270519873714363}, {"period": 8, "probability": 0.8495671538657275}]	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of 1.45%, against a target of 1%."}]	2026-12-25 07:48:55.621887+00	2026-12-25 07:48:55.998279+00	{"u003": ["orders", "cancellations"]}	[]	\N	{"tags": ["a"], "owner": null, "title": "Shop", "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 3, 3, 4, 5], "launched": [0, 3, 3, 4, 5], "withdrawn": 1}, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {}, "launches_differ": null, "decided_too_late": null}	\N	f	\N	2127-02-02 00:00:00+00	\N
6	early	36c4c904-0782-4c38-b11b-31331d6990b3	d3d09e139d43c8da9f455ede968f936ded442dbbfd3470eb73fb540362ea822a	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "format": 3, "strata": null, "target": {"power": 0.8, "detectable_lift": 0.01}, "balance": false, "horizon": 2, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": null}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": null, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": true, "max_periods": 8, "max_treated": null, "min_periods": 3, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0, "control_only_count": 0}	313955.1893739635	12	4	{0.258690128052,0.26229631231,0.462050671756,0.467032513745,0.652418180879,0.656687275233,0.862234355642,0.863002858662}	{"level": 0.0, "anchored": false, "variance": 0.0007185771457583627, "correlation": 0.0}	3	4	6	1	1	{u003}	11	\N	{"of": "lift", "stop": false, "period": 3, "sigma2": 75.6259608659032, "precision": 2886.6116500101944, "threshold": 313955.1893739635, "standard_error": 0.0372250950751016, "target_standard_error": 0.003569407753634417}	[{"period": 4, "probability": 0.033700597970726116}, {"period": 5, "probability": 0.0004132600449586951}, {"period": 6, "probability": 0.00037346838614821243}, {"period": 7, "probability": 0.00021383029775042667}, {"period": 8, "probability": 0.9652988433004166}]	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a least detectable lift of 6.49%, against a target of 1%."}]	2026-12-25 07:48:56.752719+00	2026-12-25 07:48:57.120082+00	{"u003": ["orders", "cancellations"]}	[]	\N	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"looks": [{"bound": 4.599906950049107, "spent": 0.00000422679702032026, "period": 3, "information": 1082.4793687538229}], "tally": {"assigned": [0, 3, 3, 6, 6], "launched": [0, 3, 3, 6, 6], "withdrawn": 1}, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {}, "launches_differ": null, "decided_too_late": null}	\N	f	\N	\N	\N
5	limited	27db4cee-26a8-46a1-8984-fd106881720b	b63ba2f32234412d84dccabdb0c54a2651b22daf36b871b3990624d5a4c6edf1	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "absolute", "design": "adaptive", "format": 3, "strata": null, "target": {"standard_error": 0.25}, "balance": true, "horizon": 2, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 8, "max_treated": null, "min_periods": 5, "pilot_count": 1, "alarm_shares": [0.125, 0.125, 0.125], "max_launches": 2, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": 11, "harm_alarm_rate": 0.05, "history_periods": 6, "reporting_delay": 0, "control_only_count": 1}	64	24	4	{0.09090909090909091,0.18181818181818182,0.36363636363636365,0.45454545454545453,0.6363636363636364,0.6363636363636364,0.8181818181818182,0.8181818181818182}	{"level": 0.3, "anchored": false, "variance": 0.09705062991967114, "correlation": -0.4}	3	4	11	1	1	{u003}	21	\N	{"of": "effect", "stop": false, "period": 3, "sigma2": 1.0276294335783152, "precision": 8.079747114669988, "threshold": 64.0, "standard_error": 0.7036085554774447, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.13530825404954971}, {"period": 6, "probability": 0.04157188456234806}, {"period": 7, "probability": 0.03313559808616218}, {"period": 8, "probability": 0.78998426330194}]	[{"code": "too_few_units", "message": "There are only 11 clusters, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of 0.331, against a target of 0.25. That is the best within its limits, which a replan can loosen."}]	2026-12-25 07:48:56.191366+00	2026-12-25 07:48:57.20296+00	\N	[]	\N	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 3, 5, 9, 11], "launched": [0, 3, 5, 9, 11], "withdrawn": 1}, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {}, "launches_differ": null, "decided_too_late": null}	\N	f	\N	\N	\N
2	stopped	75a75781-f573-4c69-823f-932ad69db52d	99ffd7c4bb01e9c56a541b5a476a7f0d57751809a2d7deab2565fca953341985	{"lags": 0, "seed": 7, "noise": "independent", "scale": "absolute", "design": "fixed", "format": 3, "strata": null, "target": {"standard_error": 0.25}, "balance": false, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 8, "max_treated": null, "min_periods": 5, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 0, "reporting_delay": 0, "control_only_count": 0}	64	12	0	{0.0625,0.1875,0.3125,0.4375,0.5625,0.6875,0.8125,0.9375}	\N	3	4	5	1	0	{}	11	manual	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.9431303502544196, "precision": 6.594875866871987, "threshold": 64.0, "standard_error": 0.7788013272340237, "target_standard_error": 0.25}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 0.899, against a target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}]	2026-12-25 07:48:54.937633+00	2026-12-25 07:48:57.386716+00	\N	[]	manual	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 1, 2, 4, 5], "launched": [1, 2, 3, 5, 5], "withdrawn": 1}, "called_off": true, "file_dates": {}, "harm_periods": [], "has_launches": true, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {}, "launches_differ": {"code": "launches_differ", "units": ["u004"], "message": "1 unit did not launch as assigned, such as \\"u004\\". That dilutes the effect of being assigned the change. The result's as_launched is the effect of having it, and the experiment is precise enough only once that is."}, "decided_too_late": null, "harm_since_decision": false}	{"at": "2026-12-25T07:48:57.368083Z", "actor": null, "action": "hold", "reason": null}	t	4	\N	4
8	undecided	30761f2f-cac0-4c67-a94c-96f684e0630b	d81fd60e00089b250af04dcaee8051a0d9e50bd82eb92d4cf685ea2a1febeeed	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "format": 3, "strata": null, "target": {"lift_standard_error": 0.01}, "balance": false, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": null}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": null, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 5, "max_treated": null, "min_periods": 3, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0, "control_only_count": 0}	40000	12	4	{0.357172256008,0.382758493731,0.528145619583,0.672101160442,0.674630037208}	{"level": 0.0, "anchored": true, "variance": 0.0006266529349676603, "correlation": 0.2}	5	5	7	0	0	{}	11	max_periods	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2702.770428754599, "threshold": 40000.0, "standard_error": 0.03847028611985233, "target_standard_error": 0.01}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}]	2026-12-25 07:48:57.515864+00	2026-12-25 07:48:57.926189+00	\N	[]	max_periods	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 3, 4, 6, 7, 7], "launched": [0, 3, 4, 6, 7, 7], "withdrawn": 0}, "called_off": true, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {"2": {"code": "another_change", "units": ["u000", "u001", "u004", "u008", "u009"], "message": "Before the start, the held experiment \\"stopped\\" has given its change to 5 of these units: \\"u000\\", \\"u001\\", \\"u004\\", \\"u008\\", \\"u009\\". If it is the same change, or works in the same way, they cannot gain from it again, and the effect will come out too small. Leave them out, or roll the other back first."}}, "launches_differ": null, "decided_too_late": null}	\N	f	5	\N	5
9	shipped	86938fb6-47be-432c-a1b7-7bf12ceaca3e	d81fd60e00089b250af04dcaee8051a0d9e50bd82eb92d4cf685ea2a1febeeed	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "format": 3, "strata": null, "target": {"lift_standard_error": 0.01}, "balance": false, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": null}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": null, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 5, "max_treated": null, "min_periods": 3, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0, "control_only_count": 0}	40000	12	4	{0.357172256008,0.382758493731,0.528145619583,0.672101160442,0.674630037208}	{"level": 0.0, "anchored": true, "variance": 0.0006266529349676603, "correlation": 0.2}	5	5	7	0	0	{}	11	max_periods	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2702.770428754599, "threshold": 40000.0, "standard_error": 0.03847028611985233, "target_standard_error": 0.01}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}]	2026-12-25 07:48:57.958939+00	2026-12-25 07:48:58.404758+00	\N	[]	max_periods	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 3, 4, 6, 7, 7], "launched": [0, 3, 4, 6, 7, 7], "withdrawn": 0}, "called_off": true, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {"2": {"code": "another_change", "units": ["u000", "u001", "u004", "u008", "u009"], "message": "Before the start, the held experiment \\"stopped\\" has given its change to 5 of these units: \\"u000\\", \\"u001\\", \\"u004\\", \\"u008\\", \\"u009\\". If it is the same change, or works in the same way, they cannot gain from it again, and the effect will come out too small. Leave them out, or roll the other back first."}, "8": {"code": "another_change", "units": ["u001", "u003", "u004", "u005", "u009", "u010", "u011"], "message": "Before the start, the undecided experiment \\"undecided\\" has given its change to 7 of these units: \\"u001\\", \\"u003\\", \\"u004\\", \\"u005\\", \\"u009\\" and 2 more. If it is the same change, or works in the same way, they cannot gain from it again, and the effect will come out too small. Leave them out, or roll the other back first."}}, "launches_differ": null, "decided_too_late": null, "harm_since_decision": false}	{"at": "2026-12-25T07:48:58.402854Z", "actor": null, "action": "ship", "reason": "The owner says so."}	f	5	\N	5
10	rolled-back	e973e76f-f14a-43a8-8af4-87eeec163a75	d81fd60e00089b250af04dcaee8051a0d9e50bd82eb92d4cf685ea2a1febeeed	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "format": 3, "strata": null, "target": {"lift_standard_error": 0.01}, "balance": false, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": null}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": null, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 5, "max_treated": null, "min_periods": 3, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0, "control_only_count": 0}	40000	12	4	{0.357172256008,0.382758493731,0.528145619583,0.672101160442,0.674630037208}	{"level": 0.0, "anchored": true, "variance": 0.0006266529349676603, "correlation": 0.2}	5	5	7	0	0	{}	11	max_periods	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2702.770428754599, "threshold": 40000.0, "standard_error": 0.03847028611985233, "target_standard_error": 0.01}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}]	2026-12-25 07:48:58.438302+00	2026-12-25 07:48:58.895871+00	\N	[]	max_periods	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 3, 4, 6, 7, 7], "launched": [0, 3, 4, 6, 7, 7], "withdrawn": 0}, "called_off": true, "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {"2": {"code": "another_change", "units": ["u000", "u001", "u004", "u008", "u009"], "message": "Before the start, the held experiment \\"stopped\\" has given its change to 5 of these units: \\"u000\\", \\"u001\\", \\"u004\\", \\"u008\\", \\"u009\\". If it is the same change, or works in the same way, they cannot gain from it again, and the effect will come out too small. Leave them out, or roll the other back first."}, "8": {"code": "another_change", "units": ["u001", "u003", "u004", "u005", "u009", "u010", "u011"], "message": "Before the start, the undecided experiment \\"undecided\\" has given its change to 7 of these units: \\"u001\\", \\"u003\\", \\"u004\\", \\"u005\\", \\"u009\\" and 2 more. If it is the same change, or works in the same way, they cannot gain from it again, and the effect will come out too small. Leave them out, or roll the other back first."}}, "launches_differ": null, "decided_too_late": null, "harm_since_decision": false}	{"at": "2026-12-25T07:48:58.893842Z", "actor": null, "action": "roll_back", "reason": "The owner says so."}	f	5	\N	5
11	harmed	234d5eee-7f94-4cda-bc2e-c27bc32d4a76	a0c9b173161ab30b143ea17ad176c2f0444c1ef0dd4659e55a70af1325b8d490	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "format": 3, "strata": null, "target": {"lift_standard_error": 0.01}, "balance": false, "horizon": 3, "metrics": [{"name": "orders", "unit": null, "ratio": null, "better": "higher", "guardrail": {"action": "stop", "tolerance": 0.0}}], "calendar": {"every": "week", "start": "2127-01-04", "time_zone": "UTC"}, "reported": ["orders"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "stop_early": false, "max_periods": 10, "max_treated": null, "min_periods": 3, "pilot_count": 0, "alarm_shares": null, "max_launches": null, "ntu_fraction": 0.2, "strata_count": 1, "cluster_count": null, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 2, "control_only_count": 0}	40000	40	16	{0.254486231824,0.302424190477,0.317108687219,0.452648768524,0.553530102459,0.568162622813,0.633021222613,0.810489243388,0.811125342396,0.824556288313}	{"level": 0.0, "anchored": false, "variance": 0.00007750349759246859, "correlation": 0.0}	1	3	16	0	0	{}	39	manual	{"of": "lift", "stop": true, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	\N	[{"code": "harm_detected", "metric": "orders", "message": "The change does harm. By period 1 it had lowered \\"orders\\" in the treated units by 48.4% (46.3% to 50.6%).", "periods": [1]}, {"code": "effect_unidentified", "message": "The mean over the first 3 treated periods cannot be estimated from the 1 that were observed. Read so_far and effect_since_adoption."}, {"code": "stopped_for_harm", "message": "The experiment stopped because a metric looked bad. An estimate that was chosen for being bad overstates the harm, and its interval does not allow for that."}]	2026-12-25 07:48:58.977522+00	2026-12-25 07:48:59.12774+00	\N	[{"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "metric": "orders", "period": 1}]	harm	{"tags": [], "owner": null, "title": null, "unit_name": null, "description": null, "period_name": null}	{"tally": {"assigned": [0, 16, 16, 16], "launched": [0, 16, 16, 16], "withdrawn": 0}, "called_off": true, "harm_periods": [1], "late_periods": [], "of_the_start": [], "history_marks": {}, "other_changes": {"2": {"code": "another_change", "units": ["u000", "u001", "u004", "u008", "u009"], "message": "Before the start, the held experiment \\"stopped\\" has given its change to 5 of these units: \\"u000\\", \\"u001\\", \\"u004\\", \\"u008\\", \\"u009\\". If it is the same change, or works in the same way, they cannot gain from it again, and the effect will come out too small. Leave them out, or roll the other back first."}, "8": {"code": "another_change", "units": ["u001", "u003", "u004", "u005", "u009", "u010", "u011"], "message": "Before the start, the undecided experiment \\"undecided\\" has given its change to 7 of these units: \\"u001\\", \\"u003\\", \\"u004\\", \\"u005\\", \\"u009\\" and 2 more. If it is the same change, or works in the same way, they cannot gain from it again, and the effect will come out too small. Leave them out, or roll the other back first."}}, "launches_differ": null, "decided_too_late": null, "harm_since_decision": false}	\N	f	0	\N	1
\.


--
-- Data for Name: launches; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.launches (experiment_id, "position", period, happened) FROM stdin;
2	4	1	t
2	11	\N	f
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.outbox (key, id, message_id, body, attempts, created_at, next_attempt_at, failing_since) FROM stdin;
\.


--
-- Data for Name: overlapping; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.overlapping (experiment_id, other_id) FROM stdin;
1	2
2	1
1	3
2	3
3	1
3	2
1	4
2	4
3	4
4	1
4	2
4	3
1	5
2	5
3	5
4	5
5	1
5	2
5	3
5	4
1	6
2	6
3	6
4	6
5	6
6	1
6	2
6	3
6	4
6	5
1	7
3	7
4	7
5	7
6	7
7	1
7	3
7	4
7	5
7	6
1	8
3	8
4	8
5	8
6	8
8	1
8	3
8	4
8	5
8	6
1	9
3	9
4	9
5	9
6	9
9	1
9	3
9	4
9	5
9	6
1	10
3	10
4	10
5	10
6	10
10	1
10	3
10	4
10	5
10	6
1	11
3	11
4	11
5	11
6	11
11	1
11	3
11	4
11	5
11	6
\.


--
-- Data for Name: pending_blocks; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.pending_blocks (experiment_id, metric, block, by_position) FROM stdin;
1	0	0	{12.016108421756979,10.344447124529339,NaN,12.79182069343738,8.272615018468198,NaN,15.530163829704245,16.443327587051126,12.33386362991094,12.170854690563568,12.099026842869787,9.146343035221284,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
2	0	0	{NaN,8.272615018468198,10.146343035221284,13.099026842869787,12.33386362991094,11.016108421756979,NaN,9.344447124529339,12.79182069343738,15.530163829704245,16.443327587051126,11.170854690563568,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
3	0	0	{9.879669585860475,7.314143679084568,NaN,412.87829456441597,14.8759020658745,9.779214445303964,13.563018585744715,15.721262799785134,8.11552800664206,7.031407011867058,12.351724538362028,7.859472606974041,4.131571107597399,13.023175165534914,111.14168256600236,9.495505803929,NaN,11.06000217191206,10.70760694267097,12.60863164316904,12.406630199906504,8.507287526298132,9.949311827808675,10.05140567411351,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
4	0	0	{424.6,310.20000000000005,NaN,545,203.50000000000003,NaN,577,737,356.40000000000003,519.2,408,291,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
4	1	0	{45,26,NaN,50,21,NaN,58,86,31,40,36,28,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
5	0	0	{9.507287526298132,10.949311827808675,12.563018585744715,9.779214445303964,9.70760694267097,12.60863164316904,14.023175165534914,7.031407011867058,NaN,12.14168256600236,7.1155280066420605,10.06000217191206,10.05140567411351,4.131571107597399,15.8759020658745,9.495505803929,9.879669585860475,7.314143679084568,NaN,7.859472606974041,12.351724538362028,14.721262799785134,13.878294564415953,12.406630199906504,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
6	0	0	{386,282,NaN,545,185,NaN,577,737,324,472,408,291,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
6	1	0	{45,26,NaN,50,21,NaN,58,86,31,40,36,28,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN,NaN}
\.


--
-- Data for Name: receiver_rests; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.receiver_rests (receiver, until) FROM stdin;
\.


--
-- Data for Name: results; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.results (experiment_id, revision, body) FROM stdin;
2	0	{"lift": {"lower": -0.15647673296417294, "upper": 0.2053126430104991, "p_value": 0.7621470343181538, "estimate": 0.024417955023163074, "standard_error": 0.07784945397895784}, "effect": {"lower": -1.582258624470625, "upper": 2.10349995977487, "p_value": 0.759159495460156, "estimate": 0.26062066765212255, "standard_error": 0.8270935585903514}, "so_far": {"lift": {"lower": -0.17880978566821493, "upper": 0.30323645361252405, "p_value": 0.5659526073806086, "estimate": 0.062213333972154554, "standard_error": 0.10372619820445686}, "total": {"lower": -8.967618789835157, "upper": 15.742707823432411, "p_value": 0.5426147802465301, "estimate": 3.3875445167986267, "standard_error": 5.317141857198327}, "effect": {"lower": -1.4946031316391932, "upper": 2.6237846372387352, "p_value": 0.5426147802465302, "estimate": 0.5645907527997711, "standard_error": 0.8861903095330546}, "unit_periods": 6}, "metrics": null, "periods": 3, "baseline": 10.673320816788124, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 0.827, against a target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}], "by_period": [{"period": 1, "observed": 12.473336630037185, "treated_units": 1, "counterfactual": {"lower": 10.438318787504183, "upper": 14.573452314003529, "p_value": 0.0000016826441551867928, "estimate": 12.505885550753856, "standard_error": 0.8776701919677343}}, {"period": 2, "observed": 19.454473186925483, "treated_units": 2, "counterfactual": {"lower": 13.440477235262945, "upper": 22.01582678035605, "p_value": 0.00001210167811661248, "estimate": 17.7281520078095, "standard_error": 1.8593525948586114}}, {"period": 3, "observed": 25.91019251189959, "treated_units": 3, "counterfactual": {"lower": 18.038838600183386, "upper": 30.39400190681717, "p_value": 0.00002234099337131128, "estimate": 24.216420253500278, "standard_error": 2.6585709285991634}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "manual", "unavailable": {"sample_split": "A fixed design has no sets."}, "sample_split": null, "effect_by_lag": [{"lower": -1.582258624470625, "upper": 2.10349995977487, "p_value": 0.759159495460156, "estimate": 0.26062066765212255, "standard_error": 0.8270935585903514}], "at_full_rollout": {"per_year": null, "per_period": {"lower": -18.9871034936475, "upper": 25.24199951729844, "p_value": 0.759159495460156, "estimate": 3.1274480118254706, "standard_error": 9.925122703084217}}, "lift_since_adoption": [{"lower": -0.14606974506018888, "upper": 0.16762279416264508, "p_value": 0.8772813951848583, "estimate": 0.010776524551228107, "standard_error": 0.06750002768870715}, {"lower": -0.17223333169402244, "upper": 0.5302749991044388, "p_value": 0.27172315269791636, "estimate": 0.17902083370520816, "standard_error": 0.15116499709532102}], "effect_since_adoption": [{"lower": -1.4864850184899694, "upper": 1.7165276261404718, "p_value": 0.8760464748120137, "estimate": 0.11502130382525125, "standard_error": 0.7187641474352274}, {"lower": -1.6218249008338699, "upper": 5.443318482882996, "p_value": 0.2558760152253215, "estimate": 1.9107467910245632, "standard_error": 1.585436064143544}]}
2	1	{"lift": {"lower": -0.14599367970082064, "upper": 0.22652094074018017, "p_value": 0.6315508060474563, "estimate": 0.04026363051967977, "standard_error": 0.08077058812559754}, "effect": {"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}, "so_far": {"lift": {"lower": -0.18826796696940126, "upper": 0.3433420331876338, "p_value": 0.5201061717702168, "estimate": 0.07753703310911628, "standard_error": 0.11526648891069056}, "total": {"lower": -9.078846019509518, "upper": 17.402619521007367, "p_value": 0.48920887729431556, "estimate": 4.161886750748925, "standard_error": 5.74185126909417}, "effect": {"lower": -1.5131410032515862, "upper": 2.900436586834561, "p_value": 0.48920887729431534, "estimate": 0.6936477917914875, "standard_error": 0.9569752115156949}, "unit_periods": 6}, "metrics": null, "periods": 3, "baseline": 10.617673301052742, "revision": 1, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 0.851, against a target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}], "by_period": [{"period": 1, "observed": 12.473336630037185, "treated_units": 1, "counterfactual": {"lower": 10.27002069279086, "upper": 14.483001988834486, "p_value": 0.0000008458832127425683, "estimate": 12.376511340812673, "standard_error": 0.9134808632228718}}, {"period": 2, "observed": 19.454473186925483, "treated_units": 2, "counterfactual": {"lower": 12.761827693467623, "upper": 22.17888250808344, "p_value": 0.000026835874492002554, "estimate": 17.47035510077553, "standard_error": 2.0418555784120622}}, {"period": 3, "observed": 25.91019251189959, "treated_units": 3, "counterfactual": {"lower": 17.208882751395905, "upper": 30.44961552165435, "p_value": 0.00003346493609271573, "estimate": 23.829249136525128, "standard_error": 2.870925634547085}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "manual", "unavailable": {"sample_split": "A fixed design has no sets."}, "sample_split": null, "effect_by_lag": [{"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}], "at_full_rollout": {"per_year": null, "per_period": {"lower": -17.62342309329951, "upper": 27.88356888783366, "p_value": 0.6262892185586464, "estimate": 5.130072897267075, "standard_error": 10.21188422359001}}, "lift_since_adoption": [{"lower": -0.1375399082257714, "upper": 0.18685803072990897, "p_value": 0.7349549488957798, "estimate": 0.024659061252068796, "standard_error": 0.0703376750291385}, {"lower": -0.16589895861754075, "upper": 0.5669525073161827, "p_value": 0.2425096113508506, "estimate": 0.200526774349321, "standard_error": 0.15890072674757788}], "effect_since_adoption": [{"lower": -1.3931885780834923, "upper": 1.9168322906537225, "p_value": 0.731786502534125, "estimate": 0.26182185628511506, "standard_error": 0.7427770638680119}, {"lower": -1.5567909851837873, "upper": 5.815046541493814, "p_value": 0.2270665880054579, "estimate": 2.1291277781550133, "standard_error": 1.6542590063689204}]}
2	2	{"lift": {"lower": -0.14599367970082064, "upper": 0.22652094074018017, "p_value": 0.6315508060474563, "estimate": 0.04026363051967977, "standard_error": 0.08077058812559754}, "effect": {"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}, "so_far": {"lift": {"lower": -0.18826796696940126, "upper": 0.3433420331876338, "p_value": 0.5201061717702168, "estimate": 0.07753703310911628, "standard_error": 0.11526648891069056}, "total": {"lower": -9.078846019509518, "upper": 17.402619521007367, "p_value": 0.48920887729431556, "estimate": 4.161886750748925, "standard_error": 5.74185126909417}, "effect": {"lower": -1.5131410032515862, "upper": 2.900436586834561, "p_value": 0.48920887729431534, "estimate": 0.6936477917914875, "standard_error": 0.9569752115156949}, "unit_periods": 6}, "metrics": null, "periods": 3, "baseline": 10.617673301052742, "revision": 2, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 0.899, against a target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}], "by_period": [{"period": 1, "observed": 12.473336630037185, "treated_units": 1, "counterfactual": {"lower": 10.27002069279086, "upper": 14.483001988834486, "p_value": 0.0000008458832127425683, "estimate": 12.376511340812673, "standard_error": 0.9134808632228718}}, {"period": 2, "observed": 19.454473186925483, "treated_units": 2, "counterfactual": {"lower": 12.761827693467623, "upper": 22.17888250808344, "p_value": 0.000026835874492002554, "estimate": 17.47035510077553, "standard_error": 2.0418555784120622}}, {"period": 3, "observed": 25.91019251189959, "treated_units": 3, "counterfactual": {"lower": 17.208882751395905, "upper": 30.44961552165435, "p_value": 0.00003346493609271573, "estimate": 23.829249136525128, "standard_error": 2.870925634547085}}], "by_stratum": null, "confidence": 0.95, "as_launched": {"lift": {"lower": -0.18761706518559615, "upper": 0.1996597747058155, "p_value": 0.9445952028428668, "estimate": 0.006021354760109688, "standard_error": 0.08397141054066745}, "effect": {"lower": -2.0080432322614494, "upper": 2.1371409106612496, "p_value": 0.9445095825220797, "estimate": 0.06454883919989994, "standard_error": 0.8987807262877476}}, "stop_reason": "manual", "unavailable": {"sample_split": "A fixed design has no sets."}, "sample_split": null, "effect_by_lag": [{"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}], "at_full_rollout": {"per_year": null, "per_period": {"lower": -24.09651878713739, "upper": 25.645690927934993, "p_value": 0.9445095825220797, "estimate": 0.7745860703987992, "standard_error": 10.785368715452972}}, "lift_since_adoption": [{"lower": -0.1375399082257714, "upper": 0.18685803072990897, "p_value": 0.7349549488957798, "estimate": 0.024659061252068796, "standard_error": 0.0703376750291385}, {"lower": -0.16589895861754075, "upper": 0.5669525073161827, "p_value": 0.2425096113508506, "estimate": 0.200526774349321, "standard_error": 0.15890072674757788}], "effect_since_adoption": [{"lower": -1.3931885780834923, "upper": 1.9168322906537225, "p_value": 0.731786502534125, "estimate": 0.26182185628511506, "standard_error": 0.7427770638680119}, {"lower": -1.5567909851837873, "upper": 5.815046541493814, "p_value": 0.2270665880054579, "estimate": 2.1291277781550133, "standard_error": 1.6542590063689204}]}
8	0	{"lift": {"lower": 0.06533436670317659, "upper": 0.21020149935598637, "p_value": 0.0023299975875217343, "estimate": 0.13776793302958149, "standard_error": 0.03141085708417078}, "effect": {"lower": 28.99940504465087, "upper": 87.80962158280735, "p_value": 0.001801555228438625, "estimate": 58.40451331372911, "standard_error": 12.751541864201736}, "so_far": {"lift": {"lower": 0.07834714766419161, "upper": 0.23380095797751116, "p_value": 0.0016871492151808523, "estimate": 0.15607405282085138, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086011, "upper": 1979.8539308200334, "p_value": 0.0006833062909646781, "estimate": 1383.7589579143173, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503745, "upper": 73.32792336370494, "p_value": 0.000683306290964678, "estimate": 51.25033177460434, "standard_error": 9.573960103565001}, "unit_periods": 27}, "metrics": {"orders": {"lift": {"lower": 0.06533436670317659, "upper": 0.21020149935598637, "p_value": 0.0023299975875217343, "estimate": 0.13776793302958149, "standard_error": 0.03141085708417078}, "unit": "orders", "better": "higher", "effect": {"lower": 28.99940504465087, "upper": 87.80962158280735, "p_value": 0.001801555228438625, "estimate": 58.40451331372911, "standard_error": 12.751541864201736}, "so_far": {"lift": {"lower": 0.07834714766419161, "upper": 0.23380095797751116, "p_value": 0.0016871492151808523, "estimate": 0.15607405282085138, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086011, "upper": 1979.8539308200334, "p_value": 0.0006833062909646781, "estimate": 1383.7589579143173, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503745, "upper": 73.32792336370494, "p_value": 0.000683306290964678, "estimate": 51.25033177460434, "standard_error": 9.573960103565001}, "unit_periods": 27}, "baseline": 423.93401736809477, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "as_launched": null, "unavailable": {}, "at_full_rollout": {"per_year": null, "per_period": {"lower": 347.99286053581045, "upper": 1053.7154589936881, "p_value": 0.001801555228438625, "estimate": 700.8541597647493, "standard_error": 153.01850237042083}}, "lift_since_adoption": [{"lower": 0.05545548873582404, "upper": 0.21585662080453302, "p_value": 0.004541361000336591, "estimate": 0.13565605477017853, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.040131949782382756, "upper": 0.21364449623637322, "p_value": 0.009746185971233353, "estimate": 0.126888223009378, "standard_error": 0.03762190704801756}, {"lower": 0.0638377082402255, "upper": 0.3768887025391262, "p_value": 0.01176273246415433, "estimate": 0.22036320538967585, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657634, "upper": 0.41081656346591433, "p_value": 0.04348402663643104, "estimate": 0.20948544495778598, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.06811298030358, "upper": 90.95031957775258, "p_value": 0.004143963808995026, "estimate": 57.50921627902808, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.19757184425346, "upper": 89.38689642987521, "p_value": 0.008259566879911652, "estimate": 53.792234137064334, "standard_error": 15.435645474096015}, {"lower": 28.84421155843421, "upper": 157.99470632347754, "p_value": 0.010291544043393632, "estimate": 93.41945894095588, "standard_error": 28.003092620995837}, {"lower": 4.796916045884075, "upper": 172.81909647631014, "p_value": 0.04105519357690217, "estimate": 88.8080062610971, "standard_error": 35.40211822377184}]}, "cancel_rate": {"lift": {"lower": -0.31793769512667097, "upper": 0.08485657490469665, "p_value": 0.2188062445945046, "estimate": -0.11654056011098717, "standard_error": 0.08733598172747978}, "unit": null, "better": "lower", "effect": {"lower": -0.0331345835139238, "upper": 0.009567621994578432, "p_value": 0.2388767779844658, "estimate": -0.011783480759672685, "standard_error": 0.00925891780864511}, "so_far": {"lift": {"lower": -0.3652800126793967, "upper": 0.07521182312525543, "p_value": 0.1673630582953635, "estimate": -0.14503409477707063, "standard_error": 0.09550976710751918}, "total": {"lower": -435.62414009290046, "upper": 121.79516317291561, "p_value": 0.23036305540497246, "estimate": -156.91448845999244, "standard_error": 120.86259837007276}, "effect": {"lower": -0.0425007453894613, "upper": 0.011882686801002518, "p_value": 0.23036305540497246, "estimate": -0.015309029294229393, "standard_error": 0.011791703093726}, "unit_periods": 27}, "baseline": 0.10111055540191939, "warnings": [{"code": "denominator_moved", "message": "The change also moves this ratio's denominator. It is right as a rate, but does not say whether the change pays: sales over spend fall even where extra spend pays back well. A metric with per_extra gives what each extra unit brought."}], "by_period": [{"period": 1, "observed": 0.08494286581049651, "treated_units": 3, "counterfactual": {"lower": 0.08563278541561482, "upper": 0.12006014061510066, "p_value": 0.0000007434457253933291, "estimate": 0.10284646301535774, "standard_error": 0.007464721045792433}}, {"period": 2, "observed": 0.08953168044077134, "treated_units": 4, "counterfactual": {"lower": 0.07697228296150221, "upper": 0.12430814388099978, "p_value": 0.000009826650255127083, "estimate": 0.100640213421251, "standard_error": 0.010263611456036398}}, {"period": 3, "observed": 0.08871321914800176, "treated_units": 6, "counterfactual": {"lower": 0.0782519811033775, "upper": 0.12489535424870166, "p_value": 0.000008217981946084246, "estimate": 0.10157366767603958, "standard_error": 0.010113462598191422}}, {"period": 4, "observed": 0.09269988412514482, "treated_units": 7, "counterfactual": {"lower": 0.07804277756935352, "upper": 0.1428492693192839, "p_value": 0.000049575609076119224, "estimate": 0.11044602344431871, "standard_error": 0.014051685935982206}}, {"period": 5, "observed": 0.0911918563551534, "treated_units": 7, "counterfactual": {"lower": 0.05946695754640699, "upper": 0.15499531262852526, "p_value": 0.0008458481361536315, "estimate": 0.10723113508746612, "standard_error": 0.020712962657731857}}], "as_launched": null, "unavailable": {"at_full_rollout": "It needs a reported metric's effect, with its interval."}, "at_full_rollout": null, "lift_since_adoption": [{"lower": -0.312317046716894, "upper": -0.03584460473800852, "p_value": 0.019771594302851903, "estimate": -0.17408082572745123, "standard_error": 0.059946215567910834}, {"lower": -0.3370681554135657, "upper": 0.1558762539807471, "p_value": 0.4212834449578009, "estimate": -0.0905959507164093, "standard_error": 0.1068828112380356}, {"lower": -0.4599545766310017, "upper": 0.29716523509339743, "p_value": 0.6333560453754727, "estimate": -0.08139467076880212, "standard_error": 0.16416271769984625}, {"lower": -0.70482259236071, "upper": 0.22256663435115587, "p_value": 0.26477724246032175, "estimate": -0.24112797900477706, "standard_error": 0.20108143184872432}, {"lower": -0.9170926362687629, "upper": 0.49981063239763734, "p_value": 0.5162217625454982, "estimate": -0.2086410019355628, "standard_error": 0.30722045269466797}], "effect_since_adoption": [{"lower": -0.032590231234200955, "upper": -0.0026125867140537103, "p_value": 0.026742991145878785, "estimate": -0.017601408974127333, "standard_error": 0.0064999112669616105}, {"lower": -0.03464568662360294, "upper": 0.016325272835400823, "p_value": 0.4312256091761408, "estimate": -0.009160206894101061, "standard_error": 0.011051792726835456}, {"lower": -0.04716968245257588, "upper": 0.030709961716195965, "p_value": 0.6390702506325823, "estimate": -0.008229860368189956, "standard_error": 0.016886275913351005}, {"lower": -0.07306011111004063, "upper": 0.024298943349809893, "p_value": 0.2814460166023294, "estimate": -0.024380583880115367, "standard_error": 0.021109904569019924}, {"lower": -0.0940801658749536, "upper": 0.05188855070431822, "p_value": 0.5238190352899456, "estimate": -0.02109580758531769, "standard_error": 0.03164970833114925}]}, "cancellations": {"lift": {"lower": -0.25007311937777543, "upper": 0.26041676105376343, "p_value": 0.9638780035686505, "estimate": 0.005171820837993983, "standard_error": 0.11068711296702462}, "unit": null, "better": "lower", "effect": {"lower": -10.699886483485342, "upper": 11.14325844986911, "p_value": 0.9638142274130628, "estimate": 0.2216859831918841, "standard_error": 4.736146089222111}, "so_far": {"lift": {"lower": -0.2790097183229609, "upper": 0.25581751647240075, "p_value": 0.9228069371156846, "estimate": -0.011596100925280059, "standard_error": 0.11596406672271858}, "total": {"lower": -264.04795210111746, "upper": 242.343478118517, "p_value": 0.9236987844825177, "estimate": -10.85223699130023, "standard_error": 109.79846533857153}, "effect": {"lower": -9.77955378152287, "upper": 8.975684374759888, "p_value": 0.9236987844825177, "estimate": -0.40193470338149, "standard_error": 4.066609827354501}, "unit_periods": 27}, "baseline": 42.864203949855, "warnings": [], "by_period": [{"period": 1, "observed": 84.0, "treated_units": 3, "counterfactual": {"lower": 73.07492603467676, "upper": 106.03716842154341, "p_value": 0.0000015407872621412301, "estimate": 89.55604722811009, "standard_error": 7.14704754507049}}, {"period": 2, "observed": 117.0, "treated_units": 4, "counterfactual": {"lower": 87.28545135416842, "upper": 142.06093159627244, "p_value": 0.00001102257263800094, "estimate": 114.67319147522043, "standard_error": 11.87670902360598}}, {"period": 3, "observed": 202.0, "treated_units": 6, "counterfactual": {"lower": 153.24778768479587, "upper": 254.68195780058585, "p_value": 0.000014858192534043522, "estimate": 203.96487274269086, "standard_error": 21.993492675764294}}, {"period": 4, "observed": 264.0, "treated_units": 7, "counterfactual": {"lower": 185.68880400177255, "upper": 351.9640963903866, "p_value": 0.00007219797775924024, "estimate": 268.8264501960796, "standard_error": 36.05268738468515}}, {"period": 5, "observed": 258.0, "treated_units": 7, "counterfactual": {"lower": 139.04009494730798, "upper": 378.62325575109054, "p_value": 0.0010760586507981415, "estimate": 258.83167534919926, "standard_error": 51.94768672489191}}], "as_launched": null, "unavailable": {}, "at_full_rollout": {"per_year": null, "per_period": {"lower": -128.3986378018241, "upper": 133.71910139842933, "p_value": 0.9638142274130628, "estimate": 2.6602317983026094, "standard_error": 56.83375307066534}}, "lift_since_adoption": [{"lower": -0.23465396411256614, "upper": 0.11057418613937872, "p_value": 0.43124360447030685, "estimate": -0.062039888986593704, "standard_error": 0.07485419149549347}, {"lower": -0.23678420476030188, "upper": 0.3298578399913586, "p_value": 0.7147117587142159, "estimate": 0.046536817615528366, "standard_error": 0.12286232190591712}, {"lower": -0.41316989738294424, "upper": 0.48350095159152257, "p_value": 0.8609653665966007, "estimate": 0.035165527104289156, "standard_error": 0.19442091089205238}, {"lower": -0.6622266061370847, "upper": 0.5144255901816281, "p_value": 0.7794413609980847, "estimate": -0.07390050797772828, "standard_error": 0.2551279458600225}, {"lower": -0.9180590077863074, "upper": 0.8323333875769344, "p_value": 0.9128632741676262, "estimate": -0.042862810104686476, "standard_error": 0.3795293270816854}], "effect_since_adoption": [{"lower": -10.20218137313724, "upper": 4.883600464041809, "p_value": 0.43974329409784874, "estimate": -2.659290454547716, "standard_error": 3.270978921259264}, {"lower": -10.012223804781796, "upper": 14.001751087680221, "p_value": 0.7116213228124233, "estimate": 1.994763641449213, "standard_error": 5.206836910189647}, {"lower": -17.5831724385209, "upper": 20.59785709012571, "p_value": 0.8600516226948224, "estimate": 1.5073423258024043, "standard_error": 8.278612545780668}, {"lower": -28.635015608136975, "upper": 22.299642716226515, "p_value": 0.7815338524847695, "estimate": -3.1676864459552316, "standard_error": 11.043921723031495}, {"lower": -39.47441932988431, "upper": 35.799858861501946, "p_value": 0.9131456545971499, "estimate": -1.837280234191187, "standard_error": 16.321366697098686}]}}, "periods": 5, "baseline": 423.93401736809477, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "max_periods", "unavailable": {}, "sample_split": {"tau": {"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}, "sigma2": 386.136826388889, "precision": 0.03418477362919517, "tau_by_lag": [{"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}]}, "effect_by_lag": null, "at_full_rollout": {"per_year": null, "per_period": {"lower": 347.99286053581045, "upper": 1053.7154589936881, "p_value": 0.001801555228438625, "estimate": 700.8541597647493, "standard_error": 153.01850237042083}}, "lift_since_adoption": [{"lower": 0.05545548873582404, "upper": 0.21585662080453302, "p_value": 0.004541361000336591, "estimate": 0.13565605477017853, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.040131949782382756, "upper": 0.21364449623637322, "p_value": 0.009746185971233353, "estimate": 0.126888223009378, "standard_error": 0.03762190704801756}, {"lower": 0.0638377082402255, "upper": 0.3768887025391262, "p_value": 0.01176273246415433, "estimate": 0.22036320538967585, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657634, "upper": 0.41081656346591433, "p_value": 0.04348402663643104, "estimate": 0.20948544495778598, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.06811298030358, "upper": 90.95031957775258, "p_value": 0.004143963808995026, "estimate": 57.50921627902808, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.19757184425346, "upper": 89.38689642987521, "p_value": 0.008259566879911652, "estimate": 53.792234137064334, "standard_error": 15.435645474096015}, {"lower": 28.84421155843421, "upper": 157.99470632347754, "p_value": 0.010291544043393632, "estimate": 93.41945894095588, "standard_error": 28.003092620995837}, {"lower": 4.796916045884075, "upper": 172.81909647631014, "p_value": 0.04105519357690217, "estimate": 88.8080062610971, "standard_error": 35.40211822377184}]}
9	0	{"lift": {"lower": 0.06533436670317659, "upper": 0.21020149935598637, "p_value": 0.0023299975875217343, "estimate": 0.13776793302958149, "standard_error": 0.03141085708417078}, "effect": {"lower": 28.99940504465087, "upper": 87.80962158280735, "p_value": 0.001801555228438625, "estimate": 58.40451331372911, "standard_error": 12.751541864201736}, "so_far": {"lift": {"lower": 0.07834714766419161, "upper": 0.23380095797751116, "p_value": 0.0016871492151808523, "estimate": 0.15607405282085138, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086011, "upper": 1979.8539308200334, "p_value": 0.0006833062909646781, "estimate": 1383.7589579143173, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503745, "upper": 73.32792336370494, "p_value": 0.000683306290964678, "estimate": 51.25033177460434, "standard_error": 9.573960103565001}, "unit_periods": 27}, "metrics": {"orders": {"lift": {"lower": 0.06533436670317659, "upper": 0.21020149935598637, "p_value": 0.0023299975875217343, "estimate": 0.13776793302958149, "standard_error": 0.03141085708417078}, "unit": "orders", "better": "higher", "effect": {"lower": 28.99940504465087, "upper": 87.80962158280735, "p_value": 0.001801555228438625, "estimate": 58.40451331372911, "standard_error": 12.751541864201736}, "so_far": {"lift": {"lower": 0.07834714766419161, "upper": 0.23380095797751116, "p_value": 0.0016871492151808523, "estimate": 0.15607405282085138, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086011, "upper": 1979.8539308200334, "p_value": 0.0006833062909646781, "estimate": 1383.7589579143173, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503745, "upper": 73.32792336370494, "p_value": 0.000683306290964678, "estimate": 51.25033177460434, "standard_error": 9.573960103565001}, "unit_periods": 27}, "baseline": 423.93401736809477, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "as_launched": null, "unavailable": {}, "at_full_rollout": {"per_year": null, "per_period": {"lower": 347.99286053581045, "upper": 1053.7154589936881, "p_value": 0.001801555228438625, "estimate": 700.8541597647493, "standard_error": 153.01850237042083}}, "lift_since_adoption": [{"lower": 0.05545548873582404, "upper": 0.21585662080453302, "p_value": 0.004541361000336591, "estimate": 0.13565605477017853, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.040131949782382756, "upper": 0.21364449623637322, "p_value": 0.009746185971233353, "estimate": 0.126888223009378, "standard_error": 0.03762190704801756}, {"lower": 0.0638377082402255, "upper": 0.3768887025391262, "p_value": 0.01176273246415433, "estimate": 0.22036320538967585, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657634, "upper": 0.41081656346591433, "p_value": 0.04348402663643104, "estimate": 0.20948544495778598, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.06811298030358, "upper": 90.95031957775258, "p_value": 0.004143963808995026, "estimate": 57.50921627902808, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.19757184425346, "upper": 89.38689642987521, "p_value": 0.008259566879911652, "estimate": 53.792234137064334, "standard_error": 15.435645474096015}, {"lower": 28.84421155843421, "upper": 157.99470632347754, "p_value": 0.010291544043393632, "estimate": 93.41945894095588, "standard_error": 28.003092620995837}, {"lower": 4.796916045884075, "upper": 172.81909647631014, "p_value": 0.04105519357690217, "estimate": 88.8080062610971, "standard_error": 35.40211822377184}]}, "cancel_rate": {"lift": {"lower": -0.31793769512667097, "upper": 0.08485657490469665, "p_value": 0.2188062445945046, "estimate": -0.11654056011098717, "standard_error": 0.08733598172747978}, "unit": null, "better": "lower", "effect": {"lower": -0.0331345835139238, "upper": 0.009567621994578432, "p_value": 0.2388767779844658, "estimate": -0.011783480759672685, "standard_error": 0.00925891780864511}, "so_far": {"lift": {"lower": -0.3652800126793967, "upper": 0.07521182312525543, "p_value": 0.1673630582953635, "estimate": -0.14503409477707063, "standard_error": 0.09550976710751918}, "total": {"lower": -435.62414009290046, "upper": 121.79516317291561, "p_value": 0.23036305540497246, "estimate": -156.91448845999244, "standard_error": 120.86259837007276}, "effect": {"lower": -0.0425007453894613, "upper": 0.011882686801002518, "p_value": 0.23036305540497246, "estimate": -0.015309029294229393, "standard_error": 0.011791703093726}, "unit_periods": 27}, "baseline": 0.10111055540191939, "warnings": [{"code": "denominator_moved", "message": "The change also moves this ratio's denominator. It is right as a rate, but does not say whether the change pays: sales over spend fall even where extra spend pays back well. A metric with per_extra gives what each extra unit brought."}], "by_period": [{"period": 1, "observed": 0.08494286581049651, "treated_units": 3, "counterfactual": {"lower": 0.08563278541561482, "upper": 0.12006014061510066, "p_value": 0.0000007434457253933291, "estimate": 0.10284646301535774, "standard_error": 0.007464721045792433}}, {"period": 2, "observed": 0.08953168044077134, "treated_units": 4, "counterfactual": {"lower": 0.07697228296150221, "upper": 0.12430814388099978, "p_value": 0.000009826650255127083, "estimate": 0.100640213421251, "standard_error": 0.010263611456036398}}, {"period": 3, "observed": 0.08871321914800176, "treated_units": 6, "counterfactual": {"lower": 0.0782519811033775, "upper": 0.12489535424870166, "p_value": 0.000008217981946084246, "estimate": 0.10157366767603958, "standard_error": 0.010113462598191422}}, {"period": 4, "observed": 0.09269988412514482, "treated_units": 7, "counterfactual": {"lower": 0.07804277756935352, "upper": 0.1428492693192839, "p_value": 0.000049575609076119224, "estimate": 0.11044602344431871, "standard_error": 0.014051685935982206}}, {"period": 5, "observed": 0.0911918563551534, "treated_units": 7, "counterfactual": {"lower": 0.05946695754640699, "upper": 0.15499531262852526, "p_value": 0.0008458481361536315, "estimate": 0.10723113508746612, "standard_error": 0.020712962657731857}}], "as_launched": null, "unavailable": {"at_full_rollout": "It needs a reported metric's effect, with its interval."}, "at_full_rollout": null, "lift_since_adoption": [{"lower": -0.312317046716894, "upper": -0.03584460473800852, "p_value": 0.019771594302851903, "estimate": -0.17408082572745123, "standard_error": 0.059946215567910834}, {"lower": -0.3370681554135657, "upper": 0.1558762539807471, "p_value": 0.4212834449578009, "estimate": -0.0905959507164093, "standard_error": 0.1068828112380356}, {"lower": -0.4599545766310017, "upper": 0.29716523509339743, "p_value": 0.6333560453754727, "estimate": -0.08139467076880212, "standard_error": 0.16416271769984625}, {"lower": -0.70482259236071, "upper": 0.22256663435115587, "p_value": 0.26477724246032175, "estimate": -0.24112797900477706, "standard_error": 0.20108143184872432}, {"lower": -0.9170926362687629, "upper": 0.49981063239763734, "p_value": 0.5162217625454982, "estimate": -0.2086410019355628, "standard_error": 0.30722045269466797}], "effect_since_adoption": [{"lower": -0.032590231234200955, "upper": -0.0026125867140537103, "p_value": 0.026742991145878785, "estimate": -0.017601408974127333, "standard_error": 0.0064999112669616105}, {"lower": -0.03464568662360294, "upper": 0.016325272835400823, "p_value": 0.4312256091761408, "estimate": -0.009160206894101061, "standard_error": 0.011051792726835456}, {"lower": -0.04716968245257588, "upper": 0.030709961716195965, "p_value": 0.6390702506325823, "estimate": -0.008229860368189956, "standard_error": 0.016886275913351005}, {"lower": -0.07306011111004063, "upper": 0.024298943349809893, "p_value": 0.2814460166023294, "estimate": -0.024380583880115367, "standard_error": 0.021109904569019924}, {"lower": -0.0940801658749536, "upper": 0.05188855070431822, "p_value": 0.5238190352899456, "estimate": -0.02109580758531769, "standard_error": 0.03164970833114925}]}, "cancellations": {"lift": {"lower": -0.25007311937777543, "upper": 0.26041676105376343, "p_value": 0.9638780035686505, "estimate": 0.005171820837993983, "standard_error": 0.11068711296702462}, "unit": null, "better": "lower", "effect": {"lower": -10.699886483485342, "upper": 11.14325844986911, "p_value": 0.9638142274130628, "estimate": 0.2216859831918841, "standard_error": 4.736146089222111}, "so_far": {"lift": {"lower": -0.2790097183229609, "upper": 0.25581751647240075, "p_value": 0.9228069371156846, "estimate": -0.011596100925280059, "standard_error": 0.11596406672271858}, "total": {"lower": -264.04795210111746, "upper": 242.343478118517, "p_value": 0.9236987844825177, "estimate": -10.85223699130023, "standard_error": 109.79846533857153}, "effect": {"lower": -9.77955378152287, "upper": 8.975684374759888, "p_value": 0.9236987844825177, "estimate": -0.40193470338149, "standard_error": 4.066609827354501}, "unit_periods": 27}, "baseline": 42.864203949855, "warnings": [], "by_period": [{"period": 1, "observed": 84.0, "treated_units": 3, "counterfactual": {"lower": 73.07492603467676, "upper": 106.03716842154341, "p_value": 0.0000015407872621412301, "estimate": 89.55604722811009, "standard_error": 7.14704754507049}}, {"period": 2, "observed": 117.0, "treated_units": 4, "counterfactual": {"lower": 87.28545135416842, "upper": 142.06093159627244, "p_value": 0.00001102257263800094, "estimate": 114.67319147522043, "standard_error": 11.87670902360598}}, {"period": 3, "observed": 202.0, "treated_units": 6, "counterfactual": {"lower": 153.24778768479587, "upper": 254.68195780058585, "p_value": 0.000014858192534043522, "estimate": 203.96487274269086, "standard_error": 21.993492675764294}}, {"period": 4, "observed": 264.0, "treated_units": 7, "counterfactual": {"lower": 185.68880400177255, "upper": 351.9640963903866, "p_value": 0.00007219797775924024, "estimate": 268.8264501960796, "standard_error": 36.05268738468515}}, {"period": 5, "observed": 258.0, "treated_units": 7, "counterfactual": {"lower": 139.04009494730798, "upper": 378.62325575109054, "p_value": 0.0010760586507981415, "estimate": 258.83167534919926, "standard_error": 51.94768672489191}}], "as_launched": null, "unavailable": {}, "at_full_rollout": {"per_year": null, "per_period": {"lower": -128.3986378018241, "upper": 133.71910139842933, "p_value": 0.9638142274130628, "estimate": 2.6602317983026094, "standard_error": 56.83375307066534}}, "lift_since_adoption": [{"lower": -0.23465396411256614, "upper": 0.11057418613937872, "p_value": 0.43124360447030685, "estimate": -0.062039888986593704, "standard_error": 0.07485419149549347}, {"lower": -0.23678420476030188, "upper": 0.3298578399913586, "p_value": 0.7147117587142159, "estimate": 0.046536817615528366, "standard_error": 0.12286232190591712}, {"lower": -0.41316989738294424, "upper": 0.48350095159152257, "p_value": 0.8609653665966007, "estimate": 0.035165527104289156, "standard_error": 0.19442091089205238}, {"lower": -0.6622266061370847, "upper": 0.5144255901816281, "p_value": 0.7794413609980847, "estimate": -0.07390050797772828, "standard_error": 0.2551279458600225}, {"lower": -0.9180590077863074, "upper": 0.8323333875769344, "p_value": 0.9128632741676262, "estimate": -0.042862810104686476, "standard_error": 0.3795293270816854}], "effect_since_adoption": [{"lower": -10.20218137313724, "upper": 4.883600464041809, "p_value": 0.43974329409784874, "estimate": -2.659290454547716, "standard_error": 3.270978921259264}, {"lower": -10.012223804781796, "upper": 14.001751087680221, "p_value": 0.7116213228124233, "estimate": 1.994763641449213, "standard_error": 5.206836910189647}, {"lower": -17.5831724385209, "upper": 20.59785709012571, "p_value": 0.8600516226948224, "estimate": 1.5073423258024043, "standard_error": 8.278612545780668}, {"lower": -28.635015608136975, "upper": 22.299642716226515, "p_value": 0.7815338524847695, "estimate": -3.1676864459552316, "standard_error": 11.043921723031495}, {"lower": -39.47441932988431, "upper": 35.799858861501946, "p_value": 0.9131456545971499, "estimate": -1.837280234191187, "standard_error": 16.321366697098686}]}}, "periods": 5, "baseline": 423.93401736809477, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "max_periods", "unavailable": {}, "sample_split": {"tau": {"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}, "sigma2": 386.136826388889, "precision": 0.03418477362919517, "tau_by_lag": [{"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}]}, "effect_by_lag": null, "at_full_rollout": {"per_year": null, "per_period": {"lower": 347.99286053581045, "upper": 1053.7154589936881, "p_value": 0.001801555228438625, "estimate": 700.8541597647493, "standard_error": 153.01850237042083}}, "lift_since_adoption": [{"lower": 0.05545548873582404, "upper": 0.21585662080453302, "p_value": 0.004541361000336591, "estimate": 0.13565605477017853, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.040131949782382756, "upper": 0.21364449623637322, "p_value": 0.009746185971233353, "estimate": 0.126888223009378, "standard_error": 0.03762190704801756}, {"lower": 0.0638377082402255, "upper": 0.3768887025391262, "p_value": 0.01176273246415433, "estimate": 0.22036320538967585, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657634, "upper": 0.41081656346591433, "p_value": 0.04348402663643104, "estimate": 0.20948544495778598, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.06811298030358, "upper": 90.95031957775258, "p_value": 0.004143963808995026, "estimate": 57.50921627902808, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.19757184425346, "upper": 89.38689642987521, "p_value": 0.008259566879911652, "estimate": 53.792234137064334, "standard_error": 15.435645474096015}, {"lower": 28.84421155843421, "upper": 157.99470632347754, "p_value": 0.010291544043393632, "estimate": 93.41945894095588, "standard_error": 28.003092620995837}, {"lower": 4.796916045884075, "upper": 172.81909647631014, "p_value": 0.04105519357690217, "estimate": 88.8080062610971, "standard_error": 35.40211822377184}]}
10	0	{"lift": {"lower": 0.06533436670317659, "upper": 0.21020149935598637, "p_value": 0.0023299975875217343, "estimate": 0.13776793302958149, "standard_error": 0.03141085708417078}, "effect": {"lower": 28.99940504465087, "upper": 87.80962158280735, "p_value": 0.001801555228438625, "estimate": 58.40451331372911, "standard_error": 12.751541864201736}, "so_far": {"lift": {"lower": 0.07834714766419161, "upper": 0.23380095797751116, "p_value": 0.0016871492151808523, "estimate": 0.15607405282085138, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086011, "upper": 1979.8539308200334, "p_value": 0.0006833062909646781, "estimate": 1383.7589579143173, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503745, "upper": 73.32792336370494, "p_value": 0.000683306290964678, "estimate": 51.25033177460434, "standard_error": 9.573960103565001}, "unit_periods": 27}, "metrics": {"orders": {"lift": {"lower": 0.06533436670317659, "upper": 0.21020149935598637, "p_value": 0.0023299975875217343, "estimate": 0.13776793302958149, "standard_error": 0.03141085708417078}, "unit": "orders", "better": "higher", "effect": {"lower": 28.99940504465087, "upper": 87.80962158280735, "p_value": 0.001801555228438625, "estimate": 58.40451331372911, "standard_error": 12.751541864201736}, "so_far": {"lift": {"lower": 0.07834714766419161, "upper": 0.23380095797751116, "p_value": 0.0016871492151808523, "estimate": 0.15607405282085138, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086011, "upper": 1979.8539308200334, "p_value": 0.0006833062909646781, "estimate": 1383.7589579143173, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503745, "upper": 73.32792336370494, "p_value": 0.000683306290964678, "estimate": 51.25033177460434, "standard_error": 9.573960103565001}, "unit_periods": 27}, "baseline": 423.93401736809477, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "as_launched": null, "unavailable": {}, "at_full_rollout": {"per_year": null, "per_period": {"lower": 347.99286053581045, "upper": 1053.7154589936881, "p_value": 0.001801555228438625, "estimate": 700.8541597647493, "standard_error": 153.01850237042083}}, "lift_since_adoption": [{"lower": 0.05545548873582404, "upper": 0.21585662080453302, "p_value": 0.004541361000336591, "estimate": 0.13565605477017853, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.040131949782382756, "upper": 0.21364449623637322, "p_value": 0.009746185971233353, "estimate": 0.126888223009378, "standard_error": 0.03762190704801756}, {"lower": 0.0638377082402255, "upper": 0.3768887025391262, "p_value": 0.01176273246415433, "estimate": 0.22036320538967585, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657634, "upper": 0.41081656346591433, "p_value": 0.04348402663643104, "estimate": 0.20948544495778598, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.06811298030358, "upper": 90.95031957775258, "p_value": 0.004143963808995026, "estimate": 57.50921627902808, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.19757184425346, "upper": 89.38689642987521, "p_value": 0.008259566879911652, "estimate": 53.792234137064334, "standard_error": 15.435645474096015}, {"lower": 28.84421155843421, "upper": 157.99470632347754, "p_value": 0.010291544043393632, "estimate": 93.41945894095588, "standard_error": 28.003092620995837}, {"lower": 4.796916045884075, "upper": 172.81909647631014, "p_value": 0.04105519357690217, "estimate": 88.8080062610971, "standard_error": 35.40211822377184}]}, "cancel_rate": {"lift": {"lower": -0.31793769512667097, "upper": 0.08485657490469665, "p_value": 0.2188062445945046, "estimate": -0.11654056011098717, "standard_error": 0.08733598172747978}, "unit": null, "better": "lower", "effect": {"lower": -0.0331345835139238, "upper": 0.009567621994578432, "p_value": 0.2388767779844658, "estimate": -0.011783480759672685, "standard_error": 0.00925891780864511}, "so_far": {"lift": {"lower": -0.3652800126793967, "upper": 0.07521182312525543, "p_value": 0.1673630582953635, "estimate": -0.14503409477707063, "standard_error": 0.09550976710751918}, "total": {"lower": -435.62414009290046, "upper": 121.79516317291561, "p_value": 0.23036305540497246, "estimate": -156.91448845999244, "standard_error": 120.86259837007276}, "effect": {"lower": -0.0425007453894613, "upper": 0.011882686801002518, "p_value": 0.23036305540497246, "estimate": -0.015309029294229393, "standard_error": 0.011791703093726}, "unit_periods": 27}, "baseline": 0.10111055540191939, "warnings": [{"code": "denominator_moved", "message": "The change also moves this ratio's denominator. It is right as a rate, but does not say whether the change pays: sales over spend fall even where extra spend pays back well. A metric with per_extra gives what each extra unit brought."}], "by_period": [{"period": 1, "observed": 0.08494286581049651, "treated_units": 3, "counterfactual": {"lower": 0.08563278541561482, "upper": 0.12006014061510066, "p_value": 0.0000007434457253933291, "estimate": 0.10284646301535774, "standard_error": 0.007464721045792433}}, {"period": 2, "observed": 0.08953168044077134, "treated_units": 4, "counterfactual": {"lower": 0.07697228296150221, "upper": 0.12430814388099978, "p_value": 0.000009826650255127083, "estimate": 0.100640213421251, "standard_error": 0.010263611456036398}}, {"period": 3, "observed": 0.08871321914800176, "treated_units": 6, "counterfactual": {"lower": 0.0782519811033775, "upper": 0.12489535424870166, "p_value": 0.000008217981946084246, "estimate": 0.10157366767603958, "standard_error": 0.010113462598191422}}, {"period": 4, "observed": 0.09269988412514482, "treated_units": 7, "counterfactual": {"lower": 0.07804277756935352, "upper": 0.1428492693192839, "p_value": 0.000049575609076119224, "estimate": 0.11044602344431871, "standard_error": 0.014051685935982206}}, {"period": 5, "observed": 0.0911918563551534, "treated_units": 7, "counterfactual": {"lower": 0.05946695754640699, "upper": 0.15499531262852526, "p_value": 0.0008458481361536315, "estimate": 0.10723113508746612, "standard_error": 0.020712962657731857}}], "as_launched": null, "unavailable": {"at_full_rollout": "It needs a reported metric's effect, with its interval."}, "at_full_rollout": null, "lift_since_adoption": [{"lower": -0.312317046716894, "upper": -0.03584460473800852, "p_value": 0.019771594302851903, "estimate": -0.17408082572745123, "standard_error": 0.059946215567910834}, {"lower": -0.3370681554135657, "upper": 0.1558762539807471, "p_value": 0.4212834449578009, "estimate": -0.0905959507164093, "standard_error": 0.1068828112380356}, {"lower": -0.4599545766310017, "upper": 0.29716523509339743, "p_value": 0.6333560453754727, "estimate": -0.08139467076880212, "standard_error": 0.16416271769984625}, {"lower": -0.70482259236071, "upper": 0.22256663435115587, "p_value": 0.26477724246032175, "estimate": -0.24112797900477706, "standard_error": 0.20108143184872432}, {"lower": -0.9170926362687629, "upper": 0.49981063239763734, "p_value": 0.5162217625454982, "estimate": -0.2086410019355628, "standard_error": 0.30722045269466797}], "effect_since_adoption": [{"lower": -0.032590231234200955, "upper": -0.0026125867140537103, "p_value": 0.026742991145878785, "estimate": -0.017601408974127333, "standard_error": 0.0064999112669616105}, {"lower": -0.03464568662360294, "upper": 0.016325272835400823, "p_value": 0.4312256091761408, "estimate": -0.009160206894101061, "standard_error": 0.011051792726835456}, {"lower": -0.04716968245257588, "upper": 0.030709961716195965, "p_value": 0.6390702506325823, "estimate": -0.008229860368189956, "standard_error": 0.016886275913351005}, {"lower": -0.07306011111004063, "upper": 0.024298943349809893, "p_value": 0.2814460166023294, "estimate": -0.024380583880115367, "standard_error": 0.021109904569019924}, {"lower": -0.0940801658749536, "upper": 0.05188855070431822, "p_value": 0.5238190352899456, "estimate": -0.02109580758531769, "standard_error": 0.03164970833114925}]}, "cancellations": {"lift": {"lower": -0.25007311937777543, "upper": 0.26041676105376343, "p_value": 0.9638780035686505, "estimate": 0.005171820837993983, "standard_error": 0.11068711296702462}, "unit": null, "better": "lower", "effect": {"lower": -10.699886483485342, "upper": 11.14325844986911, "p_value": 0.9638142274130628, "estimate": 0.2216859831918841, "standard_error": 4.736146089222111}, "so_far": {"lift": {"lower": -0.2790097183229609, "upper": 0.25581751647240075, "p_value": 0.9228069371156846, "estimate": -0.011596100925280059, "standard_error": 0.11596406672271858}, "total": {"lower": -264.04795210111746, "upper": 242.343478118517, "p_value": 0.9236987844825177, "estimate": -10.85223699130023, "standard_error": 109.79846533857153}, "effect": {"lower": -9.77955378152287, "upper": 8.975684374759888, "p_value": 0.9236987844825177, "estimate": -0.40193470338149, "standard_error": 4.066609827354501}, "unit_periods": 27}, "baseline": 42.864203949855, "warnings": [], "by_period": [{"period": 1, "observed": 84.0, "treated_units": 3, "counterfactual": {"lower": 73.07492603467676, "upper": 106.03716842154341, "p_value": 0.0000015407872621412301, "estimate": 89.55604722811009, "standard_error": 7.14704754507049}}, {"period": 2, "observed": 117.0, "treated_units": 4, "counterfactual": {"lower": 87.28545135416842, "upper": 142.06093159627244, "p_value": 0.00001102257263800094, "estimate": 114.67319147522043, "standard_error": 11.87670902360598}}, {"period": 3, "observed": 202.0, "treated_units": 6, "counterfactual": {"lower": 153.24778768479587, "upper": 254.68195780058585, "p_value": 0.000014858192534043522, "estimate": 203.96487274269086, "standard_error": 21.993492675764294}}, {"period": 4, "observed": 264.0, "treated_units": 7, "counterfactual": {"lower": 185.68880400177255, "upper": 351.9640963903866, "p_value": 0.00007219797775924024, "estimate": 268.8264501960796, "standard_error": 36.05268738468515}}, {"period": 5, "observed": 258.0, "treated_units": 7, "counterfactual": {"lower": 139.04009494730798, "upper": 378.62325575109054, "p_value": 0.0010760586507981415, "estimate": 258.83167534919926, "standard_error": 51.94768672489191}}], "as_launched": null, "unavailable": {}, "at_full_rollout": {"per_year": null, "per_period": {"lower": -128.3986378018241, "upper": 133.71910139842933, "p_value": 0.9638142274130628, "estimate": 2.6602317983026094, "standard_error": 56.83375307066534}}, "lift_since_adoption": [{"lower": -0.23465396411256614, "upper": 0.11057418613937872, "p_value": 0.43124360447030685, "estimate": -0.062039888986593704, "standard_error": 0.07485419149549347}, {"lower": -0.23678420476030188, "upper": 0.3298578399913586, "p_value": 0.7147117587142159, "estimate": 0.046536817615528366, "standard_error": 0.12286232190591712}, {"lower": -0.41316989738294424, "upper": 0.48350095159152257, "p_value": 0.8609653665966007, "estimate": 0.035165527104289156, "standard_error": 0.19442091089205238}, {"lower": -0.6622266061370847, "upper": 0.5144255901816281, "p_value": 0.7794413609980847, "estimate": -0.07390050797772828, "standard_error": 0.2551279458600225}, {"lower": -0.9180590077863074, "upper": 0.8323333875769344, "p_value": 0.9128632741676262, "estimate": -0.042862810104686476, "standard_error": 0.3795293270816854}], "effect_since_adoption": [{"lower": -10.20218137313724, "upper": 4.883600464041809, "p_value": 0.43974329409784874, "estimate": -2.659290454547716, "standard_error": 3.270978921259264}, {"lower": -10.012223804781796, "upper": 14.001751087680221, "p_value": 0.7116213228124233, "estimate": 1.994763641449213, "standard_error": 5.206836910189647}, {"lower": -17.5831724385209, "upper": 20.59785709012571, "p_value": 0.8600516226948224, "estimate": 1.5073423258024043, "standard_error": 8.278612545780668}, {"lower": -28.635015608136975, "upper": 22.299642716226515, "p_value": 0.7815338524847695, "estimate": -3.1676864459552316, "standard_error": 11.043921723031495}, {"lower": -39.47441932988431, "upper": 35.799858861501946, "p_value": 0.9131456545971499, "estimate": -1.837280234191187, "standard_error": 16.321366697098686}]}}, "periods": 5, "baseline": 423.93401736809477, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "It ended with a standard error of 3.14%, against a target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "max_periods", "unavailable": {}, "sample_split": {"tau": {"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}, "sigma2": 386.136826388889, "precision": 0.03418477362919517, "tau_by_lag": [{"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}]}, "effect_by_lag": null, "at_full_rollout": {"per_year": null, "per_period": {"lower": 347.99286053581045, "upper": 1053.7154589936881, "p_value": 0.001801555228438625, "estimate": 700.8541597647493, "standard_error": 153.01850237042083}}, "lift_since_adoption": [{"lower": 0.05545548873582404, "upper": 0.21585662080453302, "p_value": 0.004541361000336591, "estimate": 0.13565605477017853, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.040131949782382756, "upper": 0.21364449623637322, "p_value": 0.009746185971233353, "estimate": 0.126888223009378, "standard_error": 0.03762190704801756}, {"lower": 0.0638377082402255, "upper": 0.3768887025391262, "p_value": 0.01176273246415433, "estimate": 0.22036320538967585, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657634, "upper": 0.41081656346591433, "p_value": 0.04348402663643104, "estimate": 0.20948544495778598, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.06811298030358, "upper": 90.95031957775258, "p_value": 0.004143963808995026, "estimate": 57.50921627902808, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.19757184425346, "upper": 89.38689642987521, "p_value": 0.008259566879911652, "estimate": 53.792234137064334, "standard_error": 15.435645474096015}, {"lower": 28.84421155843421, "upper": 157.99470632347754, "p_value": 0.010291544043393632, "estimate": 93.41945894095588, "standard_error": 28.003092620995837}, {"lower": 4.796916045884075, "upper": 172.81909647631014, "p_value": 0.04105519357690217, "estimate": 88.8080062610971, "standard_error": 35.40211822377184}]}
11	0	{"lift": null, "effect": null, "so_far": {"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "total": {"lower": -3480.5852972725934, "upper": -2920.98595194878, "p_value": 0.000000000000000000006523626231438248, "estimate": -3200.7856246106867, "standard_error": 137.05273255395514}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "unit_periods": 16}, "metrics": {"orders": {"lift": null, "unit": null, "better": "higher", "effect": null, "so_far": {"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "total": {"lower": -3480.5852972725934, "upper": -2920.98595194878, "p_value": 0.000000000000000000006523626231438248, "estimate": -3200.7856246106867, "standard_error": 137.05273255395514}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "unit_periods": 16}, "baseline": 411.6446406152672, "warnings": [{"code": "effect_unidentified", "message": "The mean over the first 3 treated periods cannot be estimated from the 1 that were observed. Read so_far and effect_since_adoption."}], "by_period": [{"period": 1, "observed": 3407.0, "treated_units": 16, "counterfactual": {"lower": 6327.98595194878, "upper": 6887.585297272593, "p_value": 0.000000000000000000000000000003558414771347385, "estimate": 6607.785624610687, "standard_error": 137.05273255395514}}], "as_launched": null, "unavailable": {"lift": "Too few units and periods compare treatment with control, or they show no noise.", "effect": "Too few units and periods compare treatment with control, or they show no noise.", "at_full_rollout": "It needs a reported metric's effect, with its interval."}, "at_full_rollout": null, "lift_since_adoption": [{"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}], "effect_since_adoption": [{"lower": -211.7747216099704, "upper": -187.02340017595185, "p_value": 0.0000000000000000000000003035043976914515, "estimate": -199.39906089296113, "standard_error": 6.061901725225562}]}}, "periods": 1, "baseline": 411.6446406152672, "revision": 0, "warnings": [{"code": "harm_detected", "metric": "orders", "message": "The change does harm. By period 1 it had lowered \\"orders\\" in the treated units by 48.4% (46.3% to 50.6%).", "periods": [1]}, {"code": "effect_unidentified", "message": "The mean over the first 3 treated periods cannot be estimated from the 1 that were observed. Read so_far and effect_since_adoption."}, {"code": "stopped_for_harm", "message": "The experiment stopped because a metric looked bad. An estimate that was chosen for being bad overstates the harm, and its interval does not allow for that."}], "by_period": [{"period": 1, "observed": 3407.0, "treated_units": 16, "counterfactual": {"lower": 6327.98595194878, "upper": 6887.585297272593, "p_value": 0.000000000000000000000000000003558414771347385, "estimate": 6607.785624610687, "standard_error": 137.05273255395514}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "manual", "unavailable": {"lift": "Too few units and periods compare treatment with control, or they show no noise.", "effect": "Too few units and periods compare treatment with control, or they show no noise.", "at_full_rollout": "It needs a reported metric's effect, with its interval."}, "sample_split": {"tau": null, "sigma2": null, "precision": null, "tau_by_lag": null}, "effect_by_lag": null, "at_full_rollout": null, "lift_since_adoption": [{"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}], "effect_since_adoption": [{"lower": -211.7747216099704, "upper": -187.02340017595185, "p_value": 0.0000000000000000000000003035043976914515, "estimate": -199.39906089296113, "standard_error": 6.061901725225562}]}
\.


--
-- Data for Name: set_aside; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.set_aside (id, key, message_id, body, attempts, created_at, failure, set_aside_at) FROM stdin;
\.


--
-- Data for Name: unit_traits; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.unit_traits (experiment_id, kind, number, by_position, metric) FROM stdin;
3	covariates	0	{0.7839294959021855,1.5075567228888178,0.7839294959021855,-1.3869521850577124,-0.6633249580710799,-1.3869521850577124,1.5075567228888178,-0.6633249580710799,1.5075567228888178,0.7839294959021855,-1.3869521850577124,1.5075567228888178,0.06030226891555276,0.06030226891555276,0.06030226891555276,0.06030226891555276,-0.6633249580710799,-1.3869521850577124,0.06030226891555276,0.7839294959021855,0.7839294959021855,-1.3869521850577124,-0.6633249580710799,-0.6633249580710799}	0
3	history_covariates	0	{-0.3310412034162021,-0.3808451836108829,-0.32270424939926723,4.167750727012834,-0.27617108112198907,-0.3281047032193227,-0.28659041451955464,-0.2840507024677111,-0.35846623287652235,-0.3507877628836031,-0.3134319103777138,-0.34295128616953297,-0.3953603502322719,-0.2855900104749268,0.8229823206438173,-0.33893420498023913,1.9139096048175088,-0.34798777634298517,-0.3329953561293737,-0.31062820300026106,-0.3081619693758658,-0.34834273894209133,-0.34241953852725904,-0.31907777440658447}	0
3	history_covariates	1	{-0.3169414821999497,-0.37945132409414345,-0.3142432035849778,4.1658613553958554,-0.29093987461484294,-0.32576212456078785,-0.28519910817448574,-0.2781378016966732,-0.3570489159839939,-0.3650842269485753,-0.31041713292120304,-0.35850139637074885,-0.37704138429746537,-0.288273544466543,0.8237665034380761,-0.32447385247477684,1.9173900878652956,-0.347996952197783,-0.33963834860313974,-0.3047036825543299,-0.3082601747400892,-0.35973173447215195,-0.3451804445316875,-0.329991237210878}	0
3	history_covariates	2	{-1.7382750503571167,-0.2192587249297072,0.2669927665180125,-0.35968852038763277,0.7457349561127865,0.671769642911331,0.4640654379074614,-0.18518295803581916,1.2038428593557993,0.7002756073126891,-0.17278204107659437,1.3914859795335586,-1.9703850182517504,-0.48110374408824746,2.3634309147015715,-0.4776786030730566,-0.1949525747465366,0.5216999333507586,-1.2231077579781635,-1.1803097220049263,1.2516922334117602,-0.06728890431847198,-0.5878241214437749,-0.7231525904239315}	0
3	history_covariates	3	{0.29493193755195074,0.4178223339486383,0.5096725861343281,-1.678387438063836,-0.5109846934280361,1.0287541834834566,-0.09645411568924095,0.6756763009058586,-0.9556746469405952,-0.9237940388807233,0.4192057474339932,0.04511013917365528,0.2391554904354646,-2.2079136465376457,0.031626911155032064,2.2865873988131074,-0.9054714388433184,0.251351532947413,-1.2441865650059032,1.3675222333364214,1.36397582684796,-0.4931119791709496,0.467750614321685,-0.3831646739287183}	0
3	history_covariates	4	{-0.3312549654067643,-0.39476707608720996,-0.32909530486698263,4.167538253360709,-0.2689885021450894,-0.3349560102495186,-0.28279987111313,-0.290545545774843,-0.3423382829414337,-0.34204586793191305,-0.307074063272162,-0.3512637732130666,-0.3947145031455907,-0.28282267538066796,0.820352810012766,-0.35770074867423485,1.9153523143792395,-0.3323751631691526,-0.3238942961946863,-0.3152605843243564,-0.31570822583322905,-0.3309656844554957,-0.343391720316403,-0.3312805132567839}	0
3	baseline	0	{10.924266334157668,5.340183325078935,11.1653069656974,411.37869718745065,13.247022730990185,10.136307228139017,13.759852636926414,14.390648049773446,7.341418693776187,6.623614231785527,11.507094683242464,7.211666789069289,5.555466286349435,13.485209365711121,112.82514926557643,10.2513901982534,210.51992325755901,8.150042034448424,8.89672663479465,12.017484409885405,NaN,7.101759134861883,8.401644216226533,9.758515261670421}	0
3	size	0	{-0.31877547781593407,-0.37136488240082,-0.31877547781593407,4.167750727012834,-0.31877547781593407,-0.31877547781593407,-0.31877547781593407,-0.31877547781593407,-0.37136488240082,-0.37136488240082,-0.31877547781593407,-0.31877547781593407,-0.37136488240082,-0.31877547781593407,0.8229823206438173,-0.31877547781593407,1.9139096048175088,-0.31877547781593407,-0.31877547781593407,-0.31877547781593407,-0.31877547781593407,-0.31877547781593407,-0.31877547781593407,-0.31877547781593407}	0
3	noisiness	0	{0.985775869194295,0.8093097053537742,0.6566796080429976,1.2374840870733943,0.8475719586544875,0.7337582705851161,0.5708016505370961,0.7915018393431121,1.598492126736482,0.8268874539997315,0.9548311268280958,0.6358220639222546,0.971655159860571,1.865442770400699,1.5396643314359992,1.3831269980771561,0.5317750384819994,1.031402617637649,1.0251881185365084,0.8642666530162124,1.3286455549429488,1.1197029316659746,0.5991965992299254,1.0910174664435208}	0
3	strata	0	{1,0,1,0,1,0,1,0,1,0,1,0,0,1,0,0,1,0,1,0,1,1,0,1}	0
3	given_covariates	0	{3,4,3,0,1,0,4,1,4,3,0,4,2,2,2,2,1,0,2,3,3,0,1,1}	0
3	given_history	0	{10.169750130129955,5.909599270164881,11.406689725623394,412.0646363149933,15.647051116490555,9.59787259000751,14.291640039046781,14.891063927785105,8.923681709394796,8.503497968235452,9.738114172805671,9.546247433727144,4.091717803276604,15.146977897812057,114.40821101178378,8.716609496761835,210.5027014586578,7.098687157430045,9.989297500903534,10.967830982366523,10.582797991878127,8.382196261256015,8.204855211116504,12.114278904461903}	0
3	given_history	1	{7.420976615729993,5.174596480315216,9.775518559027768,411.9646341062618,13.963470227806617,10.383472827338212,13.196107089396364,12.579238582161553,6.247946915563074,8.066281946446907,11.565167060055636,9.518457263147015,1.8262738510850303,14.085420823298293,113.33564123617256,8.07855126625894,210.3541726429633,7.984252238890782,8.400751227722555,9.894622447209152,13.147023978311664,6.675986883924384,8.115114074015771,10.167386172691264}	0
3	given_history	2	{7.951525150945219,3.750256051800079,9.193637596872502,408.3746258818222,13.714499229944634,9.21879852378456,12.236995352127892,13.033455785999589,5.546855600496576,6.29568908761507,9.759645078965143,7.810502207878204,1.8095952719887867,9.732439733756943,111.81112132480095,8.951485375525747,207.57182469702272,7.182154874634474,7.021025814801083,11.131244434940967,11.257892548920877,7.261608688495947,7.617847775377357,9.097353623008388}	0
3	given_history	3	{9.09993935906794,4.376687551250211,8.301828857581505,410.9693890617608,12.83735490792443,8.135874459756298,11.575236742098593,12.220760118955287,3.7949373409280254,6.456446448422476,10.27233948594785,6.885737680134912,3.481133252547599,13.148201232332728,108.79603269442478,7.704815824887522,209.07708209404967,6.16559109514502,9.551752659882563,11.067535137503528,9.753603772007487,6.842637521073146,8.213286810514337,10.845504176026008}	0
3	given_history	4	{8.385890749350276,2.6982045312901746,8.579294359405173,411.2653402613951,13.962025775355823,8.054451886446335,12.725179257574247,12.031532541207659,7.393348827550604,7.419535405225097,10.551357812840292,6.59404634077266,2.7029125844832924,12.72313707196903,111.5155710999224,6.017597278944374,209.575823279281,8.285573923057184,9.045059156520294,9.818232075660838,9.778144533090305,8.411796663388564,7.2990105796950315,8.383602868300494}	0
3	given_history	5	{10.924266334157668,5.340183325078935,11.1653069656974,411.37869718745065,13.247022730990185,10.136307228139017,13.759852636926414,14.390648049773446,7.341418693776187,6.623614231785527,11.507094683242464,7.211666789069289,5.555466286349435,13.485209365711121,112.82514926557643,10.2513901982534,210.51992325755901,8.150042034448424,8.89672663479465,12.017484409885405,NaN,7.101759134861883,8.401644216226533,9.758515261670421}	0
4	given_history	0	{430,300,414,570,214,372,622,809,287,509,451,300}	0
4	given_history	1	{385,296,421,594,212,358,687,773,271,493,440,291}	0
4	given_history	2	{404,299,439,578,202,369,649,770,277,500,452,299}	0
4	given_history	3	{389,285,407,540,222,343,610,738,329,500,414,294}	0
4	given_history	4	{434,295,450,534,220,363,659,789,335,470,436,278}	0
4	given_history	5	{409,298,410,584,216,367,630,775,335,482,433,255}	0
4	given_history	6	{422,289,450,520,241,382,669,787,274,473,437,269}	0
4	given_history	7	{395,264,458,557,196,371,641,740,329,496,437,263}	0
4	given_history	8	{412,328,447,574,234,374,596,773,306,452,400,288}	0
4	given_history	9	{405,318,396,536,198,418,648,809,315,504,427,283}	0
4	given_history	10	{397,298,435,575,226,390,639,784,317,479,425,296}	0
4	given_history	11	{417,312,415,611,198,376,621,738,306,515,466,285}	0
4	given_history	0	{42,38,42,60,23,35,71,69,28,56,47,29}	1
4	given_history	1	{37,37,33,45,22,34,85,84,24,45,46,28}	1
4	given_history	2	{38,34,53,58,22,36,60,94,38,44,59,24}	1
4	given_history	3	{42,27,26,56,22,32,55,77,40,47,44,23}	1
4	given_history	4	{40,35,43,59,17,36,63,82,26,39,39,28}	1
4	given_history	5	{42,29,37,69,19,44,75,69,27,50,42,26}	1
4	given_history	6	{50,23,38,56,24,46,65,88,41,40,42,27}	1
4	given_history	7	{35,31,51,46,19,41,70,79,24,42,56,28}	1
4	given_history	8	{44,38,43,76,20,33,53,76,29,52,44,35}	1
4	given_history	9	{27,29,33,39,24,50,61,80,38,48,35,28}	1
4	given_history	10	{43,31,50,67,22,30,64,76,24,41,38,28}	1
4	given_history	11	{40,31,42,75,24,39,52,63,30,39,44,25}	1
5	history_covariates	0	{-0.8346824222385689,0.9956346179992566,0.2995626282912821,0.47390968178660586,0.860168033304819,-1.2122546112741461,-1.4043672464118229,0.985765205923564,-1.342967703565873,-0.23056761516209806,1.4097994313469815}	0
5	history_covariates	1	{-1.1712184020663927,1.0780002101007184,0.27885218570958464,0.06301220117126582,0.9303114377248735,-1.1744189678850996,-1.2219825394868604,0.971405933298685,-0.9672616307532652,-0.40111527509470174,1.6144148472811926}	0
5	history_covariates	2	{0.4409098749387427,-0.6295815716610031,1.3593514144959695,-0.4284860477200541,-1.538969363150176,-1.431482660841648,1.511376924779792,0.1697064323434508,1.0783160316577571,-0.6799002840962353,0.14875924925340403}	0
5	history_covariates	3	{-0.3982129244972482,-0.6939397953331188,0.04298577710782913,2.6301734113930726,0.505721743477321,-0.47340098910364026,0.718018810547385,-1.3605921956082045,0.00035914813438085426,-0.2385153852112418,-0.7325976009065348}	0
5	history_covariates	4	{-0.463228064600162,0.8712676534329374,0.3667428451883778,0.7035722215030863,0.9533471871714598,-0.47162246131076,-1.6806894942525057,0.6606453491294985,-1.6813266656013832,-0.6047296859054927,1.3460211152449433}	0
5	size	0	{-0.8346824222385689,0.9906999119614103,0.2995626282912821,0.47390968178660586,0.860168033304819,-1.2122546112741461,-1.4043672464118229,0.9906999119614103,-1.342967703565873,-0.23056761516209806,1.4097994313469815}	0
5	members	0	{2,2,2,2,2,2,2,2,2,2,2}	0
5	given_history	0	{8.382196261256015,8.204855211116504,14.291640039046781,9.59787259000751,9.989297500903534,10.967830982366523,15.146977897812057,8.503497968235452,10.50270145865782,14.408211011783777,8.923681709394796,7.098687157430045,12.114278904461903,4.091717803276604,15.647051116490555,8.716609496761835,10.169750130129955,5.909599270164881,11.406689725623394,9.546247433727144,9.738114172805671,14.891063927785105,12.064636314993319,10.582797991878127}	0
5	given_history	1	{6.675986883924384,8.115114074015771,13.196107089396364,10.383472827338212,8.400751227722555,9.894622447209152,14.085420823298293,8.066281946446907,10.354172642963304,13.33564123617256,6.247946915563074,7.984252238890782,10.167386172691264,1.8262738510850303,13.963470227806617,8.07855126625894,7.420976615729993,5.174596480315216,9.775518559027768,9.518457263147015,11.565167060055636,12.579238582161553,11.964634106261816,13.147023978311664}	0
5	given_history	2	{7.261608688495947,7.617847775377357,12.236995352127892,9.21879852378456,7.021025814801083,11.131244434940967,9.732439733756943,6.29568908761507,7.5718246970227305,11.811121324800952,5.546855600496576,7.182154874634474,9.097353623008388,1.8095952719887867,13.714499229944634,8.951485375525747,7.951525150945219,3.750256051800079,9.193637596872502,7.810502207878204,9.759645078965143,13.033455785999589,8.37462588182225,11.257892548920877}	0
5	given_history	3	{6.842637521073146,8.213286810514337,11.575236742098593,8.135874459756298,9.551752659882563,11.067535137503528,13.148201232332728,6.456446448422476,9.077082094049683,8.796032694424776,3.7949373409280254,6.16559109514502,10.845504176026008,3.481133252547599,12.83735490792443,7.704815824887522,9.09993935906794,4.376687551250211,8.301828857581505,6.885737680134912,10.27233948594785,12.220760118955287,10.969389061760822,9.753603772007487}	0
5	given_history	4	{8.411796663388564,7.2990105796950315,12.725179257574247,8.054451886446335,9.045059156520294,9.818232075660838,12.72313707196903,7.419535405225097,9.575823279280984,11.515571099922393,7.393348827550604,8.285573923057184,8.383602868300494,2.7029125844832924,13.962025775355823,6.017597278944374,8.385890749350276,2.6982045312901746,8.579294359405173,6.59404634077266,10.551357812840292,12.031532541207659,11.265340261395146,9.778144533090305}	0
5	given_history	5	{7.101759134861883,8.401644216226533,13.759852636926414,10.136307228139017,8.89672663479465,12.017484409885405,13.485209365711121,6.623614231785527,10.519923257559011,12.825149265576428,7.341418693776187,8.150042034448424,9.758515261670421,5.555466286349435,13.247022730990185,10.2513901982534,10.924266334157668,5.340183325078935,11.1653069656974,7.211666789069289,11.507094683242464,14.390648049773446,11.378697187450657,10.305712902990901}	0
6	given_history	0	{430,300,414,570,214,372,622,809,287,509,451,300}	0
6	given_history	1	{385,296,421,594,212,358,687,773,271,493,440,291}	0
6	given_history	2	{404,299,439,578,202,369,649,770,277,500,452,299}	0
6	given_history	3	{389,285,407,540,222,343,610,738,329,500,414,294}	0
6	given_history	4	{434,295,450,534,220,363,659,789,335,470,436,278}	0
6	given_history	5	{409,298,410,584,216,367,630,775,335,482,433,255}	0
6	given_history	6	{422,289,450,520,241,382,669,787,274,473,437,269}	0
6	given_history	7	{395,264,458,557,196,371,641,740,329,496,437,263}	0
6	given_history	8	{412,328,447,574,234,374,596,773,306,452,400,288}	0
6	given_history	9	{405,318,396,536,198,418,648,809,315,504,427,283}	0
6	given_history	10	{397,298,435,575,226,390,639,784,317,479,425,296}	0
6	given_history	11	{417,312,415,611,198,376,621,738,306,515,466,285}	0
6	given_history	0	{42,38,42,60,23,35,71,69,28,56,47,29}	1
6	given_history	1	{37,37,33,45,22,34,85,84,24,45,46,28}	1
6	given_history	2	{38,34,53,58,22,36,60,94,38,44,59,24}	1
6	given_history	3	{42,27,26,56,22,32,55,77,40,47,44,23}	1
6	given_history	4	{40,35,43,59,17,36,63,82,26,39,39,28}	1
6	given_history	5	{42,29,37,69,19,44,75,69,27,50,42,26}	1
6	given_history	6	{50,23,38,56,24,46,65,88,41,40,42,27}	1
6	given_history	7	{35,31,51,46,19,41,70,79,24,42,56,28}	1
6	given_history	8	{44,38,43,76,20,33,53,76,29,52,44,35}	1
6	given_history	9	{27,29,33,39,24,50,61,80,38,48,35,28}	1
6	given_history	10	{43,31,50,67,22,30,64,76,24,41,38,28}	1
6	given_history	11	{40,31,42,75,24,39,52,63,30,39,44,25}	1
8	given_history	0	{386,308,474,585,213,392,680,794,328,516,451,267}	0
8	given_history	1	{438,297,425,550,175,400,647,794,284,440,440,292}	0
8	given_history	2	{389,302,446,534,243,365,645,757,317,508,452,287}	0
8	given_history	3	{427,268,416,547,230,372,615,771,301,479,414,268}	0
8	given_history	4	{388,289,416,559,208,358,662,760,309,490,436,311}	0
8	given_history	5	{409,303,386,566,228,369,649,788,289,493,433,286}	0
8	given_history	6	{390,305,407,570,229,343,659,733,307,480,437,260}	0
8	given_history	7	{411,291,465,594,221,363,617,800,297,445,437,292}	0
8	given_history	8	{370,278,448,578,228,367,647,768,315,458,400,273}	0
8	given_history	9	{429,303,414,540,224,382,680,813,310,500,427,299}	0
8	given_history	10	{396,294,421,534,209,371,657,803,353,501,425,280}	0
8	given_history	11	{400,292,439,584,190,374,615,751,306,489,466,251}	0
8	given_history	0	{44,26,55,53,24,44,70,81,39,41,39,29}	1
8	given_history	1	{52,31,46,53,20,26,69,99,40,53,59,28}	1
8	given_history	2	{36,30,38,59,25,38,59,83,26,34,41,35}	1
8	given_history	3	{38,31,50,52,19,39,54,70,24,46,36,32}	1
8	given_history	4	{39,34,31,59,19,32,61,76,28,44,32,28}	1
8	given_history	5	{45,30,40,51,20,41,71,76,25,40,40,28}	1
8	given_history	6	{43,33,43,53,32,36,68,86,39,54,37,23}	1
8	given_history	7	{51,24,53,65,24,38,52,75,37,43,44,29}	1
8	given_history	8	{37,25,43,59,29,48,56,81,39,38,43,33}	1
8	given_history	9	{49,31,47,50,20,41,74,87,33,57,28,25}	1
8	given_history	10	{41,35,45,52,20,34,63,78,42,51,44,28}	1
8	given_history	11	{37,27,45,56,20,36,58,80,29,50,51,26}	1
9	given_history	0	{386,308,474,585,213,392,680,794,328,516,451,267}	0
9	given_history	1	{438,297,425,550,175,400,647,794,284,440,440,292}	0
9	given_history	2	{389,302,446,534,243,365,645,757,317,508,452,287}	0
9	given_history	3	{427,268,416,547,230,372,615,771,301,479,414,268}	0
9	given_history	4	{388,289,416,559,208,358,662,760,309,490,436,311}	0
9	given_history	5	{409,303,386,566,228,369,649,788,289,493,433,286}	0
9	given_history	6	{390,305,407,570,229,343,659,733,307,480,437,260}	0
9	given_history	7	{411,291,465,594,221,363,617,800,297,445,437,292}	0
9	given_history	8	{370,278,448,578,228,367,647,768,315,458,400,273}	0
9	given_history	9	{429,303,414,540,224,382,680,813,310,500,427,299}	0
9	given_history	10	{396,294,421,534,209,371,657,803,353,501,425,280}	0
9	given_history	11	{400,292,439,584,190,374,615,751,306,489,466,251}	0
9	given_history	0	{44,26,55,53,24,44,70,81,39,41,39,29}	1
9	given_history	1	{52,31,46,53,20,26,69,99,40,53,59,28}	1
9	given_history	2	{36,30,38,59,25,38,59,83,26,34,41,35}	1
9	given_history	3	{38,31,50,52,19,39,54,70,24,46,36,32}	1
9	given_history	4	{39,34,31,59,19,32,61,76,28,44,32,28}	1
9	given_history	5	{45,30,40,51,20,41,71,76,25,40,40,28}	1
9	given_history	6	{43,33,43,53,32,36,68,86,39,54,37,23}	1
9	given_history	7	{51,24,53,65,24,38,52,75,37,43,44,29}	1
9	given_history	8	{37,25,43,59,29,48,56,81,39,38,43,33}	1
9	given_history	9	{49,31,47,50,20,41,74,87,33,57,28,25}	1
9	given_history	10	{41,35,45,52,20,34,63,78,42,51,44,28}	1
9	given_history	11	{37,27,45,56,20,36,58,80,29,50,51,26}	1
10	given_history	0	{386,308,474,585,213,392,680,794,328,516,451,267}	0
10	given_history	1	{438,297,425,550,175,400,647,794,284,440,440,292}	0
10	given_history	2	{389,302,446,534,243,365,645,757,317,508,452,287}	0
10	given_history	3	{427,268,416,547,230,372,615,771,301,479,414,268}	0
10	given_history	4	{388,289,416,559,208,358,662,760,309,490,436,311}	0
10	given_history	5	{409,303,386,566,228,369,649,788,289,493,433,286}	0
10	given_history	6	{390,305,407,570,229,343,659,733,307,480,437,260}	0
10	given_history	7	{411,291,465,594,221,363,617,800,297,445,437,292}	0
10	given_history	8	{370,278,448,578,228,367,647,768,315,458,400,273}	0
10	given_history	9	{429,303,414,540,224,382,680,813,310,500,427,299}	0
10	given_history	10	{396,294,421,534,209,371,657,803,353,501,425,280}	0
10	given_history	11	{400,292,439,584,190,374,615,751,306,489,466,251}	0
10	given_history	0	{44,26,55,53,24,44,70,81,39,41,39,29}	1
10	given_history	1	{52,31,46,53,20,26,69,99,40,53,59,28}	1
10	given_history	2	{36,30,38,59,25,38,59,83,26,34,41,35}	1
10	given_history	3	{38,31,50,52,19,39,54,70,24,46,36,32}	1
10	given_history	4	{39,34,31,59,19,32,61,76,28,44,32,28}	1
10	given_history	5	{45,30,40,51,20,41,71,76,25,40,40,28}	1
10	given_history	6	{43,33,43,53,32,36,68,86,39,54,37,23}	1
10	given_history	7	{51,24,53,65,24,38,52,75,37,43,44,29}	1
10	given_history	8	{37,25,43,59,29,48,56,81,39,38,43,33}	1
10	given_history	9	{49,31,47,50,20,41,74,87,33,57,28,25}	1
10	given_history	10	{41,35,45,52,20,34,63,78,42,51,44,28}	1
10	given_history	11	{37,27,45,56,20,36,58,80,29,50,51,26}	1
11	given_history	0	{314,426,188,437,227,322,478,481,367,272,779,364,409,262,360,688,402,555,397,430,125,812,319,314,328,396,603,510,526,451,305,617,277,300,232,508,733,308,470,453}	0
11	given_history	1	{263,477,242,419,240,346,441,456,373,280,788,393,428,298,381,684,373,564,371,431,137,886,326,292,296,374,624,535,543,439,330,627,273,314,203,484,786,270,440,518}	0
11	given_history	2	{306,421,217,420,266,379,458,496,380,294,776,325,423,261,333,678,361,630,358,419,138,807,311,238,298,386,615,600,540,422,317,611,248,302,226,433,755,262,482,496}	0
11	given_history	3	{265,400,228,380,269,374,460,485,371,262,774,344,384,291,362,678,371,582,363,408,105,836,311,305,325,375,664,581,551,435,323,634,260,299,196,458,797,270,477,499}	0
11	given_history	4	{297,381,210,404,246,357,445,494,358,307,771,386,423,271,368,628,381,607,377,391,118,799,289,291,311,361,652,543,513,467,322,640,233,274,213,499,766,292,472,510}	0
11	given_history	5	{265,388,212,381,239,344,451,457,394,291,777,384,444,281,357,645,387,608,358,445,160,863,304,281,307,383,644,550,500,453,299,622,252,270,225,504,717,279,504,503}	0
11	given_history	6	{282,449,203,416,231,335,413,483,362,285,751,347,436,260,355,673,390,566,349,454,135,821,329,289,300,368,664,571,546,485,308,584,236,294,207,476,774,278,468,491}	0
11	given_history	7	{266,455,194,421,237,371,458,512,382,262,748,376,424,271,362,681,410,590,388,416,110,845,307,292,326,371,648,535,516,415,301,606,259,310,205,464,764,260,425,483}	0
11	given_history	8	{284,456,210,384,245,338,457,492,379,285,819,360,394,273,384,657,396,596,369,423,121,799,302,268,336,412,655,583,513,439,319,652,256,287,191,489,745,277,435,508}	0
11	given_history	9	{249,384,217,418,259,334,440,456,389,269,736,371,417,274,338,615,366,596,384,409,118,878,324,292,341,337,606,538,510,429,284,617,245,278,227,479,779,274,487,514}	0
11	given_history	10	{299,448,222,383,259,347,430,470,377,288,758,347,412,281,340,624,360,576,377,420,155,824,291,293,317,379,636,583,514,404,326,676,262,278,205,496,721,286,470,461}	0
11	given_history	11	{271,421,228,424,223,333,434,525,333,306,823,400,409,265,345,677,402,559,388,393,150,829,313,276,315,401,657,562,509,431,306,646,282,324,208,431,769,276,514,468}	0
\.


--
-- Data for Name: units; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.units (experiment_id, "position", id, stratum, role, cluster, place) FROM stdin;
1	0	u011	\N	\N	\N	\N
1	1	u010	\N	\N	\N	\N
1	2	u003	\N	\N	\N	\N
1	3	u002	\N	\N	\N	\N
1	4	u009	\N	\N	\N	\N
1	5	u001	\N	\N	\N	\N
1	6	u007	\N	\N	\N	\N
1	7	u006	\N	\N	\N	\N
1	8	u004	\N	\N	\N	\N
1	9	u005	\N	\N	\N	\N
1	10	u000	\N	\N	\N	\N
1	11	u008	\N	\N	\N	\N
2	0	u001	\N	\N	\N	\N
2	1	u009	\N	\N	\N	\N
2	2	u008	\N	\N	\N	\N
2	3	u000	\N	\N	\N	\N
2	4	u004	\N	\N	\N	\N
2	5	u011	\N	\N	\N	\N
2	6	u003	\N	\N	\N	\N
2	7	u010	\N	\N	\N	\N
2	8	u002	\N	\N	\N	\N
2	9	u007	\N	\N	\N	\N
2	10	u006	\N	\N	\N	\N
2	11	u005	\N	\N	\N	\N
3	0	u013	a/b	\N	\N	\N
3	1	u014	Zürich	\N	\N	\N
3	2	u003	a/b	\N	\N	\N
3	3	u000	Zürich	\N	\N	\N
3	4	u021	a/b	\N	\N	\N
3	5	u020	Zürich	\N	\N	\N
3	6	u019	a/b	\N	\N	\N
3	7	u006	Zürich	\N	\N	\N
3	8	u009	a/b	\N	\N	\N
3	9	u008	Zürich	\N	\N	\N
3	10	u005	a/b	\N	\N	\N
3	11	u004	Zürich	\N	\N	\N
3	12	u012	Zürich	\N	\N	\N
3	13	u007	a/b	\N	\N	\N
3	14	u002	Zürich	\N	\N	\N
3	15	u022	Zürich	\N	\N	\N
3	16	u001	a/b	\N	\N	\N
3	17	u010	Zürich	\N	\N	\N
3	18	u017	a/b	\N	\N	\N
3	19	u018	Zürich	\N	\N	\N
3	20	u023	a/b	\N	\N	\N
3	21	u015	a/b	\N	\N	\N
3	22	u016	Zürich	\N	\N	\N
3	23	u011	a/b	\N	\N	\N
4	0	u011	\N	\N	\N	\N
4	1	u010	\N	\N	\N	\N
4	2	u003	\N	\N	\N	\N
4	3	u002	\N	\N	\N	\N
4	4	u009	\N	\N	\N	\N
4	5	u001	\N	\N	\N	\N
4	6	u007	\N	\N	\N	\N
4	7	u006	\N	\N	\N	\N
4	8	u004	\N	\N	\N	\N
4	9	u005	\N	\N	\N	\N
4	10	u000	\N	\N	\N	\N
4	11	u008	\N	\N	\N	\N
5	0	u015	\N	\N	c8	0
5	1	u016	\N	\N	c8	0
5	2	u019	\N	\N	c10	1
5	3	u020	\N	\N	c10	1
5	4	u017	\N	\N	c9	2
5	5	u018	\N	\N	c9	2
5	6	u007	\N	\N	c4	3
5	7	u008	\N	\N	c4	3
5	8	u001	\N	\N	c1	4
5	9	u002	\N	\N	c1	4
5	10	u009	\N	\N	c5	5
5	11	u010	\N	\N	c5	5
5	12	u011	\N	\N	c6	6
5	13	u012	\N	\N	c6	6
5	14	u021	\N	\N	c11	7
5	15	u022	\N	\N	c11	7
5	16	u013	\N	\N	c7	8
5	17	u014	\N	\N	c7	8
5	18	u003	\N	\N	c2	9
5	19	u004	\N	\N	c2	9
5	20	u005	\N	\N	c3	10
5	21	u006	\N	\N	c3	10
5	22	u000	\N	pilot	c0	\N
5	23	u023	\N	control_only	c12	\N
6	0	u011	\N	\N	\N	\N
6	1	u010	\N	\N	\N	\N
6	2	u003	\N	\N	\N	\N
6	3	u002	\N	\N	\N	\N
6	4	u009	\N	\N	\N	\N
6	5	u001	\N	\N	\N	\N
6	6	u007	\N	\N	\N	\N
6	7	u006	\N	\N	\N	\N
6	8	u004	\N	\N	\N	\N
6	9	u005	\N	\N	\N	\N
6	10	u000	\N	\N	\N	\N
6	11	u008	\N	\N	\N	\N
8	0	u011	\N	\N	\N	\N
8	1	u010	\N	\N	\N	\N
8	2	u003	\N	\N	\N	\N
8	3	u002	\N	\N	\N	\N
8	4	u009	\N	\N	\N	\N
8	5	u001	\N	\N	\N	\N
8	6	u007	\N	\N	\N	\N
8	7	u006	\N	\N	\N	\N
8	8	u004	\N	\N	\N	\N
8	9	u005	\N	\N	\N	\N
8	10	u000	\N	\N	\N	\N
8	11	u008	\N	\N	\N	\N
9	0	u011	\N	\N	\N	\N
9	1	u010	\N	\N	\N	\N
9	2	u003	\N	\N	\N	\N
9	3	u002	\N	\N	\N	\N
9	4	u009	\N	\N	\N	\N
9	5	u001	\N	\N	\N	\N
9	6	u007	\N	\N	\N	\N
9	7	u006	\N	\N	\N	\N
9	8	u004	\N	\N	\N	\N
9	9	u005	\N	\N	\N	\N
9	10	u000	\N	\N	\N	\N
9	11	u008	\N	\N	\N	\N
10	0	u011	\N	\N	\N	\N
10	1	u010	\N	\N	\N	\N
10	2	u003	\N	\N	\N	\N
10	3	u002	\N	\N	\N	\N
10	4	u009	\N	\N	\N	\N
10	5	u001	\N	\N	\N	\N
10	6	u007	\N	\N	\N	\N
10	7	u006	\N	\N	\N	\N
10	8	u004	\N	\N	\N	\N
10	9	u005	\N	\N	\N	\N
10	10	u000	\N	\N	\N	\N
10	11	u008	\N	\N	\N	\N
11	0	u008	\N	\N	\N	\N
11	1	u003	\N	\N	\N	\N
11	2	u009	\N	\N	\N	\N
11	3	u011	\N	\N	\N	\N
11	4	u030	\N	\N	\N	\N
11	5	u017	\N	\N	\N	\N
11	6	u029	\N	\N	\N	\N
11	7	u005	\N	\N	\N	\N
11	8	u013	\N	\N	\N	\N
11	9	u036	\N	\N	\N	\N
11	10	u021	\N	\N	\N	\N
11	11	u020	\N	\N	\N	\N
11	12	u025	\N	\N	\N	\N
11	13	u015	\N	\N	\N	\N
11	14	u031	\N	\N	\N	\N
11	15	u019	\N	\N	\N	\N
11	16	u001	\N	\N	\N	\N
11	17	u038	\N	\N	\N	\N
11	18	u037	\N	\N	\N	\N
11	19	u000	\N	\N	\N	\N
11	20	u012	\N	\N	\N	\N
11	21	u039	\N	\N	\N	\N
11	22	u016	\N	\N	\N	\N
11	23	u022	\N	\N	\N	\N
11	24	u028	\N	\N	\N	\N
11	25	u032	\N	\N	\N	\N
11	26	u007	\N	\N	\N	\N
11	27	u002	\N	\N	\N	\N
11	28	u033	\N	\N	\N	\N
11	29	u034	\N	\N	\N	\N
11	30	u004	\N	\N	\N	\N
11	31	u024	\N	\N	\N	\N
11	32	u027	\N	\N	\N	\N
11	33	u010	\N	\N	\N	\N
11	34	u014	\N	\N	\N	\N
11	35	u023	\N	\N	\N	\N
11	36	u006	\N	\N	\N	\N
11	37	u026	\N	\N	\N	\N
11	38	u035	\N	\N	\N	\N
11	39	u018	\N	\N	\N	\N
\.


--
-- Data for Name: withdrawals; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.withdrawals (experiment_id, "position", from_period, last_assigned) FROM stdin;
1	5	3	3
2	0	3	3
3	16	3	4
4	5	3	0
5	8	3	3
6	5	3	3
\.


--
-- Name: events_id_seq; Type: SEQUENCE SET; Schema: pgae; Owner: -
--

SELECT pg_catalog.setval('pgae.events_id_seq', 114, true);


--
-- Name: experiments_id_seq; Type: SEQUENCE SET; Schema: pgae; Owner: -
--

SELECT pg_catalog.setval('pgae.experiments_id_seq', 11, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: pgae; Owner: -
--

SELECT pg_catalog.setval('pgae.outbox_id_seq', 1, false);


--
-- Name: alembic_version alembic_version_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.alembic_version
    ADD CONSTRAINT alembic_version_pkey PRIMARY KEY (version_num);


--
-- Name: applied_version applied_version_pkc; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.applied_version
    ADD CONSTRAINT applied_version_pkc PRIMARY KEY (version_num);


--
-- Name: assigned_runs assigned_runs_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.assigned_runs
    ADD CONSTRAINT assigned_runs_pkey PRIMARY KEY (experiment_id, period, first_position);


--
-- Name: closed_outcomes closed_outcomes_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.closed_outcomes
    ADD CONSTRAINT closed_outcomes_pkey PRIMARY KEY (experiment_id, period, metric);


--
-- Name: closed_periods closed_periods_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.closed_periods
    ADD CONSTRAINT closed_periods_pkey PRIMARY KEY (experiment_id, period);


--
-- Name: decided_periods decided_periods_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.decided_periods
    ADD CONSTRAINT decided_periods_pkey PRIMARY KEY (experiment_id, period);


--
-- Name: deleted_events deleted_events_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.deleted_events
    ADD CONSTRAINT deleted_events_pkey PRIMARY KEY (key, id);


--
-- Name: ended_sessions ended_sessions_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.ended_sessions
    ADD CONSTRAINT ended_sessions_pkey PRIMARY KEY (digest);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (experiment_id, id);


--
-- Name: experiments experiments_key_key; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.experiments
    ADD CONSTRAINT experiments_key_key UNIQUE (key);


--
-- Name: experiments experiments_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.experiments
    ADD CONSTRAINT experiments_pkey PRIMARY KEY (id);


--
-- Name: launches launches_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.launches
    ADD CONSTRAINT launches_pkey PRIMARY KEY (experiment_id, "position");


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (key, id);


--
-- Name: overlapping overlapping_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.overlapping
    ADD CONSTRAINT overlapping_pkey PRIMARY KEY (experiment_id, other_id);


--
-- Name: pending_blocks pending_blocks_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.pending_blocks
    ADD CONSTRAINT pending_blocks_pkey PRIMARY KEY (experiment_id, metric, block);


--
-- Name: receiver_rests receiver_rests_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.receiver_rests
    ADD CONSTRAINT receiver_rests_pkey PRIMARY KEY (receiver);


--
-- Name: results results_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.results
    ADD CONSTRAINT results_pkey PRIMARY KEY (experiment_id, revision);


--
-- Name: set_aside set_aside_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (id);


--
-- Name: unit_traits unit_traits_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.unit_traits
    ADD CONSTRAINT unit_traits_pkey PRIMARY KEY (experiment_id, metric, kind, number);


--
-- Name: units units_experiment_id_id_key; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.units
    ADD CONSTRAINT units_experiment_id_id_key UNIQUE (experiment_id, id);


--
-- Name: units units_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.units
    ADD CONSTRAINT units_pkey PRIMARY KEY (experiment_id, "position");


--
-- Name: withdrawals withdrawals_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.withdrawals
    ADD CONSTRAINT withdrawals_pkey PRIMARY KEY (experiment_id, "position");


--
-- Name: experiments_to_remind; Type: INDEX; Schema: pgae; Owner: -
--

CREATE INDEX experiments_to_remind ON pgae.experiments USING btree (remind_at) WHERE (remind_at IS NOT NULL);


--
-- Name: standing_runs; Type: INDEX; Schema: pgae; Owner: -
--

CREATE UNIQUE INDEX standing_runs ON pgae.assigned_runs USING btree (experiment_id, first_position) WHERE (NOT cancelled);


--
-- Name: assigned_runs cancelled_for_good; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER cancelled_for_good BEFORE UPDATE ON pgae.assigned_runs FOR EACH ROW WHEN ((old.cancelled AND (NOT new.cancelled))) EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: experiments converting; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER converting BEFORE UPDATE ON pgae.experiments FOR EACH ROW WHEN ((COALESCE(current_setting('pgae.format'::text, true), ''::text) = ''::text)) EXECUTE FUNCTION pgae.convert_format_3();


--
-- Name: experiments defined; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER defined BEFORE UPDATE OF id, key, token, fingerprint, settings, threshold, unit_count, adaptive_size, benchmark, prior, created_at ON pgae.experiments FOR EACH ROW EXECUTE FUNCTION pgae.refuse_redefinition();


--
-- Name: assigned_runs final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE OF experiment_id, first_position, last_position, period ON pgae.assigned_runs FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: closed_outcomes final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE OF experiment_id, period, metric ON pgae.closed_outcomes FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: closed_periods final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE ON pgae.closed_periods FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: decided_periods final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE ON pgae.decided_periods FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: events final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE ON pgae.events FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: results final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE ON pgae.results FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: unit_traits final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE ON pgae.unit_traits FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: units final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE ON pgae.units FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: withdrawals final; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER final BEFORE UPDATE ON pgae.withdrawals FOR EACH ROW EXECUTE FUNCTION pgae.refuse_change();


--
-- Name: experiments forward; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER forward BEFORE UPDATE ON pgae.experiments FOR EACH ROW WHEN (((new.closed_periods < old.closed_periods) OR (new.decided_periods < old.decided_periods) OR (new.withdrawn_count < old.withdrawn_count) OR ((old.stop_reason IS NOT NULL) AND (new.stop_reason IS DISTINCT FROM old.stop_reason)) OR ((old.stop_cause IS NOT NULL) AND (new.stop_cause IS DISTINCT FROM old.stop_cause)))) EXECUTE FUNCTION pgae.refuse_redefinition();


--
-- Name: decided_periods irreversible; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER irreversible BEFORE INSERT ON pgae.decided_periods FOR EACH ROW EXECUTE FUNCTION pgae.refuse_return_to_control();


--
-- Name: experiments keeping_about; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER keeping_about BEFORE UPDATE OF about ON pgae.experiments FOR EACH ROW EXECUTE FUNCTION pgae.keep_about();


--
-- Name: experiments keeping_notes; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER keeping_notes BEFORE UPDATE OF notes ON pgae.experiments FOR EACH ROW EXECUTE FUNCTION pgae.keep_notes();


--
-- Name: assigned_runs kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.assigned_runs FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: closed_outcomes kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.closed_outcomes FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: closed_periods kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.closed_periods FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: decided_periods kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.decided_periods FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: events kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.events FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: launches kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.launches FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: results kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.results FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: unit_traits kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.unit_traits FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: units kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.units FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: withdrawals kept; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept BEFORE DELETE ON pgae.withdrawals FOR EACH ROW EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: assigned_runs kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.assigned_runs FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: closed_outcomes kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.closed_outcomes FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: closed_periods kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.closed_periods FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: decided_periods kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.decided_periods FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: events kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.events FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: launches kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.launches FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: results kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.results FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: unit_traits kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.unit_traits FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: units kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.units FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: withdrawals kept_whole; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER kept_whole BEFORE TRUNCATE ON pgae.withdrawals FOR EACH STATEMENT EXECUTE FUNCTION pgae.refuse_removal();


--
-- Name: experiments retiring; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE CONSTRAINT TRIGGER retiring AFTER INSERT OR UPDATE OF settings ON pgae.experiments DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN ((((new.settings ->> 'format'::text))::integer > 3)) EXECUTE FUNCTION pgae.retire_earlier_formats();


--
-- Name: assigned_runs assigned_runs_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.assigned_runs
    ADD CONSTRAINT assigned_runs_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: closed_outcomes closed_outcomes_experiment_id_period_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.closed_outcomes
    ADD CONSTRAINT closed_outcomes_experiment_id_period_fkey FOREIGN KEY (experiment_id, period) REFERENCES pgae.closed_periods(experiment_id, period) ON DELETE CASCADE;


--
-- Name: closed_periods closed_periods_experiment_id_period_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.closed_periods
    ADD CONSTRAINT closed_periods_experiment_id_period_fkey FOREIGN KEY (experiment_id, period) REFERENCES pgae.decided_periods(experiment_id, period) ON DELETE CASCADE;


--
-- Name: decided_periods decided_periods_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.decided_periods
    ADD CONSTRAINT decided_periods_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: events events_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.events
    ADD CONSTRAINT events_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: launches launches_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.launches
    ADD CONSTRAINT launches_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: pending_blocks pending_blocks_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.pending_blocks
    ADD CONSTRAINT pending_blocks_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: results results_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.results
    ADD CONSTRAINT results_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: unit_traits unit_traits_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.unit_traits
    ADD CONSTRAINT unit_traits_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: units units_experiment_id_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.units
    ADD CONSTRAINT units_experiment_id_fkey FOREIGN KEY (experiment_id) REFERENCES pgae.experiments(id) ON DELETE CASCADE;


--
-- Name: withdrawals withdrawals_experiment_id_position_fkey; Type: FK CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.withdrawals
    ADD CONSTRAINT withdrawals_experiment_id_position_fkey FOREIGN KEY (experiment_id, "position") REFERENCES pgae.units(experiment_id, "position") ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--

\unrestrict Aq0AjYuTLVttMFj54StSdQQamco5vakxMuntCU9TsSdwup5Lr8DetXDMlF1gLzM

