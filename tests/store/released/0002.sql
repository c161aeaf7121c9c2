--
-- PostgreSQL database dump
--

\restrict jHko3QDan2nh7qscvgr9vbSF4n06a4GrrAbWnQ5r7NQg2pvFyjFgf2lNeuf3idx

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
1	1	0	{10.05902943385745,9.458461937586673,12.548342251161577,11.896463240560758,5.429646318230742,11.473336630037185,12.209872345690293,15.74461269407646,8.050016625630871,11.332121108477297,10.629596189739836,8.619839049205536}	887c53eb-855c-4686-8c36-fe8ccbaecb80	0
1	2	0	{13.555471282322717,9.54363681692503,10.036782750888504,11.793979412999658,5.848016090906749,12.606457096018735,14.152173338539317,15.680607293780852,12.124612702403018,11.052933675942697,11.960549617408665,8.57239435348308}	ead149b9-12e1-43eb-b31c-c657efd32030	0
1	3	0	{11.346898351285011,8.614831027302916,9.524637666699867,NaN,7.588253057798114,NaN,13.071380175614037,14.627198134749644,8.977069509763968,11.829292654406128,10.463315122842486,5.858624331258993}	efc2ad6d-ed23-4118-9032-fdab55583383	2
2	1	0	{12.473336630037185,5.429646318230742,8.619839049205536,10.629596189739836,8.050016625630871,10.05902943385745,12.548342251161577,9.458461937586673,11.896463240560758,12.209872345690293,15.74461269407646,11.332121108477297}	e2bae084-0d98-4c5b-998f-f936baafd595	0
2	2	0	{13.606457096018735,5.848016090906749,8.57239435348308,11.960549617408665,11.124612702403018,12.555471282322717,10.036782750888504,9.54363681692503,11.793979412999658,14.152173338539317,15.680607293780852,11.052933675942697}	d0785da2-9bc1-4c72-ace2-2b5ff9d6fbe1	0
3	1	0	{10.336405097507585,6.549564374502593,9.88624798033319,409.63202811007073,14.278926640598783,9.562163434471094,11.854133764248672,12.333832497704032,6.261052270328285,7.179861223334892,10.769338917896727,7.886056546852798,1.228096750387604,12.202852123585249,111.91561134363327,6.59978792050263,207.40994925983017,6.6836901032519265,7.820820139537713,9.93364099516891,10.168290464316506,7.598296683830408,5.941115501475291,8.64177207774451}	087797df-6a41-4436-aa2a-65f93a7351d3	0
3	2	0	{9.982110797506413,5.707419053904627,11.400083596028523,409.854092273872,12.186670249140047,9.291384086914304,13.45504039374645,13.673020122507234,6.04223274320181,7.573546464259558,10.117239838958334,9.17352933893076,3.3960165179360917,13.014824474786774,111.09418533175054,7.915780689964129,209.73280726321534,8.440842768493871,8.312393496895154,11.327008210804244,10.19733834121772,8.446770831592223,7.3306452497902015,10.501139644701318}	e7dd1fa8-16a9-4b6d-9ddc-763d8055ec77	0
3	3	0	{9.712184055511841,6.957626383179736,9.40086955028471,411.67598633690267,12.900926586955395,9.873523502142644,15.198068909352827,13.709774045404368,6.961165365771961,6.543849477659311,12.346542177125894,8.0694722779769,2.6701768383359172,13.00143209972563,NaN,10.320013621712592,NaN,7.4943725619150525,5.9558290749609455,9.814706319142386,10.130431235078062,6.976285634040098,10.963805599789543,9.301217729823207}	fce52b93-505d-4a89-b633-f983158aa80b	2
4	1	0	{477.40000000000003,280,425,554,234.3,370,653,757,305.8,507,430,290}	ebcdd21d-b513-4d4b-8d89-374448ef27ee	0
4	1	1	{43,33,43,64,18,40,53,73,40,56,34,26}	881c01b1-d5e5-494a-85b6-7cba84ab1d0a	0
4	2	0	{460.90000000000003,290,401,579,218.9,347,599,826,317.90000000000003,466,431,257}	ced70bc4-2b47-4197-a99b-0241e9561ea0	0
4	2	1	{35,28,39,54,27,41,64,82,18,41,42,26}	7644b68c-64a2-4496-91d1-ab5b9f2cefbc	0
4	3	0	{457.6,322.3,423,NaN,236.50000000000003,NaN,644,769,355.3,484,419,277}	2d232f35-7aca-4282-b611-a6e26f3714aa	2
4	3	1	{43,27,42,NaN,16,NaN,62,78,25,48,46,32}	9861b354-f047-47be-9d1b-a11f544ad933	2
2	3	0	{NaN,7.588253057798114,6.858624331258993,11.463315122842486,7.977069509763967,10.346898351285011,9.524637666699867,8.614831027302916,9.5,13.071380175614037,14.627198134749644,11.829292654406128}	ed0c2789-70cb-4fa5-8eae-31ebfb496139	1
\.


