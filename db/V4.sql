-- Format 4: measures.

-- H2 loads objects in the order of their numbers, and the views of results will read STORE.MEASURE.
-- Replacing STORE.COUNTER by a copy frees a low number, which that table then takes.
-- [jooq ignore start]
create table store.counter_4 (last_sweep bigint not null) as select * from store.counter;
drop table store.counter;
alter table store.counter_4 rename to counter;
-- [jooq ignore stop]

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
