export const workshop = `
  -- A deleted project keeps its rows for a while; deleted_from lists its places in worlds, for undo.
  CREATE TABLE workshop_projects (
    id TEXT PRIMARY KEY,
    revision TEXT NOT NULL,
    changed_at INTEGER NOT NULL,
    deleted_from TEXT
  ) STRICT;

  -- One setting, entry, order or asset name each, as JSON. The format version is the part 'setting/formatVersion'.
  CREATE TABLE workshop_parts (
    project TEXT NOT NULL,
    key TEXT NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (project, key)
  ) STRICT;

  -- Textures and sounds by SHA-256. One that no project names any more is kept for a while after used_at.
  CREATE TABLE workshop_files (
    hash TEXT PRIMARY KEY,
    used_at INTEGER NOT NULL,
    bytes BLOB NOT NULL
  ) STRICT;

  -- The last step that each window has saved.
  CREATE TABLE workshop_writers (
    id TEXT PRIMARY KEY,
    step INTEGER NOT NULL,
    used_at INTEGER NOT NULL
  ) STRICT;
`
