--
-- PostgreSQL database dump
--

\restrict cuNiunHqFZKrkGAiULf52RkY00f0srOSBZdLmLxFhS3bhUvNHkHGFXv7qDUaahV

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
    RETURN ARRAY(
        SELECT e.key FROM pgae.overlapping o JOIN pgae.experiments e ON e.id = o.other_id
        WHERE o.experiment_id = own_id ORDER BY e.id
    );
END $$;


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
          AND (p.ntu_treated > NEW.ntu_treated OR p.adaptive_treated > NEW.adaptive_treated)
    ) THEN
        RAISE check_violation USING MESSAGE = 'a treated unit never returns to control';
    END IF;
    RETURN NEW;
END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alembic_version; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.alembic_version (
    version_num character varying(32) NOT NULL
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
    CONSTRAINT decided_periods_adaptive_treated_check CHECK ((adaptive_treated >= 0)),
    CONSTRAINT decided_periods_check CHECK ((treated_count <= (ntu_treated + (2 * adaptive_treated)))),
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
    CONSTRAINT withdrawals_check CHECK ((last_assigned >= from_period)),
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
            WHEN (place.after_ntu < 0) THEN 'ntu'::text
            WHEN (place.after_ntu < e.adaptive_size) THEN 'atu1'::text
            ELSE 'atu2'::text
        END AS partition,
    ( SELECT min(p.period) AS min
           FROM pgae.decided_periods p
          WHERE ((p.experiment_id = e.id) AND (p.period <= COALESCE(w.last_assigned, p.period)) AND
                CASE
                    WHEN (place.after_ntu < 0) THEN (u."position" < p.ntu_treated)
                    ELSE (mod(place.after_ntu, e.adaptive_size) < p.adaptive_treated)
                END)) AS treated_from,
    w.from_period AS withdrawn_from
   FROM (((pgae.experiments e
     JOIN pgae.units u ON ((u.experiment_id = e.id)))
     LEFT JOIN pgae.withdrawals w ON (((w.experiment_id = u.experiment_id) AND (w."position" = u."position"))))
     CROSS JOIN LATERAL ( SELECT ((u."position" - e.unit_count) + (2 * e.adaptive_size)) AS after_ntu) place);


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
    next_attempt_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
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
-- Name: results; Type: TABLE; Schema: pgae; Owner: -
--

CREATE TABLE pgae.results (
    experiment_id bigint NOT NULL,
    revision integer NOT NULL,
    body jsonb NOT NULL,
    CONSTRAINT results_revision_check CHECK ((revision >= 0))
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
0002
\.


--
-- Data for Name: closed_outcomes; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.closed_outcomes (experiment_id, period, metric, by_position, version, missing_count) FROM stdin;
1	1	0	{10.05902943385745,9.458461937586673,12.548342251161577,11.896463240560758,5.429646318230742,11.473336630037185,12.209872345690293,15.74461269407646,8.050016625630871,11.332121108477297,10.629596189739836,8.619839049205536}	c46d2583-d9b2-4bdf-81e7-cef9278385ad	0
1	2	0	{13.555471282322717,9.54363681692503,10.036782750888504,11.793979412999658,5.848016090906749,12.606457096018735,14.152173338539317,15.680607293780852,12.124612702403018,11.052933675942697,11.960549617408665,8.57239435348308}	7c4eebaa-73da-4663-a7ef-43f71a039138	0
1	3	0	{11.346898351285011,8.614831027302916,9.524637666699867,NaN,7.588253057798114,NaN,13.071380175614037,14.627198134749644,8.977069509763968,11.829292654406128,10.463315122842486,5.858624331258993}	63aaa471-dcde-4fac-a04e-5b8a2b21e885	2
2	1	0	{12.473336630037185,5.429646318230742,8.619839049205536,10.629596189739836,8.050016625630871,10.05902943385745,12.548342251161577,9.458461937586673,11.896463240560758,12.209872345690293,15.74461269407646,11.332121108477297}	722fc60a-5e5b-4ece-a11f-3e12fbbf9bb0	0
2	2	0	{13.606457096018735,5.848016090906749,8.57239435348308,11.960549617408665,11.124612702403018,12.555471282322717,10.036782750888504,9.54363681692503,11.793979412999658,14.152173338539317,15.680607293780852,11.052933675942697}	6c93c10c-6ca7-4769-b590-0640819cb283	0
3	1	0	{10.336405097507585,6.549564374502593,9.88624798033319,409.63202811007073,14.278926640598783,9.562163434471094,11.854133764248672,12.333832497704032,6.261052270328285,7.179861223334892,10.769338917896727,7.886056546852798,1.228096750387604,12.202852123585249,111.91561134363327,6.59978792050263,207.40994925983017,6.6836901032519265,7.820820139537713,9.93364099516891,10.168290464316506,7.598296683830408,5.941115501475291,8.64177207774451}	6583eafa-1e98-476e-88b2-b1dbaf6ab4b2	0
3	2	0	{9.982110797506413,5.707419053904627,11.400083596028523,409.854092273872,12.186670249140047,9.291384086914304,13.45504039374645,13.673020122507234,6.04223274320181,7.573546464259558,10.117239838958334,9.17352933893076,3.3960165179360917,13.014824474786774,111.09418533175054,7.915780689964129,209.73280726321534,8.440842768493871,8.312393496895154,11.327008210804244,10.19733834121772,8.446770831592223,7.3306452497902015,10.501139644701318}	d92cfc9c-d3de-425f-be4f-c8398aa1ab8e	0
3	3	0	{9.712184055511841,6.957626383179736,9.40086955028471,411.67598633690267,12.900926586955395,9.873523502142644,15.198068909352827,13.709774045404368,6.961165365771961,6.543849477659311,12.346542177125894,8.0694722779769,2.6701768383359172,13.00143209972563,NaN,10.320013621712592,NaN,7.4943725619150525,5.9558290749609455,9.814706319142386,10.130431235078062,6.976285634040098,10.963805599789543,9.301217729823207}	2064f0de-c065-4959-a5c8-253a7b97c2bf	2
4	1	0	{477.40000000000003,280,425,554,234.3,370,653,757,305.8,507,430,290}	74266ea8-fb27-4537-9fe2-ca59cbc92ac8	0
4	1	1	{43,33,43,64,18,40,53,73,40,56,34,26}	83ba4ad0-e8fe-4134-b0ea-31857cdf02b0	0
4	2	0	{460.90000000000003,290,401,579,218.9,347,599,826,317.90000000000003,466,431,257}	8036e9e6-f493-429f-8bb2-d42cb2054150	0
4	2	1	{35,28,39,54,27,41,64,82,18,41,42,26}	faa4389d-d4b7-41a5-ad08-5471a1733fe7	0
4	3	0	{457.6,322.3,423,NaN,236.50000000000003,NaN,644,769,355.3,484,419,277}	efc8ff8a-f177-45c3-a006-78067d60236d	2
4	3	1	{43,27,42,NaN,16,NaN,62,78,25,48,46,32}	15f7ade7-c528-453d-a009-07c641c694a8	2
2	3	0	{NaN,7.588253057798114,6.858624331258993,11.463315122842486,7.977069509763967,10.346898351285011,9.524637666699867,8.614831027302916,9.5,13.071380175614037,14.627198134749644,11.829292654406128}	9e516cc5-ef02-4d48-9d18-e3ff86594e4f	1
6	1	0	{451.00000000000006,280,407,520,222.20000000000002,418,632,773,315.70000000000005,437,430,285}	e3e5df8e-a797-40a0-a113-441e10fd798a	0
6	1	1	{39,29,42,46,18,54,61,76,27,42,40,32}	ecc1cb0c-8862-49bb-88bd-f0013f7932a1	0
6	2	0	{457.6,334.40000000000003,450,557,216.70000000000002,390,696,759,298.1,472,431,279}	474a6277-1d9f-4772-a685-f61444196f6c	0
6	2	1	{41,26,50,52,19,51,56,76,31,45,38,36}	b31aa685-6111-4c7c-b8a4-a3deb498c226	0
6	3	0	{453.20000000000005,332.20000000000005,410,574,247.50000000000003,413.6,643,766,304.70000000000005,525.8000000000001,419,267}	c0a1d39a-da2b-409d-a17a-b991cdbdab23	0
6	3	1	{33,27,44,57,24,43,51,67,27,48,47,27}	394898e1-ca3d-4b20-8870-2f4804067504	0
6	4	0	{457.6,326.70000000000005,495.00000000000006,536,239.8,407.00000000000006,614,762,361.90000000000003,559.9000000000001,408,288}	6220dd6c-f03d-4780-a1fb-72a51f41b2d1	0
6	4	1	{45,28,46,62,14,41,63,71,31,59,40,36}	7643be75-cf62-4fee-9d91-a25b85aee10a	0
6	5	0	{438.90000000000003,358.6,503.80000000000007,575,235.4,381.70000000000005,665,783,368.50000000000006,542.3000000000001,391,253}	7c2c2103-9cca-47c6-bb6b-4b261a194fb6	0
6	5	1	{39,25,47,43,19,28,72,74,34,66,33,23}	883fc181-feed-4352-80b8-47799cac53a8	0
7	1	0	{451.00000000000006,280,407,520,222.20000000000002,418,632,773,315.70000000000005,437,430,285}	5e6de831-ce98-4dd8-96d3-dab9a5b73d9e	0
7	1	1	{39,29,42,46,18,54,61,76,27,42,40,32}	e45f79cc-0b61-4800-9b1b-9ffd7d00dc1b	0
7	2	0	{457.6,334.40000000000003,450,557,216.70000000000002,390,696,759,298.1,472,431,279}	73d27db2-7db9-4f91-8f84-6723a6ba5b32	0
7	2	1	{41,26,50,52,19,51,56,76,31,45,38,36}	d479cdc3-2823-4341-bdd2-24f5262e59e8	0
7	3	0	{453.20000000000005,332.20000000000005,410,574,247.50000000000003,413.6,643,766,304.70000000000005,525.8000000000001,419,267}	6ad5410b-508c-4c5d-aa8e-b2eef7e29d9c	0
7	3	1	{33,27,44,57,24,43,51,67,27,48,47,27}	9019e0b8-5d2e-4a03-8e99-06194fba344a	0
7	4	0	{457.6,326.70000000000005,495.00000000000006,536,239.8,407.00000000000006,614,762,361.90000000000003,559.9000000000001,408,288}	b9236868-760a-47af-acf2-222b54999d2c	0
7	4	1	{45,28,46,62,14,41,63,71,31,59,40,36}	d4217fee-431c-4ad7-ad00-e34674a34f38	0
7	5	0	{438.90000000000003,358.6,503.80000000000007,575,235.4,381.70000000000005,665,783,368.50000000000006,542.3000000000001,391,253}	bc46365b-7669-4724-83b8-26b3d9abc69f	0
7	5	1	{39,25,47,43,19,28,72,74,34,66,33,23}	6077d01f-14ea-48fe-bf1f-5262aba441a9	0
8	1	0	{451.00000000000006,280,407,520,222.20000000000002,418,632,773,315.70000000000005,437,430,285}	b507a0ec-4592-47ad-aaea-84ba9729659b	0
8	1	1	{39,29,42,46,18,54,61,76,27,42,40,32}	d05a9411-c13e-402f-8190-3749a2b69cf0	0
8	2	0	{457.6,334.40000000000003,450,557,216.70000000000002,390,696,759,298.1,472,431,279}	4ca07747-04d7-4d3d-b24e-8b3f6fd376bb	0
8	2	1	{41,26,50,52,19,51,56,76,31,45,38,36}	196e3cce-afb1-49d4-a33b-3ed195901ef1	0
8	3	0	{453.20000000000005,332.20000000000005,410,574,247.50000000000003,413.6,643,766,304.70000000000005,525.8000000000001,419,267}	0372d3b9-c23f-450c-a972-7f1dee2eeeb3	0
8	3	1	{33,27,44,57,24,43,51,67,27,48,47,27}	3f30ff70-8db4-4e99-ae80-266e7455a1c1	0
8	4	0	{457.6,326.70000000000005,495.00000000000006,536,239.8,407.00000000000006,614,762,361.90000000000003,559.9000000000001,408,288}	7ce67864-859c-4da6-9437-d6634414a41d	0
8	4	1	{45,28,46,62,14,41,63,71,31,59,40,36}	42d865cb-c168-4b73-9d8e-95a07316d717	0
8	5	0	{438.90000000000003,358.6,503.80000000000007,575,235.4,381.70000000000005,665,783,368.50000000000006,542.3000000000001,391,253}	d3366f6e-0074-4d25-93ec-630084cd358b	0
8	5	1	{39,25,47,43,19,28,72,74,34,66,33,23}	9e2e7734-1ebd-433b-b30b-5c4e144f7b58	0
9	1	0	{137,216,195,420,261,341,425,480,172.5,139,414,197,211.5,142,183.5,627,349,649,372,413,104,816,330,313,154.5,174.5,330,296.5,256,215.5,167.5,628,244,287,218,480,696,264,443,503}	80412f35-6be0-4128-ad86-8a12f58ac292	0
\.


--
-- Data for Name: closed_periods; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.closed_periods (experiment_id, period, termination, forecast, closed_at) FROM stdin;
1	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	\N	2026-12-24 15:44:10.423381+00
1	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 0.2547145336643492, "precision": 10.305654578231103, "threshold": 64.0, "standard_error": 0.6230059648594359, "target_standard_error": 0.25}	\N	2026-12-24 15:44:10.463047+00
1	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5858476057304733, "precision": 10.910118269916468, "threshold": 64.0, "standard_error": 0.6055015600140308, "target_standard_error": 0.25}	\N	2026-12-24 15:44:10.536542+00
2	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	\N	2026-12-24 15:44:10.643782+00
2	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 1.0164469722671097, "precision": 2.5825252783675796, "threshold": 64.0, "standard_error": 1.2445366916198075, "target_standard_error": 0.25}	\N	2026-12-24 15:44:10.676908+00
2	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.9431303502544196, "precision": 6.594875866871987, "threshold": 64.0, "standard_error": 0.7788013272340237, "target_standard_error": 0.25}	\N	2026-12-24 15:44:10.740019+00
3	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.04531090424740016}, {"period": 6, "probability": 0.02486853792279426}, {"period": 7, "probability": 0.034136703268566854}, {"period": 8, "probability": 0.8956838545612387}]	2026-12-24 15:44:10.919859+00
3	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 0.6801037241040427, "precision": 1.5535742131225938, "threshold": 64.0, "standard_error": 1.6045896761751697, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.038329508825198554}, {"period": 6, "probability": 0.030686435013562545}, {"period": 7, "probability": 0.03469812675357646}, {"period": 8, "probability": 0.8962859294076624}]	2026-12-24 15:44:10.96833+00
3	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5316897037465446, "precision": 11.061147890990377, "threshold": 64.0, "standard_error": 0.6013535736082031, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.035327694308622516}, {"period": 6, "probability": 0.026543129007713023}, {"period": 7, "probability": 0.03575069030882332}, {"period": 8, "probability": 0.9023784863748412}]	2026-12-24 15:44:11.043908+00
4	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.011676860283760708}, {"period": 6, "probability": 0.001124258669286322}, {"period": 7, "probability": 0.0008438288137702366}, {"period": 8, "probability": 0.9863550522331828}]	2026-12-24 15:44:11.305131+00
4	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.011576283543174094}, {"period": 6, "probability": 0.001131236331935839}, {"period": 7, "probability": 0.0008001141684792316}, {"period": 8, "probability": 0.9864923659564109}]	2026-12-24 15:44:11.361207+00
4	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 69.29672211177571, "precision": 7539.0624378945095, "threshold": 40000.0, "standard_error": 0.023034104118833703, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.08461823432181503}, {"period": 6, "probability": 0.043320253269960085}, {"period": 7, "probability": 0.016237048169283952}, {"period": 8, "probability": 0.855824464238941}]	2026-12-24 15:44:11.44817+00
6	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.01063209355648512}, {"period": 4, "probability": 0.0018944222585569048}, {"period": 5, "probability": 0.987473484184958}]	2026-12-24 15:44:11.850766+00
6	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.010167489129006533}, {"period": 4, "probability": 0.0013364314168807807}, {"period": 5, "probability": 0.9884960794541127}]	2026-12-24 15:44:11.907275+00
6	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 134.7975064693154, "precision": 1339.4048030391184, "threshold": 40000.0, "standard_error": 0.054647974501039906, "target_standard_error": 0.01}	[{"period": 4, "probability": 0.03765080345238372}, {"period": 5, "probability": 0.9623491965476163}]	2026-12-24 15:44:11.967906+00
6	4	{"of": "lift", "stop": false, "period": 4, "sigma2": 133.47797552714886, "precision": 2501.7715069546944, "threshold": 40000.0, "standard_error": 0.039985835471686215, "target_standard_error": 0.01}	[{"period": 5, "probability": 1.0}]	2026-12-24 15:44:12.025676+00
6	5	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2698.323462766447, "threshold": 40000.0, "standard_error": 0.03850197350443267, "target_standard_error": 0.01}	\N	2026-12-24 15:44:12.077882+00
7	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.01063209355648512}, {"period": 4, "probability": 0.0018944222585569048}, {"period": 5, "probability": 0.987473484184958}]	2026-12-24 15:44:12.226648+00
7	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.010167489129006533}, {"period": 4, "probability": 0.0013364314168807807}, {"period": 5, "probability": 0.9884960794541127}]	2026-12-24 15:44:12.276946+00
7	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 134.7975064693154, "precision": 1339.4048030391184, "threshold": 40000.0, "standard_error": 0.054647974501039906, "target_standard_error": 0.01}	[{"period": 4, "probability": 0.03765080345238372}, {"period": 5, "probability": 0.9623491965476163}]	2026-12-24 15:44:12.324295+00
7	4	{"of": "lift", "stop": false, "period": 4, "sigma2": 133.47797552714886, "precision": 2501.7715069546944, "threshold": 40000.0, "standard_error": 0.039985835471686215, "target_standard_error": 0.01}	[{"period": 5, "probability": 1.0}]	2026-12-24 15:44:12.370098+00
7	5	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2698.323462766447, "threshold": 40000.0, "standard_error": 0.03850197350443267, "target_standard_error": 0.01}	\N	2026-12-24 15:44:12.415523+00
8	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.01063209355648512}, {"period": 4, "probability": 0.0018944222585569048}, {"period": 5, "probability": 0.987473484184958}]	2026-12-24 15:44:12.556803+00
8	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 3, "probability": 0.010167489129006533}, {"period": 4, "probability": 0.0013364314168807807}, {"period": 5, "probability": 0.9884960794541127}]	2026-12-24 15:44:12.611368+00
8	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 134.7975064693154, "precision": 1339.4048030391184, "threshold": 40000.0, "standard_error": 0.054647974501039906, "target_standard_error": 0.01}	[{"period": 4, "probability": 0.03765080345238372}, {"period": 5, "probability": 0.9623491965476163}]	2026-12-24 15:44:12.666714+00
8	4	{"of": "lift", "stop": false, "period": 4, "sigma2": 133.47797552714886, "precision": 2501.7715069546944, "threshold": 40000.0, "standard_error": 0.039985835471686215, "target_standard_error": 0.01}	[{"period": 5, "probability": 1.0}]	2026-12-24 15:44:12.721458+00
8	5	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2698.323462766447, "threshold": 40000.0, "standard_error": 0.03850197350443267, "target_standard_error": 0.01}	\N	2026-12-24 15:44:12.774822+00
9	1	{"of": "lift", "stop": true, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	\N	2026-12-24 15:44:13.019765+00
\.


--
-- Data for Name: decided_periods; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.decided_periods (experiment_id, period, ntu_treated, adaptive_treated, treated_count) FROM stdin;
1	1	0	0	0
1	2	1	1	3
1	3	1	1	3
1	4	2	2	5
2	1	1	0	1
2	2	2	0	2
2	3	4	0	4
2	4	5	0	5
3	1	1	0	1
3	2	1	2	5
3	3	1	2	5
3	4	3	4	11
3	5	3	4	11
4	1	1	1	3
4	2	1	1	3
4	3	2	1	4
4	4	2	2	5
6	1	1	1	3
6	2	2	1	4
6	3	2	2	6
6	4	3	2	7
6	5	3	2	7
7	1	1	1	3
7	2	2	1	4
7	3	2	2	6
7	4	3	2	7
7	5	3	2	7
8	1	1	1	3
8	2	2	1	4
8	3	2	2	6
8	4	3	2	7
8	5	3	2	7
9	1	2	7	16
9	2	2	7	16
9	3	3	8	19
\.


--
-- Data for Name: deleted_events; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.deleted_events (key, id, at, kind, actor, period, reason, detail) FROM stdin;
deleted	48	2026-12-24 15:44:11.686905+00	created	\N	\N	\N	{"units": 12}
deleted	49	2026-12-24 15:44:11.707325+00	deleted	\N	\N	\N	{}
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.events (experiment_id, id, at, kind, actor, period, reason, detail) FROM stdin;
1	1	2026-12-24 15:44:10.375737+00	created	\N	\N	\N	{"units": 12}
1	2	2026-12-24 15:44:10.408211+00	outcomes_recorded	\N	1	\N	{"count": 12}
1	3	2026-12-24 15:44:10.432752+00	period_closed	\N	1	\N	{"missing": 0}
1	4	2026-12-24 15:44:10.45734+00	outcomes_recorded	\N	2	\N	{"count": 12}
1	5	2026-12-24 15:44:10.469052+00	period_closed	\N	2	\N	{"missing": 0}
1	6	2026-12-24 15:44:10.493073+00	outcomes_recorded	\N	3	\N	{"count": 10}
1	7	2026-12-24 15:44:10.512607+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
1	8	2026-12-24 15:44:10.541643+00	period_closed	\N	3	\N	{"missing": 2}
1	9	2026-12-24 15:44:10.572219+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 12.28525264541015}]}
1	10	2026-12-24 15:44:10.572883+00	outcomes_recorded	\N	4	\N	{"count": 10}
2	11	2026-12-24 15:44:10.601842+00	created	\N	\N	\N	{"units": 12}
2	12	2026-12-24 15:44:10.632801+00	outcomes_recorded	\N	1	\N	{"count": 12}
2	13	2026-12-24 15:44:10.648345+00	period_closed	\N	1	\N	{"missing": 0}
2	14	2026-12-24 15:44:10.671286+00	outcomes_recorded	\N	2	\N	{"count": 12}
2	15	2026-12-24 15:44:10.681527+00	period_closed	\N	2	\N	{"missing": 0}
2	16	2026-12-24 15:44:10.704013+00	outcomes_recorded	\N	3	\N	{"count": 10}
2	17	2026-12-24 15:44:10.720663+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
2	18	2026-12-24 15:44:10.744605+00	period_closed	\N	3	\N	{"missing": 2}
2	19	2026-12-24 15:44:10.773321+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 13.28525264541015}]}
2	20	2026-12-24 15:44:10.774019+00	outcomes_recorded	\N	4	\N	{"count": 10}
3	21	2026-12-24 15:44:10.858542+00	created	\N	\N	\N	{"units": 24}
3	22	2026-12-24 15:44:10.89151+00	outcomes_recorded	\N	1	\N	{"count": 24}
3	23	2026-12-24 15:44:10.925919+00	period_closed	\N	1	\N	{"missing": 0}
3	24	2026-12-24 15:44:10.954243+00	outcomes_recorded	\N	2	\N	{"count": 24}
3	25	2026-12-24 15:44:10.973862+00	period_closed	\N	2	\N	{"missing": 0}
3	26	2026-12-24 15:44:11.002628+00	outcomes_recorded	\N	3	\N	{"count": 22}
3	27	2026-12-24 15:44:11.01866+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
3	28	2026-12-24 15:44:11.04946+00	period_closed	\N	3	\N	{"missing": 2}
3	29	2026-12-24 15:44:11.077175+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 209.97472908703904}]}
3	30	2026-12-24 15:44:11.077875+00	outcomes_recorded	\N	4	\N	{"count": 22}
4	31	2026-12-24 15:44:11.240184+00	created	\N	\N	\N	{"units": 12}
4	32	2026-12-24 15:44:11.280712+00	outcomes_recorded	\N	1	\N	{"count": 24}
4	33	2026-12-24 15:44:11.312334+00	period_closed	\N	1	\N	{"missing": 0}
4	34	2026-12-24 15:44:11.352439+00	outcomes_recorded	\N	2	\N	{"count": 24}
4	35	2026-12-24 15:44:11.366507+00	period_closed	\N	2	\N	{"missing": 0}
4	36	2026-12-24 15:44:11.397358+00	outcomes_recorded	\N	3	\N	{"count": 20}
4	37	2026-12-24 15:44:11.419787+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
4	38	2026-12-24 15:44:11.454119+00	period_closed	\N	3	\N	{"missing": 2}
4	39	2026-12-24 15:44:11.489814+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 373.0, "metric": "orders"}, {"unit": "u001", "value": 43.0, "metric": "cancellations"}]}
4	40	2026-12-24 15:44:11.490321+00	outcomes_recorded	\N	4	\N	{"count": 20}
2	41	2026-12-24 15:44:11.518334+00	stopped	\N	3	Enough.	{"stop_cause": "manual", "stop_reason": "manual"}
2	42	2026-12-24 15:44:11.556461+00	corrected	\N	3	It came late.	{"changes": [{"new": 9.5, "old": null, "unit": "u002"}]}
2	43	2026-12-24 15:44:11.585926+00	result_revised	\N	\N	It came late.	{"revision": 1}
2	44	2026-12-24 15:44:11.600871+00	launches_recorded	\N	\N	\N	{"launches": [{"unit": "u004", "period": 1}, {"unit": "u005", "period": null}]}
2	45	2026-12-24 15:44:11.639459+00	result_revised	\N	\N	\N	{"revision": 2}
2	46	2026-12-24 15:44:11.651668+00	decision_made	\N	\N	\N	{"action": "hold"}
2	47	2026-12-24 15:44:11.664466+00	archived	\N	\N	\N	{}
6	50	2026-12-24 15:44:11.790656+00	created	\N	\N	\N	{"units": 12}
6	51	2026-12-24 15:44:11.830813+00	outcomes_recorded	\N	1	\N	{"count": 24}
6	52	2026-12-24 15:44:11.856858+00	period_closed	\N	1	\N	{"missing": 0}
6	53	2026-12-24 15:44:11.8955+00	outcomes_recorded	\N	2	\N	{"count": 24}
6	54	2026-12-24 15:44:11.91496+00	period_closed	\N	2	\N	{"missing": 0}
6	55	2026-12-24 15:44:11.952258+00	outcomes_recorded	\N	3	\N	{"count": 24}
6	56	2026-12-24 15:44:11.975059+00	period_closed	\N	3	\N	{"missing": 0}
6	57	2026-12-24 15:44:12.011627+00	outcomes_recorded	\N	4	\N	{"count": 24}
6	58	2026-12-24 15:44:12.032907+00	period_closed	\N	4	\N	{"missing": 0}
6	59	2026-12-24 15:44:12.06729+00	outcomes_recorded	\N	5	\N	{"count": 24}
6	60	2026-12-24 15:44:12.082967+00	period_closed	\N	5	\N	{"missing": 0}
6	61	2026-12-24 15:44:12.085856+00	stopped	\N	5	\N	{"stop_cause": "max_periods", "stop_reason": "max_periods"}
7	62	2026-12-24 15:44:12.169875+00	created	\N	\N	\N	{"units": 12}
7	63	2026-12-24 15:44:12.207132+00	outcomes_recorded	\N	1	\N	{"count": 24}
7	64	2026-12-24 15:44:12.233685+00	period_closed	\N	1	\N	{"missing": 0}
7	65	2026-12-24 15:44:12.269059+00	outcomes_recorded	\N	2	\N	{"count": 24}
7	66	2026-12-24 15:44:12.282613+00	period_closed	\N	2	\N	{"missing": 0}
7	67	2026-12-24 15:44:12.313898+00	outcomes_recorded	\N	3	\N	{"count": 24}
7	68	2026-12-24 15:44:12.329921+00	period_closed	\N	3	\N	{"missing": 0}
7	69	2026-12-24 15:44:12.360311+00	outcomes_recorded	\N	4	\N	{"count": 24}
7	70	2026-12-24 15:44:12.376665+00	period_closed	\N	4	\N	{"missing": 0}
7	71	2026-12-24 15:44:12.406958+00	outcomes_recorded	\N	5	\N	{"count": 24}
7	72	2026-12-24 15:44:12.419996+00	period_closed	\N	5	\N	{"missing": 0}
7	73	2026-12-24 15:44:12.422603+00	stopped	\N	5	\N	{"stop_cause": "max_periods", "stop_reason": "max_periods"}
7	74	2026-12-24 15:44:12.459678+00	decision_made	\N	\N	The owner says so.	{"action": "ship"}
8	75	2026-12-24 15:44:12.50328+00	created	\N	\N	\N	{"units": 12}
8	76	2026-12-24 15:44:12.537561+00	outcomes_recorded	\N	1	\N	{"count": 24}
8	77	2026-12-24 15:44:12.563981+00	period_closed	\N	1	\N	{"missing": 0}
8	78	2026-12-24 15:44:12.601862+00	outcomes_recorded	\N	2	\N	{"count": 24}
8	79	2026-12-24 15:44:12.618249+00	period_closed	\N	2	\N	{"missing": 0}
8	80	2026-12-24 15:44:12.653006+00	outcomes_recorded	\N	3	\N	{"count": 24}
8	81	2026-12-24 15:44:12.673379+00	period_closed	\N	3	\N	{"missing": 0}
8	82	2026-12-24 15:44:12.709189+00	outcomes_recorded	\N	4	\N	{"count": 24}
8	83	2026-12-24 15:44:12.728466+00	period_closed	\N	4	\N	{"missing": 0}
8	84	2026-12-24 15:44:12.7647+00	outcomes_recorded	\N	5	\N	{"count": 24}
8	85	2026-12-24 15:44:12.780988+00	period_closed	\N	5	\N	{"missing": 0}
8	86	2026-12-24 15:44:12.784029+00	stopped	\N	5	\N	{"stop_cause": "max_periods", "stop_reason": "max_periods"}
8	87	2026-12-24 15:44:12.829995+00	decision_made	\N	\N	The owner says so.	{"action": "roll_back"}
9	88	2026-12-24 15:44:12.928284+00	created	\N	\N	\N	{"units": 40}
9	89	2026-12-24 15:44:12.986738+00	outcomes_recorded	\N	1	\N	{"count": 40}
9	90	2026-12-24 15:44:13.023244+00	harm_detected	\N	1	\N	{"breach": {"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "metric": "orders", "period": 1}}
9	91	2026-12-24 15:44:13.029928+00	period_closed	\N	1	\N	{"missing": 0}
9	92	2026-12-24 15:44:13.033449+00	stopped	\N	1	\N	{"stop_cause": "harm", "stop_reason": "manual"}
\.


--
-- Data for Name: experiments; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.experiments (id, key, token, fingerprint, settings, threshold, unit_count, adaptive_size, benchmark, prior, closed_periods, decided_periods, treated_count, withdrawn_count, awaiting_count, awaiting_units, awaiting_cursor, stop_reason, termination, forecast, warnings, created_at, updated_at, awaiting_metrics, breaches, stop_cause, about, notes, decision, archived, last_live_period, remind_at) FROM stdin;
1	plain	1b62366e-c745-49fe-97eb-02ebf5d8859f	976ea31818e28a569836db258862a58e245115cdab8f565a0a5363e3b95cbdfd	{"lags": 0, "seed": 7, "noise": "independent", "scale": "absolute", "design": "adaptive", "strata": null, "target": {"standard_error": 0.25}, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 0, "reporting_delay": 0}	64	12	4	{0.0625,0.1875,0.3125,0.4375,0.5625,0.6875,0.8125,0.9375}	\N	3	4	5	1	1	{u003}	11	\N	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5858476057304733, "precision": 10.910118269916468, "threshold": 64.0, "standard_error": 0.6055015600140308, "target_standard_error": 0.25}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of about 0.275, against a target of 0.25."}]	2026-12-24 15:44:10.339328+00	2026-12-24 15:44:10.578456+00	\N	[]	\N	{"tags": [], "owner": null, "title": null, "description": null}	{}	\N	f	\N	\N
3	rich	86514bd4-8857-4286-93dd-0fd8aef6af54	9d8a53de001a844278f30142af0d2fa814e8e8b02aa4f2ceaef631fa8be4821e	{"lags": 1, "seed": 7, "noise": "correlated", "scale": "absolute", "design": "adaptive", "strata": null, "target": {"standard_error": 0.25}, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": ["age"], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 2, "harm_alarm_rate": 0.05, "history_periods": 6, "reporting_delay": 1}	64	24	9	{0.17857142857,0.17857142857,0.250000000013,0.464285714278,0.535714285722,0.749999999987,0.82142857143,0.82142857143}	{"level": null, "anchored": false, "variance": 0.7075970383316288, "correlation": -0.2}	3	5	11	1	1	{u003}	23	\N	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5316897037465446, "precision": 11.061147890990377, "threshold": 64.0, "standard_error": 0.6013535736082031, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.035327694308622516}, {"period": 6, "probability": 0.026543129007713023}, {"period": 7, "probability": 0.03575069030882332}, {"period": 8, "probability": 0.9023784863748412}]	[{"code": "too_few_units", "message": "There are only 24 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of about 0.25, against a target of 0.25."}]	2026-12-24 15:44:10.831973+00	2026-12-24 15:44:11.08316+00	\N	[]	\N	{"tags": [], "owner": null, "title": null, "description": null}	{}	\N	f	\N	\N
4	shop	9b29c68f-afd4-49fe-b84a-e50fe3de59c4	8fc2b5830a229266c49bd59f18391867e0049661108138cc26b80e21a27472cd	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "strata": null, "target": {"lift_standard_error": 0.01}, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": {"action": "stop", "tolerance": 0.0}}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": {"every": "week", "start": "2127-01-04", "time_zone": "UTC"}, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0}	40000	12	4	{0.287890806355,0.311368755806,0.394344896483,0.527172889105,0.54992415149,0.733641286971,0.768369268434,0.768566643474}	{"level": 0.0, "anchored": false, "variance": 0.0010714238500438183, "correlation": 0.0}	3	4	5	1	1	{u003}	11	\N	{"of": "lift", "stop": false, "period": 3, "sigma2": 69.29672211177571, "precision": 7539.0624378945095, "threshold": 40000.0, "standard_error": 0.023034104118833703, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.08461823432181503}, {"period": 6, "probability": 0.043320253269960085}, {"period": 7, "probability": 0.016237048169283952}, {"period": 8, "probability": 0.855824464238941}]	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of about 1.48%, against a target of 1%."}]	2026-12-24 15:44:11.196376+00	2026-12-24 15:44:11.50146+00	{"u003": ["orders", "cancellations"]}	[]	\N	{"tags": ["a"], "owner": null, "title": "Shop", "description": null}	{}	\N	f	\N	2127-02-02 00:00:00+00
9	harmed	661bbec9-a408-4569-bcb0-1124f300b397	a0c9b173161ab30b143ea17ad176c2f0444c1ef0dd4659e55a70af1325b8d490	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "strata": null, "target": {"lift_standard_error": 0.01}, "horizon": 3, "metrics": [{"name": "orders", "unit": null, "ratio": null, "better": "higher", "guardrail": {"action": "stop", "tolerance": 0.0}}], "calendar": {"every": "week", "start": "2127-01-04", "time_zone": "UTC"}, "reported": ["orders"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 10, "min_periods": 3, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 2}	40000	40	16	{0.254486231824,0.302424190477,0.317108687219,0.452648768524,0.553530102459,0.568162622813,0.633021222613,0.810489243388,0.811125342396,0.824556288313}	{"level": 0.0, "anchored": false, "variance": 0.0000777260057708675, "correlation": 0.0}	1	3	19	0	0	{}	39	manual	{"of": "lift", "stop": true, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	\N	[{"code": "harm_detected", "metric": "orders", "message": "The change does harm. By period 1 it had lowered \\"orders\\" in the treated units by 48.4% (46.3% to 50.6%).", "periods": [1]}, {"code": "effect_unidentified", "message": "The mean over the first 3 treated periods cannot be estimated from the 1 that were observed. Read so_far and effect_since_adoption."}, {"code": "stopped_for_harm", "message": "The experiment stopped because a metric looked bad. An estimate that was chosen for being bad overstates the harm, and its interval does not allow for that."}]	2026-12-24 15:44:12.89628+00	2026-12-24 15:44:13.040572+00	\N	[{"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "metric": "orders", "period": 1}]	harm	{"tags": [], "owner": null, "title": null, "description": null}	{}	\N	f	1	\N
2	stopped	07c64045-477d-4fe5-9e96-4c202849cf03	99ffd7c4bb01e9c56a541b5a476a7f0d57751809a2d7deab2565fca953341985	{"lags": 0, "seed": 7, "noise": "independent", "scale": "absolute", "design": "fixed", "strata": null, "target": {"standard_error": 0.25}, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 0, "reporting_delay": 0}	64	12	0	{0.0625,0.1875,0.3125,0.4375,0.5625,0.6875,0.8125,0.9375}	\N	3	4	5	1	0	{}	11	manual	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.9431303502544196, "precision": 6.594875866871987, "threshold": 64.0, "standard_error": 0.7788013272340237, "target_standard_error": 0.25}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The effect's robust standard error is 0.851, which misses the target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}]	2026-12-24 15:44:10.588341+00	2026-12-24 15:44:11.662914+00	\N	[]	manual	{"tags": [], "owner": null, "title": null, "description": null}	{"file_dates": {}, "has_launches": true, "launches_differ": {"code": "launches_differ", "units": ["u004"], "message": "1 unit did not launch as assigned, such as \\"u004\\". The headline is the effect of being assigned the change, which such launches dilute. The result's as_launched is the effect of having it."}}	{"at": "2026-12-24T15:44:11.646906Z", "actor": null, "action": "hold", "reason": null}	t	4	\N
6	undecided	2d85ba1e-27c7-497a-82bf-ba8540c4980e	d81fd60e00089b250af04dcaee8051a0d9e50bd82eb92d4cf685ea2a1febeeed	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "strata": null, "target": {"lift_standard_error": 0.01}, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": null}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": null, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 5, "min_periods": 3, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0}	40000	12	4	{0.357172256008,0.382758493731,0.528145619583,0.672101160442,0.674630037208}	{"level": 0.0, "anchored": true, "variance": 0.0006331455179646746, "correlation": 0.2}	5	5	7	0	0	{}	11	max_periods	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2698.323462766447, "threshold": 40000.0, "standard_error": 0.03850197350443267, "target_standard_error": 0.01}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}]	2026-12-24 15:44:11.75598+00	2026-12-24 15:44:12.11797+00	\N	[]	max_periods	{"tags": [], "owner": null, "title": null, "description": null}	{}	\N	f	5	\N
7	shipped	91f28187-3106-4b2a-a75f-095c15f884bb	d81fd60e00089b250af04dcaee8051a0d9e50bd82eb92d4cf685ea2a1febeeed	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "strata": null, "target": {"lift_standard_error": 0.01}, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": null}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": null, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 5, "min_periods": 3, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0}	40000	12	4	{0.357172256008,0.382758493731,0.528145619583,0.672101160442,0.674630037208}	{"level": 0.0, "anchored": true, "variance": 0.0006331455179646746, "correlation": 0.2}	5	5	7	0	0	{}	11	max_periods	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2698.323462766447, "threshold": 40000.0, "standard_error": 0.03850197350443267, "target_standard_error": 0.01}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}]	2026-12-24 15:44:12.136252+00	2026-12-24 15:44:12.458233+00	\N	[]	max_periods	{"tags": [], "owner": null, "title": null, "description": null}	{}	{"at": "2026-12-24T15:44:12.456327Z", "actor": null, "action": "ship", "reason": "The owner says so."}	f	5	\N
8	rolled-back	53f8729c-189d-4d70-bc96-10d1d615b07e	d81fd60e00089b250af04dcaee8051a0d9e50bd82eb92d4cf685ea2a1febeeed	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "strata": null, "target": {"lift_standard_error": 0.01}, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": null}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": null, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 5, "min_periods": 3, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0}	40000	12	4	{0.357172256008,0.382758493731,0.528145619583,0.672101160442,0.674630037208}	{"level": 0.0, "anchored": true, "variance": 0.0006331455179646746, "correlation": 0.2}	5	5	7	0	0	{}	11	max_periods	{"of": "lift", "stop": true, "period": 5, "sigma2": 123.93574677699816, "precision": 2698.323462766447, "threshold": 40000.0, "standard_error": 0.03850197350443267, "target_standard_error": 0.01}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}]	2026-12-24 15:44:12.475024+00	2026-12-24 15:44:12.828312+00	\N	[]	max_periods	{"tags": [], "owner": null, "title": null, "description": null}	{}	{"at": "2026-12-24T15:44:12.826135Z", "actor": null, "action": "roll_back", "reason": "The owner says so."}	f	5	\N
\.


