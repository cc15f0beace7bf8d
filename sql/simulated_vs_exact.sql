-- How many standard errors each simulated tie lies from the exact one, worst first.
-- The standard error is that of the exact tie, so it holds at 0 ties too.
-- Settings: game (all).
-- Needs: exact original I=1..5
-- Needs: simulate original I=1..5
select game, parameters, trials, seed, simulated, exact,
  (simulated - exact) / nullif(sqrt(exact * (1 - exact) / trials), 0) as z
from (
  select game, parameters, kind, trials, seed, tie as simulated,
    max(case when kind = 'exact' then tie end) over (partition by definition, parameters) as exact
  from results
  where game = coalesce(@game, game)
)
where kind = 'simulated' and exact is not null
order by abs(simulated - exact) / nullif(sqrt(exact * (1 - exact) / trials), 0) desc nulls last, game, parameters, trials, seed;
