-- The starts I at which the tie is higher than at I - 1.
-- It reads every game with equal starts I1 and I2. A rise must exceed both results' errors.
-- Settings: most is the greatest start (none).
-- Needs: exact game3 I=1..30 d1=2 d2=3
select game, other_values, i, tie_before, tie
from (
  select game, other_values, i, tie, error,
    lag(i) over by_start as i_before,
    lag(tie) over by_start as tie_before,
    lag(error) over by_start as error_before
  from (
    select game, tie, error,
      cast(regexp_substr(parameters, '\d+', 4) as bigint) as i,
      regexp_replace(parameters, '^I1=\d+ I2=\d+ ?', '') as other_values
    from results
    where kind = 'exact' and regexp_like(parameters, '^I1=(\d+) I2=\1( |$)')
  )
  window by_start as (partition by game, other_values order by i)
)
where i = i_before + 1
  and tie - tie_before > tie * (error + error_before)
  and i <= coalesce(@most, i)
order by game, other_values, i;
