-- The evolving game's mean simulated tie by lambda, as the paper averages it.
-- Settings: trials (100000), seed (1), and the starts from least (3) to most (400).
-- Needs: simulate evolving I=1..5 lambda=0.5..2:0.5
select lambda, avg(tie) as tie
from evolving
where kind = 'simulated'
  and trials = coalesce(@trials, 100000)
  and seed = coalesce(@seed, 1)
  and i1 = i2
  and i1 between coalesce(@least, 3) and coalesce(@most, 400)
group by lambda
order by lambda;