--
-- Data for Name: closed_periods; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.closed_periods (experiment_id, period, termination, forecast, closed_at) FROM stdin;
1	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	\N	2026-12-24 05:15:39.116847+00
1	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 0.2547145336643492, "precision": 10.305654578231103, "threshold": 64.0, "standard_error": 0.6230059648594359, "target_standard_error": 0.25}	\N	2026-12-24 05:15:39.231988+00
1	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5858476057304733, "precision": 10.910118269916468, "threshold": 64.0, "standard_error": 0.6055015600140308, "target_standard_error": 0.25}	\N	2026-12-24 05:15:39.427301+00
2	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	\N	2026-12-24 05:15:39.713218+00
2	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 1.0164469722671097, "precision": 2.5825252783675796, "threshold": 64.0, "standard_error": 1.2445366916198075, "target_standard_error": 0.25}	\N	2026-12-24 05:15:39.793924+00
2	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.9431303502544196, "precision": 6.594875866871987, "threshold": 64.0, "standard_error": 0.7788013272340237, "target_standard_error": 0.25}	\N	2026-12-24 05:15:39.960046+00
3	1	{"of": "effect", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 64.0, "standard_error": null, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.04531090424740016}, {"period": 6, "probability": 0.02486853792279426}, {"period": 7, "probability": 0.034136703268566854}, {"period": 8, "probability": 0.8956838545612387}]	2026-12-24 05:15:40.355172+00
3	2	{"of": "effect", "stop": false, "period": 2, "sigma2": 0.6801037241040427, "precision": 1.5535742131225938, "threshold": 64.0, "standard_error": 1.6045896761751697, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.038329508825198554}, {"period": 6, "probability": 0.030686435013562545}, {"period": 7, "probability": 0.03469812675357646}, {"period": 8, "probability": 0.8962859294076624}]	2026-12-24 05:15:40.491674+00
3	3	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5316897037465446, "precision": 11.061147890990377, "threshold": 64.0, "standard_error": 0.6013535736082031, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.035327694308622516}, {"period": 6, "probability": 0.026543129007713023}, {"period": 7, "probability": 0.03575069030882332}, {"period": 8, "probability": 0.9023784863748412}]	2026-12-24 05:15:40.68728+00
4	1	{"of": "lift", "stop": false, "period": 1, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.011676860283760708}, {"period": 6, "probability": 0.001124258669286322}, {"period": 7, "probability": 0.0008438288137702366}, {"period": 8, "probability": 0.9863550522331828}]	2026-12-24 05:15:41.207939+00
4	2	{"of": "lift", "stop": false, "period": 2, "sigma2": null, "precision": null, "threshold": 40000.0, "standard_error": null, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.011576283543174094}, {"period": 6, "probability": 0.001131236331935839}, {"period": 7, "probability": 0.0008001141684792316}, {"period": 8, "probability": 0.9864923659564109}]	2026-12-24 05:15:41.343004+00
4	3	{"of": "lift", "stop": false, "period": 3, "sigma2": 69.29672211177571, "precision": 7539.0624378945095, "threshold": 40000.0, "standard_error": 0.023034104118833703, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.08461823432181503}, {"period": 6, "probability": 0.043320253269960085}, {"period": 7, "probability": 0.016237048169283952}, {"period": 8, "probability": 0.855824464238941}]	2026-12-24 05:15:41.588748+00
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
\.


