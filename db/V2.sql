-- Format 2.

-- A fit records its weights, all its predictors, and whether the search was sure of its minimum.
alter table store.fit add weight_column varchar;
alter table store.fit add sure boolean;
alter table store.fit_point add weight double precision default 1 not null;
-- NULL if x is the only predictor.
alter table store.fit_point add predictors double precision array;

-- [jooq ignore start]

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
