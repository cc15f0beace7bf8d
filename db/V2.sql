-- Format 2.

-- A fit records its weights, all its predictors, and whether the search was sure of its minimum.
alter table store.fit add weight_column varchar;
alter table store.fit add sure boolean;
alter table store.fit_point add weight double precision default 1 not null;
-- NULL if x is the only predictor.
alter table store.fit_point add predictors double precision array;

-- The known faults of earlier releases that this file has been searched for.
create table store.fault (
  name varchar primary key,
  searched_at timestamp with time zone not null
);

-- The results that were deleted because of one.
create table store.withdrawn (
  fault varchar not null references store.fault (name),
  definition_id int not null,
  parameters varchar not null
);

-- [jooq ignore start]

-- The program makes the view RESULTS, like those of the games, straight from the table.
create or replace force view public.results as select 1;

drop view store.outcome cascade;

-- H2 loads objects in the order of their numbers. The next two tables take those of that view and of
-- this index, and so come before all that reads them.
drop index store.result_key;

-- [jooq ignore stop]

-- As in format 1, but smaller. VARIANT is the text of the point, or '' if the definition has a
-- template. The texts of values are packed two characters to a byte: the hexadecimal digits a to e
-- stand for / . e - <, f fills up, and Infinity has no bytes.
create table store.result_2 (
  definition_id int not null,
  x double precision not null,
  n1 bigint,
  n2 bigint,
  n3 bigint,
  n4 bigint,
  n5 bigint,
  variant varchar not null,
  sampler int not null,
  seed bigint not null,
  trials bigint not null,
  run_id bigint not null,
  tie double precision not null,
  win_a double precision not null,
  win_b double precision,
  more_wins double precision array,
  shared double precision not null,
  unfinished double precision not null,
  rounds double precision not null,
  -- Exact results. DIGITS is 0 where the texts are fractions. METHOD is NULL for 'recurrence',
  -- which solves the largest sweeps.
  digits int,
  method varchar,
  error_text varchar,
  tie_text varbinary,
  win_a_text varbinary,
  win_b_text varbinary,
  more_win_texts varchar array,
  shared_text varbinary,
  unfinished_text varbinary,
  rounds_text varbinary,
  -- Simulated results.
  ties bigint,
  win_counts bigint array,
  shared_count bigint,
  unfinished_count bigint,
  total_rounds numeric(40),
  tie_low double precision,
  tie_high double precision
);

-- If N1 to N5 hold all of a definition's parameters, this gives the text of a point from them, as
-- in 'I1={3} I2={4} d1={1} d2={2}'.
create table store.template (
  definition_id int primary key,
  text varchar not null
);

-- [jooq ignore start]

-- The index holds the main numbers too, so that a query for those alone reads no row.
create unique nulls not distinct index store.result_key
  on store.result_2 (definition_id, x, n1, n2, n3, n4, n5, variant, sampler, seed, trials)
  include (tie, win_a, win_b, shared, unfinished, rounds);

insert into store.template
select id, point_template(text) from store.definition where point_template(text) is not null;

-- Release 1.0.0 could round a chance to just above 1, and a length to just below it.
insert into store.result_2
select definition_id, x, n1, n2, n3, n4, n5,
  case when definition_id in (select definition_id from store.template)
    then '' else parameters end,
  sampler, seed, trials, run_id,
  least(tie, 1), least(win_a, 1), case when win_b > 1 then 1 else win_b end,
  at_most_one(more_wins), least(shared, 1), least(unfinished, 1), greatest(rounds, 1),
  case when digits = 2147483647 then 0 else digits end, nullif(method, 'recurrence'), error_text,
  pack_text(case when tie > 1 then '1' else tie_text end),
  pack_text(case when win_a > 1 then '1' else win_a_text end),
  pack_text(case when win_b > 1 then '1' else win_b_text end),
  texts_at_most_one(more_win_texts),
  pack_text(case when shared > 1 then '1' else shared_text end),
  pack_text(case when unfinished > 1 then '1' else unfinished_text end),
  pack_text(case when rounds < 1 then '1' else rounds_text end),
  ties, win_counts, shared_count, unfinished_count, total_rounds, tie_low, tie_high
from store.result where _rowid_ between ? and ?;

update store.law set mean = greatest(mean, 1), unfinished = least(unfinished, 1)
where mean < 1 or unfinished > 1;

update store.law_row
set probability = least(probability, 1), tie = least(tie, 1), wins = at_most_one(wins),
  shared = least(shared, 1)
where greatest(probability, tie, shared) > 1 or 1 < any(wins);

-- [jooq ignore stop]

drop table store.result cascade;
alter table store.result_2 rename to result;

-- [jooq ignore start]

create or replace view public.round_summaries as
select t.game, l.parameters, mean, nullif(variance, -1) as variance, quantiles[3] as median,
  quantiles[1] as q05, quantiles[2] as q25, quantiles[4] as q75, quantiles[5] as q95,
  quantiles[6] as q99, nullif(tail, -1) as tail, nullif(unfinished, -1) as unfinished, error
from store.law l join store.title t on t.id = l.definition_id;

create or replace view public.fits as
select f.id, series, curve, p.name as parameter, estimate, std_error, points, rmse, max_residual,
  r2, aic, formula, x_column, y_column, query, r.started_at as created_at, weight_column, sure
from store.fit f
join store.fit_parameter p on p.fit_id = f.id
join store.run r on r.id = f.run_id;

create or replace view public.fit_points as
select fit_id as id, x, y, fitted, y - fitted as residual, weight,
  coalesce(predictors, array[x]) as predictors
from store.fit_point;

-- [jooq ignore stop]