--
-- Data for Name: launches; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.launches (experiment_id, "position", period) FROM stdin;
2	4	1
2	11	\N
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.outbox (key, id, message_id, body, attempts, created_at, next_attempt_at) FROM stdin;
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
3	5
4	5
5	1
5	3
5	4
1	6
3	6
4	6
6	1
6	3
6	4
1	7
3	7
4	7
7	1
7	3
7	4
1	8
3	8
4	8
8	1
8	3
8	4
1	9
3	9
4	9
9	1
9	3
9	4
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
\.


--
-- Data for Name: results; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.results (experiment_id, revision, body) FROM stdin;
2	0	{"lift": {"lower": -0.15647673296417294, "upper": 0.2053126430104991, "p_value": 0.7621470343181538, "estimate": 0.024417955023163074, "standard_error": 0.07784945397895784}, "effect": {"lower": -1.582258624470625, "upper": 2.10349995977487, "p_value": 0.759159495460156, "estimate": 0.26062066765212255, "standard_error": 0.8270935585903514}, "so_far": {"lift": {"lower": -0.17880978566821493, "upper": 0.30323645361252405, "p_value": 0.5659526073806086, "estimate": 0.062213333972154554, "standard_error": 0.10372619820445686}, "total": {"lower": -8.967618789835157, "upper": 15.742707823432411, "p_value": 0.5426147802465301, "estimate": 3.3875445167986267, "standard_error": 5.317141857198327}, "effect": {"lower": -1.4946031316391932, "upper": 2.6237846372387352, "p_value": 0.5426147802465302, "estimate": 0.5645907527997711, "standard_error": 0.8861903095330546}, "unit_periods": 6}, "metrics": null, "periods": 3, "baseline": 10.673320816788124, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The effect's robust standard error is 0.827, which misses the target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}], "by_period": [{"period": 1, "observed": 12.473336630037185, "treated_units": 1, "counterfactual": {"lower": 10.438318787504183, "upper": 14.573452314003529, "p_value": 0.0000016826441551867928, "estimate": 12.505885550753856, "standard_error": 0.8776701919677343}}, {"period": 2, "observed": 19.454473186925483, "treated_units": 2, "counterfactual": {"lower": 13.440477235262945, "upper": 22.01582678035605, "p_value": 0.00001210167811661248, "estimate": 17.7281520078095, "standard_error": 1.8593525948586114}}, {"period": 3, "observed": 25.91019251189959, "treated_units": 3, "counterfactual": {"lower": 18.038838600183386, "upper": 30.39400190681717, "p_value": 0.00002234099337131128, "estimate": 24.216420253500278, "standard_error": 2.6585709285991634}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "manual", "unavailable": {}, "sample_split": null, "effect_by_lag": [{"lower": -1.582258624470625, "upper": 2.10349995977487, "p_value": 0.759159495460156, "estimate": 0.26062066765212255, "standard_error": 0.8270935585903514}], "lift_since_adoption": [{"lower": -0.14606974506018888, "upper": 0.16762279416264508, "p_value": 0.8772813951848583, "estimate": 0.010776524551228107, "standard_error": 0.06750002768870715}, {"lower": -0.17223333169402244, "upper": 0.5302749991044388, "p_value": 0.27172315269791636, "estimate": 0.17902083370520816, "standard_error": 0.15116499709532102}], "effect_since_adoption": [{"lower": -1.4864850184899694, "upper": 1.7165276261404718, "p_value": 0.8760464748120137, "estimate": 0.11502130382525125, "standard_error": 0.7187641474352274}, {"lower": -1.6218249008338699, "upper": 5.443318482882996, "p_value": 0.2558760152253215, "estimate": 1.9107467910245632, "standard_error": 1.585436064143544}]}
2	1	{"lift": {"lower": -0.14599367970082064, "upper": 0.22652094074018017, "p_value": 0.6315508060474563, "estimate": 0.04026363051967977, "standard_error": 0.08077058812559754}, "effect": {"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}, "so_far": {"lift": {"lower": -0.18826796696940126, "upper": 0.3433420331876338, "p_value": 0.5201061717702168, "estimate": 0.07753703310911628, "standard_error": 0.11526648891069056}, "total": {"lower": -9.078846019509518, "upper": 17.402619521007367, "p_value": 0.48920887729431556, "estimate": 4.161886750748925, "standard_error": 5.74185126909417}, "effect": {"lower": -1.5131410032515862, "upper": 2.900436586834561, "p_value": 0.48920887729431534, "estimate": 0.6936477917914875, "standard_error": 0.9569752115156949}, "unit_periods": 6}, "metrics": null, "periods": 3, "baseline": 10.617673301052742, "revision": 1, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The effect's robust standard error is 0.851, which misses the target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}], "by_period": [{"period": 1, "observed": 12.473336630037185, "treated_units": 1, "counterfactual": {"lower": 10.27002069279086, "upper": 14.483001988834486, "p_value": 0.0000008458832127425683, "estimate": 12.376511340812673, "standard_error": 0.9134808632228718}}, {"period": 2, "observed": 19.454473186925483, "treated_units": 2, "counterfactual": {"lower": 12.761827693467623, "upper": 22.17888250808344, "p_value": 0.000026835874492002554, "estimate": 17.47035510077553, "standard_error": 2.0418555784120622}}, {"period": 3, "observed": 25.91019251189959, "treated_units": 3, "counterfactual": {"lower": 17.208882751395905, "upper": 30.44961552165435, "p_value": 0.00003346493609271573, "estimate": 23.829249136525128, "standard_error": 2.870925634547085}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "manual", "unavailable": {}, "sample_split": null, "effect_by_lag": [{"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}], "lift_since_adoption": [{"lower": -0.1375399082257714, "upper": 0.18685803072990897, "p_value": 0.7349549488957798, "estimate": 0.024659061252068796, "standard_error": 0.0703376750291385}, {"lower": -0.16589895861754075, "upper": 0.5669525073161827, "p_value": 0.2425096113508506, "estimate": 0.200526774349321, "standard_error": 0.15890072674757788}], "effect_since_adoption": [{"lower": -1.3931885780834923, "upper": 1.9168322906537225, "p_value": 0.731786502534125, "estimate": 0.26182185628511506, "standard_error": 0.7427770638680119}, {"lower": -1.5567909851837873, "upper": 5.815046541493814, "p_value": 0.2270665880054579, "estimate": 2.1291277781550133, "standard_error": 1.6542590063689204}]}
2	2	{"lift": {"lower": -0.14599367970082064, "upper": 0.22652094074018017, "p_value": 0.6315508060474563, "estimate": 0.04026363051967977, "standard_error": 0.08077058812559754}, "effect": {"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}, "so_far": {"lift": {"lower": -0.18826796696940126, "upper": 0.3433420331876338, "p_value": 0.5201061717702168, "estimate": 0.07753703310911628, "standard_error": 0.11526648891069056}, "total": {"lower": -9.078846019509518, "upper": 17.402619521007367, "p_value": 0.48920887729431556, "estimate": 4.161886750748925, "standard_error": 5.74185126909417}, "effect": {"lower": -1.5131410032515862, "upper": 2.900436586834561, "p_value": 0.48920887729431534, "estimate": 0.6936477917914875, "standard_error": 0.9569752115156949}, "unit_periods": 6}, "metrics": null, "periods": 3, "baseline": 10.617673301052742, "revision": 2, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The effect's robust standard error is 0.851, which misses the target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}], "by_period": [{"period": 1, "observed": 12.473336630037185, "treated_units": 1, "counterfactual": {"lower": 10.27002069279086, "upper": 14.483001988834486, "p_value": 0.0000008458832127425683, "estimate": 12.376511340812673, "standard_error": 0.9134808632228718}}, {"period": 2, "observed": 19.454473186925483, "treated_units": 2, "counterfactual": {"lower": 12.761827693467623, "upper": 22.17888250808344, "p_value": 0.000026835874492002554, "estimate": 17.47035510077553, "standard_error": 2.0418555784120622}}, {"period": 3, "observed": 25.91019251189959, "treated_units": 3, "counterfactual": {"lower": 17.208882751395905, "upper": 30.44961552165435, "p_value": 0.00003346493609271573, "estimate": 23.829249136525128, "standard_error": 2.870925634547085}}], "by_stratum": null, "confidence": 0.95, "as_launched": {"lift": {"lower": -0.18761706518559615, "upper": 0.1996597747058155, "p_value": 0.9445952028428668, "estimate": 0.006021354760109688, "standard_error": 0.08397141054066745}, "effect": {"lower": -2.0080432322614494, "upper": 2.1371409106612496, "p_value": 0.9445095825220797, "estimate": 0.06454883919989994, "standard_error": 0.8987807262877476}}, "stop_reason": "manual", "unavailable": {}, "sample_split": null, "effect_by_lag": [{"lower": -1.4686185911082925, "upper": 2.323630740652805, "p_value": 0.6262892185586464, "estimate": 0.4275060747722563, "standard_error": 0.8509903519658342}], "lift_since_adoption": [{"lower": -0.1375399082257714, "upper": 0.18685803072990897, "p_value": 0.7349549488957798, "estimate": 0.024659061252068796, "standard_error": 0.0703376750291385}, {"lower": -0.16589895861754075, "upper": 0.5669525073161827, "p_value": 0.2425096113508506, "estimate": 0.200526774349321, "standard_error": 0.15890072674757788}], "effect_since_adoption": [{"lower": -1.3931885780834923, "upper": 1.9168322906537225, "p_value": 0.731786502534125, "estimate": 0.26182185628511506, "standard_error": 0.7427770638680119}, {"lower": -1.5567909851837873, "upper": 5.815046541493814, "p_value": 0.2270665880054579, "estimate": 2.1291277781550133, "standard_error": 1.6542590063689204}]}
6	0	{"lift": {"lower": 0.06528623168293865, "upper": 0.21027268917079436, "p_value": 0.002340138195750053, "estimate": 0.1377794604268665, "standard_error": 0.031436729725339174}, "effect": {"lower": 28.97871836911509, "upper": 87.84008197002481, "p_value": 0.0018100674547571697, "estimate": 58.40940016956995, "standard_error": 12.76263184057524}, "so_far": {"lift": {"lower": 0.07834714766419158, "upper": 0.2338009579775111, "p_value": 0.0016871492151808536, "estimate": 0.15607405282085135, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086009, "upper": 1979.8539308200334, "p_value": 0.0006833062909646788, "estimate": 1383.758957914317, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503738, "upper": 73.32792336370493, "p_value": 0.0006833062909646781, "estimate": 51.250331774604334, "standard_error": 9.573960103565001}, "unit_periods": 27}, "metrics": {"orders": {"lift": {"lower": 0.06528623168293865, "upper": 0.21027268917079436, "p_value": 0.002340138195750053, "estimate": 0.1377794604268665, "standard_error": 0.031436729725339174}, "unit": "orders", "better": "higher", "effect": {"lower": 28.97871836911509, "upper": 87.84008197002481, "p_value": 0.0018100674547571697, "estimate": 58.40940016956995, "standard_error": 12.76263184057524}, "so_far": {"lift": {"lower": 0.07834714766419158, "upper": 0.2338009579775111, "p_value": 0.0016871492151808536, "estimate": 0.15607405282085135, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086009, "upper": 1979.8539308200334, "p_value": 0.0006833062909646788, "estimate": 1383.758957914317, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503738, "upper": 73.32792336370493, "p_value": 0.0006833062909646781, "estimate": 51.250331774604334, "standard_error": 9.573960103565001}, "unit_periods": 27}, "baseline": 423.93401736809477, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": 0.05545548873582412, "upper": 0.2158566208045331, "p_value": 0.004541361000336576, "estimate": 0.1356560547701786, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.04013194978238273, "upper": 0.21364449623637322, "p_value": 0.009746185971233374, "estimate": 0.12688822300937797, "standard_error": 0.03762190704801756}, {"lower": 0.06383770824022544, "upper": 0.37688870253912615, "p_value": 0.011762732464154354, "estimate": 0.2203632053896758, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657745, "upper": 0.41081656346591444, "p_value": 0.04348402663643097, "estimate": 0.2094854449577861, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.068112980303617, "upper": 90.95031957775262, "p_value": 0.004143963808995016, "estimate": 57.50921627902812, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.197571844253446, "upper": 89.3868964298752, "p_value": 0.00825956687991167, "estimate": 53.79223413706432, "standard_error": 15.435645474096015}, {"lower": 28.844211558434182, "upper": 157.99470632347752, "p_value": 0.010291544043393655, "estimate": 93.41945894095585, "standard_error": 28.003092620995837}, {"lower": 4.796916045884117, "upper": 172.81909647631016, "p_value": 0.04105519357690213, "estimate": 88.80800626109715, "standard_error": 35.40211822377184}]}, "cancel_rate": {"lift": {"lower": -0.3254545380987358, "upper": 0.09478539160779906, "p_value": 0.24121417420064975, "estimate": -0.11533457324546839, "standard_error": 0.09111864182960978}, "unit": null, "better": "lower", "effect": {"lower": -0.03388093255943063, "upper": 0.010557847043645308, "p_value": 0.26071608820108727, "estimate": -0.011661542757892662, "standard_error": 0.00963545097874282}, "so_far": {"lift": {"lower": -0.3652800126793967, "upper": 0.07521182312525543, "p_value": 0.1673630582953635, "estimate": -0.14503409477707063, "standard_error": 0.09550976710751918}, "total": {"lower": -435.62414009290046, "upper": 121.79516317291561, "p_value": 0.23036305540497246, "estimate": -156.91448845999244, "standard_error": 120.86259837007276}, "effect": {"lower": -0.0425007453894613, "upper": 0.011882686801002518, "p_value": 0.23036305540497246, "estimate": -0.015309029294229393, "standard_error": 0.011791703093726}, "unit_periods": 27}, "baseline": 0.10111055540191939, "warnings": [], "by_period": [{"period": 1, "observed": 0.08494286581049651, "treated_units": 3, "counterfactual": {"lower": 0.08563278541561482, "upper": 0.12006014061510066, "p_value": 0.0000007434457253933291, "estimate": 0.10284646301535774, "standard_error": 0.007464721045792433}}, {"period": 2, "observed": 0.08953168044077134, "treated_units": 4, "counterfactual": {"lower": 0.07697228296150221, "upper": 0.12430814388099978, "p_value": 0.000009826650255127083, "estimate": 0.100640213421251, "standard_error": 0.010263611456036398}}, {"period": 3, "observed": 0.08871321914800176, "treated_units": 6, "counterfactual": {"lower": 0.0782519811033775, "upper": 0.12489535424870166, "p_value": 0.000008217981946084246, "estimate": 0.10157366767603958, "standard_error": 0.010113462598191422}}, {"period": 4, "observed": 0.09269988412514482, "treated_units": 7, "counterfactual": {"lower": 0.07804277756935352, "upper": 0.1428492693192839, "p_value": 0.000049575609076119224, "estimate": 0.11044602344431871, "standard_error": 0.014051685935982206}}, {"period": 5, "observed": 0.0911918563551534, "treated_units": 7, "counterfactual": {"lower": 0.05946695754640699, "upper": 0.15499531262852526, "p_value": 0.0008458481361536315, "estimate": 0.10723113508746612, "standard_error": 0.020712962657731857}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": -0.3123170467168939, "upper": -0.035844604738008545, "p_value": 0.019771594302851903, "estimate": -0.17408082572745123, "standard_error": 0.05994621556791082}, {"lower": -0.3370681554135657, "upper": 0.1558762539807471, "p_value": 0.4212834449578009, "estimate": -0.0905959507164093, "standard_error": 0.1068828112380356}, {"lower": -0.4599545766310017, "upper": 0.29716523509339743, "p_value": 0.6333560453754727, "estimate": -0.08139467076880212, "standard_error": 0.16416271769984625}, {"lower": -0.7048225923607101, "upper": 0.22256663435115592, "p_value": 0.26477724246032175, "estimate": -0.24112797900477706, "standard_error": 0.20108143184872435}, {"lower": -0.9170926362687629, "upper": 0.49981063239763734, "p_value": 0.5162217625454982, "estimate": -0.2086410019355628, "standard_error": 0.30722045269466797}], "effect_since_adoption": [{"lower": -0.032590231234200955, "upper": -0.002612586714053714, "p_value": 0.026742991145878785, "estimate": -0.017601408974127333, "standard_error": 0.00649991126696161}, {"lower": -0.03464568662360294, "upper": 0.016325272835400823, "p_value": 0.4312256091761408, "estimate": -0.009160206894101061, "standard_error": 0.011051792726835456}, {"lower": -0.04716968245257587, "upper": 0.030709961716195958, "p_value": 0.639070250632582, "estimate": -0.008229860368189956, "standard_error": 0.016886275913351}, {"lower": -0.07306011111004063, "upper": 0.024298943349809893, "p_value": 0.2814460166023294, "estimate": -0.024380583880115367, "standard_error": 0.021109904569019924}, {"lower": -0.0940801658749536, "upper": 0.05188855070431822, "p_value": 0.5238190352899456, "estimate": -0.02109580758531769, "standard_error": 0.03164970833114925}]}, "cancellations": {"lift": {"lower": -0.2591319916826343, "upper": 0.2722402955047834, "p_value": 0.956030924764015, "estimate": 0.006554151911074557, "standard_error": 0.11521494672869956}, "unit": null, "better": "lower", "effect": {"lower": -11.083078930730622, "upper": 11.644955939199885, "p_value": 0.9559366029708657, "estimate": 0.28093850423463174, "standard_error": 4.928012600445368}, "so_far": {"lift": {"lower": -0.2790097183229609, "upper": 0.25581751647240075, "p_value": 0.9228069371156846, "estimate": -0.011596100925280059, "standard_error": 0.11596406672271858}, "total": {"lower": -264.04795210111746, "upper": 242.343478118517, "p_value": 0.9236987844825177, "estimate": -10.85223699130023, "standard_error": 109.79846533857153}, "effect": {"lower": -9.77955378152287, "upper": 8.975684374759888, "p_value": 0.9236987844825177, "estimate": -0.40193470338149, "standard_error": 4.066609827354501}, "unit_periods": 27}, "baseline": 42.864203949855, "warnings": [], "by_period": [{"period": 1, "observed": 84.0, "treated_units": 3, "counterfactual": {"lower": 73.07492603467676, "upper": 106.03716842154341, "p_value": 0.0000015407872621412301, "estimate": 89.55604722811009, "standard_error": 7.14704754507049}}, {"period": 2, "observed": 117.0, "treated_units": 4, "counterfactual": {"lower": 87.28545135416842, "upper": 142.06093159627244, "p_value": 0.00001102257263800094, "estimate": 114.67319147522043, "standard_error": 11.87670902360598}}, {"period": 3, "observed": 202.0, "treated_units": 6, "counterfactual": {"lower": 153.24778768479587, "upper": 254.68195780058585, "p_value": 0.000014858192534043522, "estimate": 203.96487274269086, "standard_error": 21.993492675764294}}, {"period": 4, "observed": 264.0, "treated_units": 7, "counterfactual": {"lower": 185.68880400177255, "upper": 351.9640963903866, "p_value": 0.00007219797775924024, "estimate": 268.8264501960796, "standard_error": 36.05268738468515}}, {"period": 5, "observed": 258.0, "treated_units": 7, "counterfactual": {"lower": 139.04009494730798, "upper": 378.62325575109054, "p_value": 0.0010760586507981415, "estimate": 258.83167534919926, "standard_error": 51.94768672489191}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": -0.23465396411256606, "upper": 0.1105741861393788, "p_value": 0.43124360447030724, "estimate": -0.06203988898659363, "standard_error": 0.07485419149549347}, {"lower": -0.23678420476030193, "upper": 0.32985783999135854, "p_value": 0.7147117587142163, "estimate": 0.0465368176155283, "standard_error": 0.12286232190591712}, {"lower": -0.4131698973829442, "upper": 0.4835009515915226, "p_value": 0.8609653665966004, "estimate": 0.03516552710428922, "standard_error": 0.19442091089205238}, {"lower": -0.6622266061370846, "upper": 0.514425590181628, "p_value": 0.7794413609980847, "estimate": -0.07390050797772829, "standard_error": 0.25512794586002246}, {"lower": -0.9180590077863073, "upper": 0.8323333875769345, "p_value": 0.9128632741676265, "estimate": -0.0428628101046864, "standard_error": 0.3795293270816854}], "effect_since_adoption": [{"lower": -10.202181373137236, "upper": 4.8836004640418125, "p_value": 0.43974329409784946, "estimate": -2.6592904545477123, "standard_error": 3.270978921259264}, {"lower": -10.012223804781797, "upper": 14.00175108768022, "p_value": 0.7116213228124237, "estimate": 1.9947636414492103, "standard_error": 5.206836910189647}, {"lower": -17.583172438520897, "upper": 20.597857090125714, "p_value": 0.8600516226948222, "estimate": 1.507342325802407, "standard_error": 8.278612545780668}, {"lower": -28.635015608136992, "upper": 22.299642716226526, "p_value": 0.7815338524847697, "estimate": -3.167686445955232, "standard_error": 11.043921723031502}, {"lower": -39.47441932988431, "upper": 35.799858861501946, "p_value": 0.91314565459715, "estimate": -1.8372802341911838, "standard_error": 16.321366697098686}]}}, "periods": 5, "baseline": 423.93401736809477, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "max_periods", "unavailable": {}, "sample_split": {"tau": {"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}, "sigma2": 386.136826388889, "precision": 0.03418477362919517, "tau_by_lag": [{"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}]}, "effect_by_lag": null, "lift_since_adoption": [{"lower": 0.05545548873582412, "upper": 0.2158566208045331, "p_value": 0.004541361000336576, "estimate": 0.1356560547701786, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.04013194978238273, "upper": 0.21364449623637322, "p_value": 0.009746185971233374, "estimate": 0.12688822300937797, "standard_error": 0.03762190704801756}, {"lower": 0.06383770824022544, "upper": 0.37688870253912615, "p_value": 0.011762732464154354, "estimate": 0.2203632053896758, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657745, "upper": 0.41081656346591444, "p_value": 0.04348402663643097, "estimate": 0.2094854449577861, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.068112980303617, "upper": 90.95031957775262, "p_value": 0.004143963808995016, "estimate": 57.50921627902812, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.197571844253446, "upper": 89.3868964298752, "p_value": 0.00825956687991167, "estimate": 53.79223413706432, "standard_error": 15.435645474096015}, {"lower": 28.844211558434182, "upper": 157.99470632347752, "p_value": 0.010291544043393655, "estimate": 93.41945894095585, "standard_error": 28.003092620995837}, {"lower": 4.796916045884117, "upper": 172.81909647631016, "p_value": 0.04105519357690213, "estimate": 88.80800626109715, "standard_error": 35.40211822377184}]}
7	0	{"lift": {"lower": 0.06528623168293865, "upper": 0.21027268917079436, "p_value": 0.002340138195750053, "estimate": 0.1377794604268665, "standard_error": 0.031436729725339174}, "effect": {"lower": 28.97871836911509, "upper": 87.84008197002481, "p_value": 0.0018100674547571697, "estimate": 58.40940016956995, "standard_error": 12.76263184057524}, "so_far": {"lift": {"lower": 0.07834714766419158, "upper": 0.2338009579775111, "p_value": 0.0016871492151808536, "estimate": 0.15607405282085135, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086009, "upper": 1979.8539308200334, "p_value": 0.0006833062909646788, "estimate": 1383.758957914317, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503738, "upper": 73.32792336370493, "p_value": 0.0006833062909646781, "estimate": 51.250331774604334, "standard_error": 9.573960103565001}, "unit_periods": 27}, "metrics": {"orders": {"lift": {"lower": 0.06528623168293865, "upper": 0.21027268917079436, "p_value": 0.002340138195750053, "estimate": 0.1377794604268665, "standard_error": 0.031436729725339174}, "unit": "orders", "better": "higher", "effect": {"lower": 28.97871836911509, "upper": 87.84008197002481, "p_value": 0.0018100674547571697, "estimate": 58.40940016956995, "standard_error": 12.76263184057524}, "so_far": {"lift": {"lower": 0.07834714766419158, "upper": 0.2338009579775111, "p_value": 0.0016871492151808536, "estimate": 0.15607405282085135, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086009, "upper": 1979.8539308200334, "p_value": 0.0006833062909646788, "estimate": 1383.758957914317, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503738, "upper": 73.32792336370493, "p_value": 0.0006833062909646781, "estimate": 51.250331774604334, "standard_error": 9.573960103565001}, "unit_periods": 27}, "baseline": 423.93401736809477, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": 0.05545548873582412, "upper": 0.2158566208045331, "p_value": 0.004541361000336576, "estimate": 0.1356560547701786, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.04013194978238273, "upper": 0.21364449623637322, "p_value": 0.009746185971233374, "estimate": 0.12688822300937797, "standard_error": 0.03762190704801756}, {"lower": 0.06383770824022544, "upper": 0.37688870253912615, "p_value": 0.011762732464154354, "estimate": 0.2203632053896758, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657745, "upper": 0.41081656346591444, "p_value": 0.04348402663643097, "estimate": 0.2094854449577861, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.068112980303617, "upper": 90.95031957775262, "p_value": 0.004143963808995016, "estimate": 57.50921627902812, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.197571844253446, "upper": 89.3868964298752, "p_value": 0.00825956687991167, "estimate": 53.79223413706432, "standard_error": 15.435645474096015}, {"lower": 28.844211558434182, "upper": 157.99470632347752, "p_value": 0.010291544043393655, "estimate": 93.41945894095585, "standard_error": 28.003092620995837}, {"lower": 4.796916045884117, "upper": 172.81909647631016, "p_value": 0.04105519357690213, "estimate": 88.80800626109715, "standard_error": 35.40211822377184}]}, "cancel_rate": {"lift": {"lower": -0.3254545380987358, "upper": 0.09478539160779906, "p_value": 0.24121417420064975, "estimate": -0.11533457324546839, "standard_error": 0.09111864182960978}, "unit": null, "better": "lower", "effect": {"lower": -0.03388093255943063, "upper": 0.010557847043645308, "p_value": 0.26071608820108727, "estimate": -0.011661542757892662, "standard_error": 0.00963545097874282}, "so_far": {"lift": {"lower": -0.3652800126793967, "upper": 0.07521182312525543, "p_value": 0.1673630582953635, "estimate": -0.14503409477707063, "standard_error": 0.09550976710751918}, "total": {"lower": -435.62414009290046, "upper": 121.79516317291561, "p_value": 0.23036305540497246, "estimate": -156.91448845999244, "standard_error": 120.86259837007276}, "effect": {"lower": -0.0425007453894613, "upper": 0.011882686801002518, "p_value": 0.23036305540497246, "estimate": -0.015309029294229393, "standard_error": 0.011791703093726}, "unit_periods": 27}, "baseline": 0.10111055540191939, "warnings": [], "by_period": [{"period": 1, "observed": 0.08494286581049651, "treated_units": 3, "counterfactual": {"lower": 0.08563278541561482, "upper": 0.12006014061510066, "p_value": 0.0000007434457253933291, "estimate": 0.10284646301535774, "standard_error": 0.007464721045792433}}, {"period": 2, "observed": 0.08953168044077134, "treated_units": 4, "counterfactual": {"lower": 0.07697228296150221, "upper": 0.12430814388099978, "p_value": 0.000009826650255127083, "estimate": 0.100640213421251, "standard_error": 0.010263611456036398}}, {"period": 3, "observed": 0.08871321914800176, "treated_units": 6, "counterfactual": {"lower": 0.0782519811033775, "upper": 0.12489535424870166, "p_value": 0.000008217981946084246, "estimate": 0.10157366767603958, "standard_error": 0.010113462598191422}}, {"period": 4, "observed": 0.09269988412514482, "treated_units": 7, "counterfactual": {"lower": 0.07804277756935352, "upper": 0.1428492693192839, "p_value": 0.000049575609076119224, "estimate": 0.11044602344431871, "standard_error": 0.014051685935982206}}, {"period": 5, "observed": 0.0911918563551534, "treated_units": 7, "counterfactual": {"lower": 0.05946695754640699, "upper": 0.15499531262852526, "p_value": 0.0008458481361536315, "estimate": 0.10723113508746612, "standard_error": 0.020712962657731857}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": -0.3123170467168939, "upper": -0.035844604738008545, "p_value": 0.019771594302851903, "estimate": -0.17408082572745123, "standard_error": 0.05994621556791082}, {"lower": -0.3370681554135657, "upper": 0.1558762539807471, "p_value": 0.4212834449578009, "estimate": -0.0905959507164093, "standard_error": 0.1068828112380356}, {"lower": -0.4599545766310017, "upper": 0.29716523509339743, "p_value": 0.6333560453754727, "estimate": -0.08139467076880212, "standard_error": 0.16416271769984625}, {"lower": -0.7048225923607101, "upper": 0.22256663435115592, "p_value": 0.26477724246032175, "estimate": -0.24112797900477706, "standard_error": 0.20108143184872435}, {"lower": -0.9170926362687629, "upper": 0.49981063239763734, "p_value": 0.5162217625454982, "estimate": -0.2086410019355628, "standard_error": 0.30722045269466797}], "effect_since_adoption": [{"lower": -0.032590231234200955, "upper": -0.002612586714053714, "p_value": 0.026742991145878785, "estimate": -0.017601408974127333, "standard_error": 0.00649991126696161}, {"lower": -0.03464568662360294, "upper": 0.016325272835400823, "p_value": 0.4312256091761408, "estimate": -0.009160206894101061, "standard_error": 0.011051792726835456}, {"lower": -0.04716968245257587, "upper": 0.030709961716195958, "p_value": 0.639070250632582, "estimate": -0.008229860368189956, "standard_error": 0.016886275913351}, {"lower": -0.07306011111004063, "upper": 0.024298943349809893, "p_value": 0.2814460166023294, "estimate": -0.024380583880115367, "standard_error": 0.021109904569019924}, {"lower": -0.0940801658749536, "upper": 0.05188855070431822, "p_value": 0.5238190352899456, "estimate": -0.02109580758531769, "standard_error": 0.03164970833114925}]}, "cancellations": {"lift": {"lower": -0.2591319916826343, "upper": 0.2722402955047834, "p_value": 0.956030924764015, "estimate": 0.006554151911074557, "standard_error": 0.11521494672869956}, "unit": null, "better": "lower", "effect": {"lower": -11.083078930730622, "upper": 11.644955939199885, "p_value": 0.9559366029708657, "estimate": 0.28093850423463174, "standard_error": 4.928012600445368}, "so_far": {"lift": {"lower": -0.2790097183229609, "upper": 0.25581751647240075, "p_value": 0.9228069371156846, "estimate": -0.011596100925280059, "standard_error": 0.11596406672271858}, "total": {"lower": -264.04795210111746, "upper": 242.343478118517, "p_value": 0.9236987844825177, "estimate": -10.85223699130023, "standard_error": 109.79846533857153}, "effect": {"lower": -9.77955378152287, "upper": 8.975684374759888, "p_value": 0.9236987844825177, "estimate": -0.40193470338149, "standard_error": 4.066609827354501}, "unit_periods": 27}, "baseline": 42.864203949855, "warnings": [], "by_period": [{"period": 1, "observed": 84.0, "treated_units": 3, "counterfactual": {"lower": 73.07492603467676, "upper": 106.03716842154341, "p_value": 0.0000015407872621412301, "estimate": 89.55604722811009, "standard_error": 7.14704754507049}}, {"period": 2, "observed": 117.0, "treated_units": 4, "counterfactual": {"lower": 87.28545135416842, "upper": 142.06093159627244, "p_value": 0.00001102257263800094, "estimate": 114.67319147522043, "standard_error": 11.87670902360598}}, {"period": 3, "observed": 202.0, "treated_units": 6, "counterfactual": {"lower": 153.24778768479587, "upper": 254.68195780058585, "p_value": 0.000014858192534043522, "estimate": 203.96487274269086, "standard_error": 21.993492675764294}}, {"period": 4, "observed": 264.0, "treated_units": 7, "counterfactual": {"lower": 185.68880400177255, "upper": 351.9640963903866, "p_value": 0.00007219797775924024, "estimate": 268.8264501960796, "standard_error": 36.05268738468515}}, {"period": 5, "observed": 258.0, "treated_units": 7, "counterfactual": {"lower": 139.04009494730798, "upper": 378.62325575109054, "p_value": 0.0010760586507981415, "estimate": 258.83167534919926, "standard_error": 51.94768672489191}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": -0.23465396411256606, "upper": 0.1105741861393788, "p_value": 0.43124360447030724, "estimate": -0.06203988898659363, "standard_error": 0.07485419149549347}, {"lower": -0.23678420476030193, "upper": 0.32985783999135854, "p_value": 0.7147117587142163, "estimate": 0.0465368176155283, "standard_error": 0.12286232190591712}, {"lower": -0.4131698973829442, "upper": 0.4835009515915226, "p_value": 0.8609653665966004, "estimate": 0.03516552710428922, "standard_error": 0.19442091089205238}, {"lower": -0.6622266061370846, "upper": 0.514425590181628, "p_value": 0.7794413609980847, "estimate": -0.07390050797772829, "standard_error": 0.25512794586002246}, {"lower": -0.9180590077863073, "upper": 0.8323333875769345, "p_value": 0.9128632741676265, "estimate": -0.0428628101046864, "standard_error": 0.3795293270816854}], "effect_since_adoption": [{"lower": -10.202181373137236, "upper": 4.8836004640418125, "p_value": 0.43974329409784946, "estimate": -2.6592904545477123, "standard_error": 3.270978921259264}, {"lower": -10.012223804781797, "upper": 14.00175108768022, "p_value": 0.7116213228124237, "estimate": 1.9947636414492103, "standard_error": 5.206836910189647}, {"lower": -17.583172438520897, "upper": 20.597857090125714, "p_value": 0.8600516226948222, "estimate": 1.507342325802407, "standard_error": 8.278612545780668}, {"lower": -28.635015608136992, "upper": 22.299642716226526, "p_value": 0.7815338524847697, "estimate": -3.167686445955232, "standard_error": 11.043921723031502}, {"lower": -39.47441932988431, "upper": 35.799858861501946, "p_value": 0.91314565459715, "estimate": -1.8372802341911838, "standard_error": 16.321366697098686}]}}, "periods": 5, "baseline": 423.93401736809477, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "max_periods", "unavailable": {}, "sample_split": {"tau": {"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}, "sigma2": 386.136826388889, "precision": 0.03418477362919517, "tau_by_lag": [{"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}]}, "effect_by_lag": null, "lift_since_adoption": [{"lower": 0.05545548873582412, "upper": 0.2158566208045331, "p_value": 0.004541361000336576, "estimate": 0.1356560547701786, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.04013194978238273, "upper": 0.21364449623637322, "p_value": 0.009746185971233374, "estimate": 0.12688822300937797, "standard_error": 0.03762190704801756}, {"lower": 0.06383770824022544, "upper": 0.37688870253912615, "p_value": 0.011762732464154354, "estimate": 0.2203632053896758, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657745, "upper": 0.41081656346591444, "p_value": 0.04348402663643097, "estimate": 0.2094854449577861, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.068112980303617, "upper": 90.95031957775262, "p_value": 0.004143963808995016, "estimate": 57.50921627902812, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.197571844253446, "upper": 89.3868964298752, "p_value": 0.00825956687991167, "estimate": 53.79223413706432, "standard_error": 15.435645474096015}, {"lower": 28.844211558434182, "upper": 157.99470632347752, "p_value": 0.010291544043393655, "estimate": 93.41945894095585, "standard_error": 28.003092620995837}, {"lower": 4.796916045884117, "upper": 172.81909647631016, "p_value": 0.04105519357690213, "estimate": 88.80800626109715, "standard_error": 35.40211822377184}]}
8	0	{"lift": {"lower": 0.06528623168293865, "upper": 0.21027268917079436, "p_value": 0.002340138195750053, "estimate": 0.1377794604268665, "standard_error": 0.031436729725339174}, "effect": {"lower": 28.97871836911509, "upper": 87.84008197002481, "p_value": 0.0018100674547571697, "estimate": 58.40940016956995, "standard_error": 12.76263184057524}, "so_far": {"lift": {"lower": 0.07834714766419158, "upper": 0.2338009579775111, "p_value": 0.0016871492151808536, "estimate": 0.15607405282085135, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086009, "upper": 1979.8539308200334, "p_value": 0.0006833062909646788, "estimate": 1383.758957914317, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503738, "upper": 73.32792336370493, "p_value": 0.0006833062909646781, "estimate": 51.250331774604334, "standard_error": 9.573960103565001}, "unit_periods": 27}, "metrics": {"orders": {"lift": {"lower": 0.06528623168293865, "upper": 0.21027268917079436, "p_value": 0.002340138195750053, "estimate": 0.1377794604268665, "standard_error": 0.031436729725339174}, "unit": "orders", "better": "higher", "effect": {"lower": 28.97871836911509, "upper": 87.84008197002481, "p_value": 0.0018100674547571697, "estimate": 58.40940016956995, "standard_error": 12.76263184057524}, "so_far": {"lift": {"lower": 0.07834714766419158, "upper": 0.2338009579775111, "p_value": 0.0016871492151808536, "estimate": 0.15607405282085135, "standard_error": 0.033706316467545315}, "total": {"lower": 787.6639850086009, "upper": 1979.8539308200334, "p_value": 0.0006833062909646788, "estimate": 1383.758957914317, "standard_error": 258.4969227962551}, "effect": {"lower": 29.172740185503738, "upper": 73.32792336370493, "p_value": 0.0006833062909646781, "estimate": 51.250331774604334, "standard_error": 9.573960103565001}, "unit_periods": 27}, "baseline": 423.93401736809477, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": 0.05545548873582412, "upper": 0.2158566208045331, "p_value": 0.004541361000336576, "estimate": 0.1356560547701786, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.04013194978238273, "upper": 0.21364449623637322, "p_value": 0.009746185971233374, "estimate": 0.12688822300937797, "standard_error": 0.03762190704801756}, {"lower": 0.06383770824022544, "upper": 0.37688870253912615, "p_value": 0.011762732464154354, "estimate": 0.2203632053896758, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657745, "upper": 0.41081656346591444, "p_value": 0.04348402663643097, "estimate": 0.2094854449577861, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.068112980303617, "upper": 90.95031957775262, "p_value": 0.004143963808995016, "estimate": 57.50921627902812, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.197571844253446, "upper": 89.3868964298752, "p_value": 0.00825956687991167, "estimate": 53.79223413706432, "standard_error": 15.435645474096015}, {"lower": 28.844211558434182, "upper": 157.99470632347752, "p_value": 0.010291544043393655, "estimate": 93.41945894095585, "standard_error": 28.003092620995837}, {"lower": 4.796916045884117, "upper": 172.81909647631016, "p_value": 0.04105519357690213, "estimate": 88.80800626109715, "standard_error": 35.40211822377184}]}, "cancel_rate": {"lift": {"lower": -0.3254545380987358, "upper": 0.09478539160779906, "p_value": 0.24121417420064975, "estimate": -0.11533457324546839, "standard_error": 0.09111864182960978}, "unit": null, "better": "lower", "effect": {"lower": -0.03388093255943063, "upper": 0.010557847043645308, "p_value": 0.26071608820108727, "estimate": -0.011661542757892662, "standard_error": 0.00963545097874282}, "so_far": {"lift": {"lower": -0.3652800126793967, "upper": 0.07521182312525543, "p_value": 0.1673630582953635, "estimate": -0.14503409477707063, "standard_error": 0.09550976710751918}, "total": {"lower": -435.62414009290046, "upper": 121.79516317291561, "p_value": 0.23036305540497246, "estimate": -156.91448845999244, "standard_error": 120.86259837007276}, "effect": {"lower": -0.0425007453894613, "upper": 0.011882686801002518, "p_value": 0.23036305540497246, "estimate": -0.015309029294229393, "standard_error": 0.011791703093726}, "unit_periods": 27}, "baseline": 0.10111055540191939, "warnings": [], "by_period": [{"period": 1, "observed": 0.08494286581049651, "treated_units": 3, "counterfactual": {"lower": 0.08563278541561482, "upper": 0.12006014061510066, "p_value": 0.0000007434457253933291, "estimate": 0.10284646301535774, "standard_error": 0.007464721045792433}}, {"period": 2, "observed": 0.08953168044077134, "treated_units": 4, "counterfactual": {"lower": 0.07697228296150221, "upper": 0.12430814388099978, "p_value": 0.000009826650255127083, "estimate": 0.100640213421251, "standard_error": 0.010263611456036398}}, {"period": 3, "observed": 0.08871321914800176, "treated_units": 6, "counterfactual": {"lower": 0.0782519811033775, "upper": 0.12489535424870166, "p_value": 0.000008217981946084246, "estimate": 0.10157366767603958, "standard_error": 0.010113462598191422}}, {"period": 4, "observed": 0.09269988412514482, "treated_units": 7, "counterfactual": {"lower": 0.07804277756935352, "upper": 0.1428492693192839, "p_value": 0.000049575609076119224, "estimate": 0.11044602344431871, "standard_error": 0.014051685935982206}}, {"period": 5, "observed": 0.0911918563551534, "treated_units": 7, "counterfactual": {"lower": 0.05946695754640699, "upper": 0.15499531262852526, "p_value": 0.0008458481361536315, "estimate": 0.10723113508746612, "standard_error": 0.020712962657731857}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": -0.3123170467168939, "upper": -0.035844604738008545, "p_value": 0.019771594302851903, "estimate": -0.17408082572745123, "standard_error": 0.05994621556791082}, {"lower": -0.3370681554135657, "upper": 0.1558762539807471, "p_value": 0.4212834449578009, "estimate": -0.0905959507164093, "standard_error": 0.1068828112380356}, {"lower": -0.4599545766310017, "upper": 0.29716523509339743, "p_value": 0.6333560453754727, "estimate": -0.08139467076880212, "standard_error": 0.16416271769984625}, {"lower": -0.7048225923607101, "upper": 0.22256663435115592, "p_value": 0.26477724246032175, "estimate": -0.24112797900477706, "standard_error": 0.20108143184872435}, {"lower": -0.9170926362687629, "upper": 0.49981063239763734, "p_value": 0.5162217625454982, "estimate": -0.2086410019355628, "standard_error": 0.30722045269466797}], "effect_since_adoption": [{"lower": -0.032590231234200955, "upper": -0.002612586714053714, "p_value": 0.026742991145878785, "estimate": -0.017601408974127333, "standard_error": 0.00649991126696161}, {"lower": -0.03464568662360294, "upper": 0.016325272835400823, "p_value": 0.4312256091761408, "estimate": -0.009160206894101061, "standard_error": 0.011051792726835456}, {"lower": -0.04716968245257587, "upper": 0.030709961716195958, "p_value": 0.639070250632582, "estimate": -0.008229860368189956, "standard_error": 0.016886275913351}, {"lower": -0.07306011111004063, "upper": 0.024298943349809893, "p_value": 0.2814460166023294, "estimate": -0.024380583880115367, "standard_error": 0.021109904569019924}, {"lower": -0.0940801658749536, "upper": 0.05188855070431822, "p_value": 0.5238190352899456, "estimate": -0.02109580758531769, "standard_error": 0.03164970833114925}]}, "cancellations": {"lift": {"lower": -0.2591319916826343, "upper": 0.2722402955047834, "p_value": 0.956030924764015, "estimate": 0.006554151911074557, "standard_error": 0.11521494672869956}, "unit": null, "better": "lower", "effect": {"lower": -11.083078930730622, "upper": 11.644955939199885, "p_value": 0.9559366029708657, "estimate": 0.28093850423463174, "standard_error": 4.928012600445368}, "so_far": {"lift": {"lower": -0.2790097183229609, "upper": 0.25581751647240075, "p_value": 0.9228069371156846, "estimate": -0.011596100925280059, "standard_error": 0.11596406672271858}, "total": {"lower": -264.04795210111746, "upper": 242.343478118517, "p_value": 0.9236987844825177, "estimate": -10.85223699130023, "standard_error": 109.79846533857153}, "effect": {"lower": -9.77955378152287, "upper": 8.975684374759888, "p_value": 0.9236987844825177, "estimate": -0.40193470338149, "standard_error": 4.066609827354501}, "unit_periods": 27}, "baseline": 42.864203949855, "warnings": [], "by_period": [{"period": 1, "observed": 84.0, "treated_units": 3, "counterfactual": {"lower": 73.07492603467676, "upper": 106.03716842154341, "p_value": 0.0000015407872621412301, "estimate": 89.55604722811009, "standard_error": 7.14704754507049}}, {"period": 2, "observed": 117.0, "treated_units": 4, "counterfactual": {"lower": 87.28545135416842, "upper": 142.06093159627244, "p_value": 0.00001102257263800094, "estimate": 114.67319147522043, "standard_error": 11.87670902360598}}, {"period": 3, "observed": 202.0, "treated_units": 6, "counterfactual": {"lower": 153.24778768479587, "upper": 254.68195780058585, "p_value": 0.000014858192534043522, "estimate": 203.96487274269086, "standard_error": 21.993492675764294}}, {"period": 4, "observed": 264.0, "treated_units": 7, "counterfactual": {"lower": 185.68880400177255, "upper": 351.9640963903866, "p_value": 0.00007219797775924024, "estimate": 268.8264501960796, "standard_error": 36.05268738468515}}, {"period": 5, "observed": 258.0, "treated_units": 7, "counterfactual": {"lower": 139.04009494730798, "upper": 378.62325575109054, "p_value": 0.0010760586507981415, "estimate": 258.83167534919926, "standard_error": 51.94768672489191}}], "as_launched": null, "unavailable": {}, "lift_since_adoption": [{"lower": -0.23465396411256606, "upper": 0.1105741861393788, "p_value": 0.43124360447030724, "estimate": -0.06203988898659363, "standard_error": 0.07485419149549347}, {"lower": -0.23678420476030193, "upper": 0.32985783999135854, "p_value": 0.7147117587142163, "estimate": 0.0465368176155283, "standard_error": 0.12286232190591712}, {"lower": -0.4131698973829442, "upper": 0.4835009515915226, "p_value": 0.8609653665966004, "estimate": 0.03516552710428922, "standard_error": 0.19442091089205238}, {"lower": -0.6622266061370846, "upper": 0.514425590181628, "p_value": 0.7794413609980847, "estimate": -0.07390050797772829, "standard_error": 0.25512794586002246}, {"lower": -0.9180590077863073, "upper": 0.8323333875769345, "p_value": 0.9128632741676265, "estimate": -0.0428628101046864, "standard_error": 0.3795293270816854}], "effect_since_adoption": [{"lower": -10.202181373137236, "upper": 4.8836004640418125, "p_value": 0.43974329409784946, "estimate": -2.6592904545477123, "standard_error": 3.270978921259264}, {"lower": -10.012223804781797, "upper": 14.00175108768022, "p_value": 0.7116213228124237, "estimate": 1.9947636414492103, "standard_error": 5.206836910189647}, {"lower": -17.583172438520897, "upper": 20.597857090125714, "p_value": 0.8600516226948222, "estimate": 1.507342325802407, "standard_error": 8.278612545780668}, {"lower": -28.635015608136992, "upper": 22.299642716226526, "p_value": 0.7815338524847697, "estimate": -3.167686445955232, "standard_error": 11.043921723031502}, {"lower": -39.47441932988431, "upper": 35.799858861501946, "p_value": 0.91314565459715, "estimate": -1.8372802341911838, "standard_error": 16.321366697098686}]}}, "periods": 5, "baseline": 423.93401736809477, "revision": 0, "warnings": [{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The lift's robust standard error is 3.14%, which misses the target of 1%. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 7 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}], "by_period": [{"period": 1, "observed": 988.9000000000001, "treated_units": 3, "counterfactual": {"lower": 809.2797215200885, "upper": 932.2686915689831, "p_value": 0.0000000008435188529126988, "estimate": 870.7742065445358, "standard_error": 26.66711827860743}}, {"period": 2, "observed": 1306.8000000000002, "treated_units": 4, "counterfactual": {"lower": 1059.7338886720077, "upper": 1219.1402825349119, "p_value": 0.0000000007819036070441052, "estimate": 1139.4370856034598, "standard_error": 34.56333651561098}}, {"period": 3, "observed": 2277.0, "treated_units": 6, "counterfactual": {"lower": 1883.3963165937641, "upper": 2132.7011112005966, "p_value": 0.00000000030248960215321864, "estimate": 2008.0487138971803, "standard_error": 54.05558272877072}}, {"period": 4, "observed": 2847.9000000000005, "treated_units": 7, "counterfactual": {"lower": 2243.239310674575, "upper": 2624.7757035845534, "p_value": 0.000000001929418935766141, "estimate": 2434.007507129564, "standard_error": 82.72673649741712}}, {"period": 5, "observed": 2829.2000000000003, "treated_units": 7, "counterfactual": {"lower": 2188.456643491455, "upper": 2639.0904143304333, "p_value": 0.000000007704614803041096, "estimate": 2413.773528910944, "standard_error": 97.70879504495795}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "max_periods", "unavailable": {}, "sample_split": {"tau": {"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}, "sigma2": 386.136826388889, "precision": 0.03418477362919517, "tau_by_lag": [{"lower": 15.152903876753058, "upper": 36.35416683031768, "p_value": 0.0000019206094848015333, "estimate": 25.75353535353537, "standard_error": 5.408584831353403}]}, "effect_by_lag": null, "lift_since_adoption": [{"lower": 0.05545548873582412, "upper": 0.2158566208045331, "p_value": 0.004541361000336576, "estimate": 0.1356560547701786, "standard_error": 0.034779020908934234}, {"lower": 0.05662873525381486, "upper": 0.24495947174827148, "p_value": 0.006105731010455978, "estimate": 0.15079410350104316, "standard_error": 0.040834865302134954}, {"lower": 0.04013194978238273, "upper": 0.21364449623637322, "p_value": 0.009746185971233374, "estimate": 0.12688822300937797, "standard_error": 0.03762190704801756}, {"lower": 0.06383770824022544, "upper": 0.37688870253912615, "p_value": 0.011762732464154354, "estimate": 0.2203632053896758, "standard_error": 0.06787737053888332}, {"lower": 0.008154326449657745, "upper": 0.41081656346591444, "p_value": 0.04348402663643097, "estimate": 0.2094854449577861, "standard_error": 0.08470842117405238}], "effect_since_adoption": [{"lower": 24.068112980303617, "upper": 90.95031957775262, "p_value": 0.004143963808995016, "estimate": 57.50921627902812, "standard_error": 14.501753395929509}, {"lower": 25.09957397851735, "upper": 102.75392620671767, "p_value": 0.005261299928452244, "estimate": 63.92675009261751, "standard_error": 16.837426924502257}, {"lower": 18.197571844253446, "upper": 89.3868964298752, "p_value": 0.00825956687991167, "estimate": 53.79223413706432, "standard_error": 15.435645474096015}, {"lower": 28.844211558434182, "upper": 157.99470632347752, "p_value": 0.010291544043393655, "estimate": 93.41945894095585, "standard_error": 28.003092620995837}, {"lower": 4.796916045884117, "upper": 172.81909647631016, "p_value": 0.04105519357690213, "estimate": 88.80800626109715, "standard_error": 35.40211822377184}]}
9	0	{"lift": null, "effect": null, "so_far": {"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "total": {"lower": -3480.5852972725934, "upper": -2920.98595194878, "p_value": 0.000000000000000000006523626231438248, "estimate": -3200.7856246106867, "standard_error": 137.05273255395514}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "unit_periods": 16}, "metrics": {"orders": {"lift": null, "unit": null, "better": "higher", "effect": null, "so_far": {"lift": {"lower": -0.5062288057543338, "upper": -0.46256340587231637, "p_value": 0.000000000000000000000000000022950859931467112, "estimate": -0.4843961058133251, "standard_error": 0.010694191159978429}, "total": {"lower": -3480.5852972725934, "upper": -2920.98595194878, "p_value": 0.000000000000000000006523626231438248, "estimate": -3200.7856246106867, "standard_error": 137.05273255395514}, "effect": {"lower": -217.5365810795371, "upper": -182.56162199679875, "p_value": 0.000000000000000000006523626231438248, "estimate": -200.04910153816792, "standard_error": 8.565795784622196}, "unit_periods": 16}, "baseline": 411.6446406152672, "warnings": [{"code": "effect_unidentified", "message": "The mean over the first 3 treated periods cannot be estimated from the 1 that were observed. Read so_far and effect_since_adoption."}], "by_period": [{"period": 1, "observed": 3407.0, "treated_units": 16, "counterfactual": {"lower": 6327.98595194878, "upper": 6887.585297272593, "p_value": 0.000000000000000000000000000003558414771347385, "estimate": 6607.785624610687, "standard_error": 137.05273255395514}}], "as_launched": null, "unavailable": {"lift": "Too few units and periods compare treatment with control, or they show no noise.", "effect": "Too few units and periods compare treatment with control, or they show no noise."}, "lift_since_adoption": [{"lower": -0.5062288057543339, "upper": -0.4625634058723164, "p_value": 0.000000000000000000000000000022950859931466916, "estimate": -0.48439610581332515, "standard_error": 0.010694191159978429}], "effect_since_adoption": [{"lower": -211.77472160997044, "upper": -187.02340017595188, "p_value": 0.0000000000000000000000003035043976914498, "estimate": -199.39906089296116, "standard_error": 6.061901725225562}]}}, "periods": 1, "baseline": 411.6446406152672, "revision": 0, "warnings": [{"code": "harm_detected", "metric": "orders", "message": "The change does harm. By period 1 it had lowered \\"orders\\" in the treated units by 48.4% (46.3% to 50.6%).", "periods": [1]}, {"code": "effect_unidentified", "message": "The mean over the first 3 treated periods cannot be estimated from the 1 that were observed. Read so_far and effect_since_adoption."}, {"code": "stopped_for_harm", "message": "The experiment stopped because a metric looked bad. An estimate that was chosen for being bad overstates the harm, and its interval does not allow for that."}], "by_period": [{"period": 1, "observed": 3407.0, "treated_units": 16, "counterfactual": {"lower": 6327.98595194878, "upper": 6887.585297272593, "p_value": 0.000000000000000000000000000003558414771347385, "estimate": 6607.785624610687, "standard_error": 137.05273255395514}}], "by_stratum": null, "confidence": 0.95, "as_launched": null, "stop_reason": "manual", "unavailable": {"lift": "Too few units and periods compare treatment with control, or they show no noise.", "effect": "Too few units and periods compare treatment with control, or they show no noise."}, "sample_split": {"tau": null, "sigma2": null, "precision": null, "tau_by_lag": null}, "effect_by_lag": null, "lift_since_adoption": [{"lower": -0.5062288057543339, "upper": -0.4625634058723164, "p_value": 0.000000000000000000000000000022950859931466916, "estimate": -0.48439610581332515, "standard_error": 0.010694191159978429}], "effect_since_adoption": [{"lower": -211.77472160997044, "upper": -187.02340017595188, "p_value": 0.0000000000000000000000003035043976914498, "estimate": -199.39906089296116, "standard_error": 6.061901725225562}]}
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
6	given_history	0	{386,308,474,585,213,392,680,794,328,516,451,267}	0
6	given_history	1	{438,297,425,550,175,400,647,794,284,440,440,292}	0
6	given_history	2	{389,302,446,534,243,365,645,757,317,508,452,287}	0
6	given_history	3	{427,268,416,547,230,372,615,771,301,479,414,268}	0
6	given_history	4	{388,289,416,559,208,358,662,760,309,490,436,311}	0
6	given_history	5	{409,303,386,566,228,369,649,788,289,493,433,286}	0
6	given_history	6	{390,305,407,570,229,343,659,733,307,480,437,260}	0
6	given_history	7	{411,291,465,594,221,363,617,800,297,445,437,292}	0
6	given_history	8	{370,278,448,578,228,367,647,768,315,458,400,273}	0
6	given_history	9	{429,303,414,540,224,382,680,813,310,500,427,299}	0
6	given_history	10	{396,294,421,534,209,371,657,803,353,501,425,280}	0
6	given_history	11	{400,292,439,584,190,374,615,751,306,489,466,251}	0
6	given_history	0	{44,26,55,53,24,44,70,81,39,41,39,29}	1
6	given_history	1	{52,31,46,53,20,26,69,99,40,53,59,28}	1
6	given_history	2	{36,30,38,59,25,38,59,83,26,34,41,35}	1
6	given_history	3	{38,31,50,52,19,39,54,70,24,46,36,32}	1
6	given_history	4	{39,34,31,59,19,32,61,76,28,44,32,28}	1
6	given_history	5	{45,30,40,51,20,41,71,76,25,40,40,28}	1
6	given_history	6	{43,33,43,53,32,36,68,86,39,54,37,23}	1
6	given_history	7	{51,24,53,65,24,38,52,75,37,43,44,29}	1
6	given_history	8	{37,25,43,59,29,48,56,81,39,38,43,33}	1
6	given_history	9	{49,31,47,50,20,41,74,87,33,57,28,25}	1
6	given_history	10	{41,35,45,52,20,34,63,78,42,51,44,28}	1
6	given_history	11	{37,27,45,56,20,36,58,80,29,50,51,26}	1
7	given_history	0	{386,308,474,585,213,392,680,794,328,516,451,267}	0
7	given_history	1	{438,297,425,550,175,400,647,794,284,440,440,292}	0
7	given_history	2	{389,302,446,534,243,365,645,757,317,508,452,287}	0
7	given_history	3	{427,268,416,547,230,372,615,771,301,479,414,268}	0
7	given_history	4	{388,289,416,559,208,358,662,760,309,490,436,311}	0
7	given_history	5	{409,303,386,566,228,369,649,788,289,493,433,286}	0
7	given_history	6	{390,305,407,570,229,343,659,733,307,480,437,260}	0
7	given_history	7	{411,291,465,594,221,363,617,800,297,445,437,292}	0
7	given_history	8	{370,278,448,578,228,367,647,768,315,458,400,273}	0
7	given_history	9	{429,303,414,540,224,382,680,813,310,500,427,299}	0
7	given_history	10	{396,294,421,534,209,371,657,803,353,501,425,280}	0
7	given_history	11	{400,292,439,584,190,374,615,751,306,489,466,251}	0
7	given_history	0	{44,26,55,53,24,44,70,81,39,41,39,29}	1
7	given_history	1	{52,31,46,53,20,26,69,99,40,53,59,28}	1
7	given_history	2	{36,30,38,59,25,38,59,83,26,34,41,35}	1
7	given_history	3	{38,31,50,52,19,39,54,70,24,46,36,32}	1
7	given_history	4	{39,34,31,59,19,32,61,76,28,44,32,28}	1
7	given_history	5	{45,30,40,51,20,41,71,76,25,40,40,28}	1
7	given_history	6	{43,33,43,53,32,36,68,86,39,54,37,23}	1
7	given_history	7	{51,24,53,65,24,38,52,75,37,43,44,29}	1
7	given_history	8	{37,25,43,59,29,48,56,81,39,38,43,33}	1
7	given_history	9	{49,31,47,50,20,41,74,87,33,57,28,25}	1
7	given_history	10	{41,35,45,52,20,34,63,78,42,51,44,28}	1
7	given_history	11	{37,27,45,56,20,36,58,80,29,50,51,26}	1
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
9	given_history	0	{314,426,188,437,227,322,478,481,367,272,779,364,409,262,360,688,402,555,397,430,125,812,319,314,328,396,603,510,526,451,305,617,277,300,232,508,733,308,470,453}	0
9	given_history	1	{263,477,242,419,240,346,441,456,373,280,788,393,428,298,381,684,373,564,371,431,137,886,326,292,296,374,624,535,543,439,330,627,273,314,203,484,786,270,440,518}	0
9	given_history	2	{306,421,217,420,266,379,458,496,380,294,776,325,423,261,333,678,361,630,358,419,138,807,311,238,298,386,615,600,540,422,317,611,248,302,226,433,755,262,482,496}	0
9	given_history	3	{265,400,228,380,269,374,460,485,371,262,774,344,384,291,362,678,371,582,363,408,105,836,311,305,325,375,664,581,551,435,323,634,260,299,196,458,797,270,477,499}	0
9	given_history	4	{297,381,210,404,246,357,445,494,358,307,771,386,423,271,368,628,381,607,377,391,118,799,289,291,311,361,652,543,513,467,322,640,233,274,213,499,766,292,472,510}	0
9	given_history	5	{265,388,212,381,239,344,451,457,394,291,777,384,444,281,357,645,387,608,358,445,160,863,304,281,307,383,644,550,500,453,299,622,252,270,225,504,717,279,504,503}	0
9	given_history	6	{282,449,203,416,231,335,413,483,362,285,751,347,436,260,355,673,390,566,349,454,135,821,329,289,300,368,664,571,546,485,308,584,236,294,207,476,774,278,468,491}	0
9	given_history	7	{266,455,194,421,237,371,458,512,382,262,748,376,424,271,362,681,410,590,388,416,110,845,307,292,326,371,648,535,516,415,301,606,259,310,205,464,764,260,425,483}	0
9	given_history	8	{284,456,210,384,245,338,457,492,379,285,819,360,394,273,384,657,396,596,369,423,121,799,302,268,336,412,655,583,513,439,319,652,256,287,191,489,745,277,435,508}	0
9	given_history	9	{249,384,217,418,259,334,440,456,389,269,736,371,417,274,338,615,366,596,384,409,118,878,324,292,341,337,606,538,510,429,284,617,245,278,227,479,779,274,487,514}	0
9	given_history	10	{299,448,222,383,259,347,430,470,377,288,758,347,412,281,340,624,360,576,377,420,155,824,291,293,317,379,636,583,514,404,326,676,262,278,205,496,721,286,470,461}	0
9	given_history	11	{271,421,228,424,223,333,434,525,333,306,823,400,409,265,345,677,402,559,388,393,150,829,313,276,315,401,657,562,509,431,306,646,282,324,208,431,769,276,514,468}	0
\.


--
-- Data for Name: units; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.units (experiment_id, "position", id, stratum) FROM stdin;
1	0	u011	\N
1	1	u010	\N
1	2	u003	\N
1	3	u002	\N
1	4	u009	\N
1	5	u001	\N
1	6	u007	\N
1	7	u006	\N
1	8	u004	\N
1	9	u005	\N
1	10	u000	\N
1	11	u008	\N
2	0	u001	\N
2	1	u009	\N
2	2	u008	\N
2	3	u000	\N
2	4	u004	\N
2	5	u011	\N
2	6	u003	\N
2	7	u010	\N
2	8	u002	\N
2	9	u007	\N
2	10	u006	\N
2	11	u005	\N
3	0	u013	a/b
3	1	u014	Zürich
3	2	u003	a/b
3	3	u000	Zürich
3	4	u021	a/b
3	5	u020	Zürich
3	6	u019	a/b
3	7	u006	Zürich
3	8	u009	a/b
3	9	u008	Zürich
3	10	u005	a/b
3	11	u004	Zürich
3	12	u012	Zürich
3	13	u007	a/b
3	14	u002	Zürich
3	15	u022	Zürich
3	16	u001	a/b
3	17	u010	Zürich
3	18	u017	a/b
3	19	u018	Zürich
3	20	u023	a/b
3	21	u015	a/b
3	22	u016	Zürich
3	23	u011	a/b
4	0	u011	\N
4	1	u010	\N
4	2	u003	\N
4	3	u002	\N
4	4	u009	\N
4	5	u001	\N
4	6	u007	\N
4	7	u006	\N
4	8	u004	\N
4	9	u005	\N
4	10	u000	\N
4	11	u008	\N
6	0	u011	\N
6	1	u010	\N
6	2	u003	\N
6	3	u002	\N
6	4	u009	\N
6	5	u001	\N
6	6	u007	\N
6	7	u006	\N
6	8	u004	\N
6	9	u005	\N
6	10	u000	\N
6	11	u008	\N
7	0	u011	\N
7	1	u010	\N
7	2	u003	\N
7	3	u002	\N
7	4	u009	\N
7	5	u001	\N
7	6	u007	\N
7	7	u006	\N
7	8	u004	\N
7	9	u005	\N
7	10	u000	\N
7	11	u008	\N
8	0	u011	\N
8	1	u010	\N
8	2	u003	\N
8	3	u002	\N
8	4	u009	\N
8	5	u001	\N
8	6	u007	\N
8	7	u006	\N
8	8	u004	\N
8	9	u005	\N
8	10	u000	\N
8	11	u008	\N
9	0	u008	\N
9	1	u003	\N
9	2	u009	\N
9	3	u011	\N
9	4	u030	\N
9	5	u017	\N
9	6	u029	\N
9	7	u005	\N
9	8	u013	\N
9	9	u036	\N
9	10	u021	\N
9	11	u020	\N
9	12	u025	\N
9	13	u015	\N
9	14	u031	\N
9	15	u019	\N
9	16	u001	\N
9	17	u038	\N
9	18	u037	\N
9	19	u000	\N
9	20	u012	\N
9	21	u039	\N
9	22	u016	\N
9	23	u022	\N
9	24	u028	\N
9	25	u032	\N
9	26	u007	\N
9	27	u002	\N
9	28	u033	\N
9	29	u034	\N
9	30	u004	\N
9	31	u024	\N
9	32	u027	\N
9	33	u010	\N
9	34	u014	\N
9	35	u023	\N
9	36	u006	\N
9	37	u026	\N
9	38	u035	\N
9	39	u018	\N
\.


--
-- Data for Name: withdrawals; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.withdrawals (experiment_id, "position", from_period, last_assigned) FROM stdin;
1	5	3	3
2	0	3	3
3	16	3	4
4	5	3	3
\.


--
-- Name: events_id_seq; Type: SEQUENCE SET; Schema: pgae; Owner: -
--

SELECT pg_catalog.setval('pgae.events_id_seq', 92, true);


--
-- Name: experiments_id_seq; Type: SEQUENCE SET; Schema: pgae; Owner: -
--

SELECT pg_catalog.setval('pgae.experiments_id_seq', 9, true);


--
-- Name: outbox_id_seq; Type: SEQUENCE SET; Schema: pgae; Owner: -
--

SELECT pg_catalog.setval('pgae.outbox_id_seq', 1, false);


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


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
-- Name: results results_pkey; Type: CONSTRAINT; Schema: pgae; Owner: -
--

ALTER TABLE ONLY pgae.results
    ADD CONSTRAINT results_pkey PRIMARY KEY (experiment_id, revision);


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
-- Name: experiments defined; Type: TRIGGER; Schema: pgae; Owner: -
--

CREATE TRIGGER defined BEFORE UPDATE OF id, key, token, fingerprint, settings, threshold, unit_count, adaptive_size, benchmark, prior, created_at ON pgae.experiments FOR EACH ROW EXECUTE FUNCTION pgae.refuse_redefinition();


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

\unrestrict cuNiunHqFZKrkGAiULf52RkY00f0srOSBZdLmLxFhS3bhUvNHkHGFXv7qDUaahV

