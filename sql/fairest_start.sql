-- For each start of A, the stored start of B that makes the wins most nearly equal.
-- at_edge tells that the best start is the least or greatest stored, so a wider grid may beat it.
-- Settings: game (all).
-- Needs: exact game2 I1=1..10 I2=1..20 d=1
select game, other_values, i1, i2, win_a, win_b, tie, i2 in (least_i2, most_i2) as at_edge
from (
  select game, other_values, i1, i2, win_a, win_b, tie,
    row_number() over (partition by game, other_values, i1 order by abs(win_a - win_b), i2) as place,
    min(i2) over (partition by game, other_values, i1) as least_i2,
    max(i2) over (partition by game, other_values, i1) as most_i2
  from (
    select game, win_a, win_b, tie,
      cast(regexp_substr(parameters, '\d+', 4) as bigint) as i1,
      cast(regexp_substr(parameters, ' I2=(\d+)', 1, 1, '', 1) as bigint) as i2,
      regexp_replace(parameters, '^I1=\d+ I2=\d+ ?', '') as other_values
    from results
    where kind = 'exact' and game = coalesce(@game, game)
      and regexp_like(parameters, '^I1=\d+ I2=\d+( |$)')
  )
)
where place = 1 and least_i2 < most_i2
order by game, other_values, i1;