--
-- Data for Name: deleted_events; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.deleted_events (key, id, at, kind, actor, period, reason, detail) FROM stdin;
deleted	48	2026-12-24 05:15:42.160612+00	created	\N	\N	\N	{"units": 12}
deleted	49	2026-12-24 05:15:42.215168+00	deleted	\N	\N	\N	{}
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.events (experiment_id, id, at, kind, actor, period, reason, detail) FROM stdin;
1	1	2026-12-24 05:15:38.997011+00	created	\N	\N	\N	{"units": 12}
1	2	2026-12-24 05:15:39.083816+00	outcomes_recorded	\N	1	\N	{"count": 12}
1	3	2026-12-24 05:15:39.147603+00	period_closed	\N	1	\N	{"missing": 0}
1	4	2026-12-24 05:15:39.215995+00	outcomes_recorded	\N	2	\N	{"count": 12}
1	5	2026-12-24 05:15:39.244336+00	period_closed	\N	2	\N	{"missing": 0}
1	6	2026-12-24 05:15:39.300386+00	outcomes_recorded	\N	3	\N	{"count": 10}
1	7	2026-12-24 05:15:39.364516+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
1	8	2026-12-24 05:15:39.440766+00	period_closed	\N	3	\N	{"missing": 2}
1	9	2026-12-24 05:15:39.526033+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 12.28525264541015}]}
1	10	2026-12-24 05:15:39.528534+00	outcomes_recorded	\N	4	\N	{"count": 10}
2	11	2026-12-24 05:15:39.602143+00	created	\N	\N	\N	{"units": 12}
2	12	2026-12-24 05:15:39.684342+00	outcomes_recorded	\N	1	\N	{"count": 12}
2	13	2026-12-24 05:15:39.724943+00	period_closed	\N	1	\N	{"missing": 0}
2	14	2026-12-24 05:15:39.781082+00	outcomes_recorded	\N	2	\N	{"count": 12}
2	15	2026-12-24 05:15:39.809374+00	period_closed	\N	2	\N	{"missing": 0}
2	16	2026-12-24 05:15:39.873508+00	outcomes_recorded	\N	3	\N	{"count": 10}
2	17	2026-12-24 05:15:39.911452+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
2	18	2026-12-24 05:15:39.971716+00	period_closed	\N	3	\N	{"missing": 2}
2	19	2026-12-24 05:15:40.038768+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 13.28525264541015}]}
2	20	2026-12-24 05:15:40.040362+00	outcomes_recorded	\N	4	\N	{"count": 10}
3	21	2026-12-24 05:15:40.209599+00	created	\N	\N	\N	{"units": 24}
3	22	2026-12-24 05:15:40.290154+00	outcomes_recorded	\N	1	\N	{"count": 24}
3	23	2026-12-24 05:15:40.373083+00	period_closed	\N	1	\N	{"missing": 0}
3	24	2026-12-24 05:15:40.449697+00	outcomes_recorded	\N	2	\N	{"count": 24}
3	25	2026-12-24 05:15:40.502752+00	period_closed	\N	2	\N	{"missing": 0}
3	26	2026-12-24 05:15:40.566813+00	outcomes_recorded	\N	3	\N	{"count": 22}
3	27	2026-12-24 05:15:40.607818+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
3	28	2026-12-24 05:15:40.699677+00	period_closed	\N	3	\N	{"missing": 2}
3	29	2026-12-24 05:15:40.776395+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 209.97472908703904}]}
3	30	2026-12-24 05:15:40.778717+00	outcomes_recorded	\N	4	\N	{"count": 22}
4	31	2026-12-24 05:15:41.065697+00	created	\N	\N	\N	{"units": 12}
4	32	2026-12-24 05:15:41.154295+00	outcomes_recorded	\N	1	\N	{"count": 24}
4	33	2026-12-24 05:15:41.222617+00	period_closed	\N	1	\N	{"missing": 0}
4	34	2026-12-24 05:15:41.314534+00	outcomes_recorded	\N	2	\N	{"count": 24}
4	35	2026-12-24 05:15:41.358296+00	period_closed	\N	2	\N	{"missing": 0}
4	36	2026-12-24 05:15:41.449685+00	outcomes_recorded	\N	3	\N	{"count": 20}
4	37	2026-12-24 05:15:41.509222+00	withdrawn	\N	3	It closed down.	{"units": ["u001"]}
4	38	2026-12-24 05:15:41.604628+00	period_closed	\N	3	\N	{"missing": 2}
4	39	2026-12-24 05:15:41.695997+00	outcomes_ignored	\N	4	\N	{"outcomes": [{"unit": "u001", "value": 373.0, "metric": "orders"}, {"unit": "u001", "value": 43.0, "metric": "cancellations"}]}
4	40	2026-12-24 05:15:41.697256+00	outcomes_recorded	\N	4	\N	{"count": 20}
2	41	2026-12-24 05:15:41.778635+00	stopped	\N	3	Enough.	{"stop_cause": "manual", "stop_reason": "manual"}
2	42	2026-12-24 05:15:41.869282+00	corrected	\N	3	It came late.	{"changes": [{"new": 9.5, "old": null, "unit": "u002"}]}
2	43	2026-12-24 05:15:41.937948+00	result_revised	\N	\N	It came late.	{"revision": 1}
2	44	2026-12-24 05:15:41.966399+00	launches_recorded	\N	\N	\N	{"launches": [{"unit": "u004", "period": 1}, {"unit": "u005", "period": null}]}
2	45	2026-12-24 05:15:42.046365+00	result_revised	\N	\N	\N	{"revision": 2}
2	46	2026-12-24 05:15:42.076099+00	decision_made	\N	\N	\N	{"action": "hold"}
2	47	2026-12-24 05:15:42.106346+00	archived	\N	\N	\N	{}
\.


