-- Format 4: losses, measures, and definitions as they were written.

-- H2 loads objects in the order of their numbers, so a table that an old view reads needs a low one.
-- Replacing STORE.COUNTER by a copy frees one for the copy that H2 makes of STORE.LAW_ROW, and that
-- frees one for STORE.MEASURE.
-- [jooq ignore start]
create table store.counter_4 (last_sweep bigint not null) as select * from store.counter;
drop table store.counter;
alter table store.counter_4 rename to counter;
-- [jooq ignore stop]

alter table store.law_row add loss double precision default 0 not null;

-- A value of a row of STORE.RESULT that has no column there, other than its score. The columns are
-- those of STORE.SCORE, and then the name of the measure.
create table store.measure (
  definition_id int not null,
  parameters varchar not null,
  sampler int not null,
  seed bigint not null,
  trials bigint not null,
  mean double precision,
  exact_text varchar,
  sums varchar,
  low double precision,
  high double precision,
  name varchar not null,
  primary key (definition_id, parameters, sampler, seed, trials, name)
);

-- What followed the name when a game or a roll was defined. ROLL is the canonical text of a roll,
-- and NULL for a game, which is in STORE.GAME.
create table store.source (
  name varchar primary key,
  written varchar not null,
  roll varchar,
  defined_at timestamp with time zone not null
);

-- [jooq ignore start]
create or replace view public.round_laws as
select t.game, l.parameters, round_number, nullif(probability, -1) as probability,
  nullif(tie, -1) as tie, nullif(wins[1], -1) as win_a,
  case when cardinality(wins) > 1 then nullif(wins[2], -1) end as win_b,
  nullif(shared, -1) as shared, cumulative, nullif(loss, -1) as loss
from store.law l
join store.title t on t.id = l.definition_id
join store.law_row r on r.law_id = l.id;
-- [jooq ignore stop]
