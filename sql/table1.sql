-- The paper's Table 1: the tie in Games 1 to 3 with bites of 1.
-- Settings: most is the greatest start (3).
-- Needs: exact game1 I=1..3
-- Needs: exact game2 I=1..3
-- Needs: exact game3 I=1..3
select i,
  max(case when game = 1 then tie_fraction end) as game1_fraction,
  max(case when game = 1 then tie end) as game1,
  max(case when game = 2 then tie_fraction end) as game2_fraction,
  max(case when game = 2 then tie end) as game2,
  max(case when game = 3 then tie_fraction end) as game3_fraction,
  max(case when game = 3 then tie end) as game3
from (
  select 1 as game, i1 as i, tie, tie_fraction from game1
  where kind = 'exact' and i1 = i2 and d = 1
  union all
  select 2, i1, tie, tie_fraction from game2
  where kind = 'exact' and i1 = i2 and d = 1 and d1 = 1 and d2 = 1
  union all
  select 3, i1, tie, tie_fraction from game3
  where kind = 'exact' and i1 = i2 and d1 = 1 and d2 = 1
)
where i <= coalesce(@most, 3)
group by i
order by i;