--
-- Data for Name: experiments; Type: TABLE DATA; Schema: pgae; Owner: -
--

COPY pgae.experiments (id, key, token, fingerprint, settings, threshold, unit_count, adaptive_size, benchmark, prior, closed_periods, decided_periods, treated_count, withdrawn_count, awaiting_count, awaiting_units, awaiting_cursor, stop_reason, termination, forecast, warnings, created_at, updated_at, awaiting_metrics, breaches, stop_cause, about, notes, decision, archived, last_live_period, remind_at) FROM stdin;
1	plain	f726557f-1315-4fcb-812b-327439bfce4d	976ea31818e28a569836db258862a58e245115cdab8f565a0a5363e3b95cbdfd	{"lags": 0, "seed": 7, "noise": "independent", "scale": "absolute", "design": "adaptive", "strata": null, "target": {"standard_error": 0.25}, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 0, "reporting_delay": 0}	64	12	4	{0.0625,0.1875,0.3125,0.4375,0.5625,0.6875,0.8125,0.9375}	\N	3	4	5	1	1	{u003}	11	\N	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5858476057304733, "precision": 10.910118269916468, "threshold": 64.0, "standard_error": 0.6055015600140308, "target_standard_error": 0.25}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of about 0.275, against a target of 0.25."}]	2026-12-24 05:15:38.938311+00	2026-12-24 05:15:39.543148+00	\N	[]	\N	{"tags": [], "owner": null, "title": null, "description": null}	{}	\N	f	\N	\N
4	shop	7d605e82-2865-4233-bb33-5776cb7282e7	8fc2b5830a229266c49bd59f18391867e0049661108138cc26b80e21a27472cd	{"lags": 0, "seed": 7, "noise": "correlated", "scale": "relative", "design": "adaptive", "strata": null, "target": {"lift_standard_error": 0.01}, "horizon": 3, "metrics": [{"name": "orders", "unit": "orders", "ratio": null, "better": "higher", "guardrail": {"action": "stop", "tolerance": 0.0}}, {"name": "cancellations", "unit": null, "ratio": null, "better": "lower", "guardrail": null}, {"name": "cancel_rate", "unit": null, "ratio": ["cancellations", "orders"], "better": "lower", "guardrail": null}], "calendar": {"every": "week", "start": "2127-01-04", "time_zone": "UTC"}, "reported": ["orders", "cancellations"], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 12, "reporting_delay": 0}	40000	12	4	{0.287890806355,0.311368755806,0.394344896483,0.527172889105,0.54992415149,0.733641286971,0.768369268434,0.768566643474}	{"level": 0.0, "anchored": false, "variance": 0.0010714238500438183, "correlation": 0.0}	3	4	5	1	1	{u003}	11	\N	{"of": "lift", "stop": false, "period": 3, "sigma2": 69.29672211177571, "precision": 7539.0624378945095, "threshold": 40000.0, "standard_error": 0.023034104118833703, "target_standard_error": 0.01}	[{"period": 5, "probability": 0.08461823432181503}, {"period": 6, "probability": 0.043320253269960085}, {"period": 7, "probability": 0.016237048169283952}, {"period": 8, "probability": 0.855824464238941}]	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of about 1.48%, against a target of 1%."}]	2026-12-24 05:15:40.971731+00	2026-12-24 05:15:41.726013+00	{"u003": ["orders", "cancellations"]}	[]	\N	{"tags": ["a"], "owner": null, "title": "Shop", "description": null}	{}	\N	f	\N	2127-02-02 00:00:00+00
2	stopped	3177ca21-2c74-428f-b860-cfad95607c87	99ffd7c4bb01e9c56a541b5a476a7f0d57751809a2d7deab2565fca953341985	{"lags": 0, "seed": 7, "noise": "independent", "scale": "absolute", "design": "fixed", "strata": null, "target": {"standard_error": 0.25}, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": [], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 1, "harm_alarm_rate": 0.05, "history_periods": 0, "reporting_delay": 0}	64	12	0	{0.0625,0.1875,0.3125,0.4375,0.5625,0.6875,0.8125,0.9375}	\N	3	4	5	1	0	{}	11	manual	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.9431303502544196, "precision": 6.594875866871987, "threshold": 64.0, "standard_error": 0.7788013272340237, "target_standard_error": 0.25}	\N	[{"code": "too_few_units", "message": "There are only 12 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_missed", "message": "The effect's robust standard error is 0.851, which misses the target of 0.25. The interval is still valid; it is wider than was asked for."}, {"code": "few_treated_units", "message": "The comparison rests on only 4 of the units, so the interval is not to be trusted. It assumes that they were picked at random, and are no noisier than the rest."}, {"code": "stopped_by_hand", "message": "The experiment was stopped by hand. The interval holds only if that choice had nothing to do with how the effect was looking."}]	2026-12-24 05:15:39.569802+00	2026-12-24 05:15:42.102143+00	\N	[]	manual	{"tags": [], "owner": null, "title": null, "description": null}	{"file_dates": {}, "has_launches": true, "launches_differ": {"code": "launches_differ", "units": ["u004"], "message": "1 unit did not launch as assigned, such as \\"u004\\". The headline is the effect of being assigned the change, which such launches dilute. The result's as_launched is the effect of having it."}}	{"at": "2026-12-24T05:15:42.065915Z", "actor": null, "action": "hold", "reason": null}	t	4	\N
3	rich	f914857f-c7f0-403f-9e50-d2f6b85260b9	9d8a53de001a844278f30142af0d2fa814e8e8b02aa4f2ceaef631fa8be4821e	{"lags": 1, "seed": 7, "noise": "correlated", "scale": "absolute", "design": "adaptive", "strata": null, "target": {"standard_error": 0.25}, "horizon": null, "metrics": null, "calendar": null, "reported": [], "objective": "cumulative", "confidence": 0.95, "covariates": ["age"], "max_periods": 8, "min_periods": 5, "ntu_fraction": 0.2, "strata_count": 2, "harm_alarm_rate": 0.05, "history_periods": 6, "reporting_delay": 1}	64	24	9	{0.17857142857,0.17857142857,0.250000000013,0.464285714278,0.535714285722,0.749999999987,0.82142857143,0.82142857143}	{"level": null, "anchored": false, "variance": 0.7075970383316288, "correlation": -0.2}	3	5	11	1	1	{u003}	23	\N	{"of": "effect", "stop": false, "period": 3, "sigma2": 0.5316897037465446, "precision": 11.061147890990377, "threshold": 64.0, "standard_error": 0.6013535736082031, "target_standard_error": 0.25}	[{"period": 5, "probability": 0.035327694308622516}, {"period": 6, "probability": 0.026543129007713023}, {"period": 7, "probability": 0.03575069030882332}, {"period": 8, "probability": 0.9023784863748412}]	[{"code": "too_few_units", "message": "There are only 24 units, so the noise is estimated roughly: an experiment may stop too early or too late, and intervals are approximate."}, {"code": "target_out_of_reach", "message": "The target is unlikely to be met within 8 periods. At the present noise the experiment will end with a standard error of about 0.25, against a target of 0.25."}]	2026-12-24 05:15:40.135503+00	2026-12-24 05:15:40.793125+00	\N	[]	\N	{"tags": [], "owner": null, "title": null, "description": null}	{}	\N	f	\N	\N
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

SELECT pg_catalog.setval('pgae.events_id_seq', 49, true);


--
-- Name: experiments_id_seq; Type: SEQUENCE SET; Schema: pgae; Owner: -
--

SELECT pg_catalog.setval('pgae.experiments_id_seq', 5, true);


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

\unrestrict jHko3QDan2nh7qscvgr9vbSF4n06a4GrrAbWnQ5r7NQg2pvFyjFgf2lNeuf3idx

