export default `
CREATE TABLE experiments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  plan TEXT NOT NULL, -- describes a saved problem as it was, and does not refer to it
  started_at INTEGER NOT NULL,
  deleted_at INTEGER,
  status TEXT NOT NULL,
  fault TEXT,
  seconds REAL NOT NULL
) STRICT;

CREATE TABLE experiment_outcomes (
  experiment_id INTEGER NOT NULL REFERENCES experiments ON DELETE CASCADE,
  setup TEXT NOT NULL, -- the method and the conditions that it heeds
  repeat INTEGER NOT NULL,
  size INTEGER NOT NULL,
  score INTEGER NOT NULL,
  bound INTEGER NOT NULL,
  seconds REAL NOT NULL,
  PRIMARY KEY (experiment_id, setup, repeat)
) STRICT, WITHOUT ROWID;
`
