export default `
CREATE TABLE problems (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  focus INTEGER,
  revision INTEGER NOT NULL DEFAULT 0,
  created_at INTEGER NOT NULL,
  deleted_at INTEGER
) STRICT;

CREATE TABLE lists (
  problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
  list INTEGER NOT NULL,
  name TEXT NOT NULL,
  even_load_first INTEGER NOT NULL,
  next_id INTEGER NOT NULL,
  default_capacity REAL,
  member_order BLOB NOT NULL, -- member ids
  PRIMARY KEY (problem_id, list)
) STRICT;

CREATE TABLE members (
  problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
  list INTEGER NOT NULL,
  id INTEGER NOT NULL,
  name TEXT NOT NULL,
  capacity INTEGER, -- null when unlimited
  PRIMARY KEY (problem_id, list, id)
) STRICT, WITHOUT ROWID;

CREATE TABLE pair_tables (
  problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
  pair_table TEXT NOT NULL,
  once INTEGER NOT NULL,
  default_value INTEGER NOT NULL,
  PRIMARY KEY (problem_id, pair_table)
) STRICT;

CREATE TABLE tiles (
  problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
  pair_table TEXT NOT NULL,
  row_band INTEGER NOT NULL,
  column_band INTEGER NOT NULL,
  cells BLOB NOT NULL,
  PRIMARY KEY (problem_id, pair_table, row_band, column_band)
) STRICT;

CREATE TABLE triple_rules (
  problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
  rule TEXT NOT NULL,
  triples BLOB, -- member ids, three a triple; null when the rule is off
  PRIMARY KEY (problem_id, rule)
) STRICT;

CREATE TABLE snapshots (
  hash TEXT PRIMARY KEY,
  content BLOB NOT NULL
) STRICT;

CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
  number INTEGER NOT NULL,
  snapshot_hash TEXT NOT NULL REFERENCES snapshots,
  label TEXT NOT NULL DEFAULT '',
  settings TEXT NOT NULL,
  close_to_number INTEGER,
  continues_number INTEGER,
  started_at INTEGER NOT NULL,
  deleted_at INTEGER,
  status TEXT NOT NULL,
  seconds REAL NOT NULL,
  size INTEGER NOT NULL,
  score INTEGER NOT NULL,
  bound INTEGER NOT NULL,
  score_proven INTEGER NOT NULL,
  closeness_proven INTEGER NOT NULL,
  load_proven INTEGER NOT NULL,
  triples BLOB NOT NULL, -- positions in the snapshot, three a triple
  curve TEXT NOT NULL
) STRICT;
CREATE INDEX runs_by_problem ON runs (problem_id, number);
CREATE INDEX runs_by_snapshot ON runs (snapshot_hash);

CREATE TABLE preferences (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;
`
