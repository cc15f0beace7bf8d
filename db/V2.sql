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

-- Release 1.0.0 could round a chance to just above 1, and a length to just below it.
update store.result set tie = 1, tie_text = '1' where tie > 1;
update store.result set win_a = 1, win_a_text = '1' where win_a > 1;
update store.result set win_b = 1, win_b_text = '1' where win_b > 1;
update store.result set shared = 1, shared_text = '1' where shared > 1;
update store.result set unfinished = 1, unfinished_text = '1' where unfinished > 1;
update store.result set rounds = 1, rounds_text = '1' where rounds < 1;
update store.law set mean = greatest(mean, 1), unfinished = least(unfinished, 1)
where mean < 1 or unfinished > 1;

-- [jooq ignore start]

update store.result set more_wins = at_most_one(more_wins), more_win_texts = texts_at_most_one(more_win_texts)
where 1 < any(more_wins);
update store.law_row
set probability = least(probability, 1), tie = least(tie, 1), wins = at_most_one(wins),
  shared = least(shared, 1)
where greatest(probability, tie, shared) > 1 or 1 < any(wins);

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
