export const packs = `
  -- One stored archive: a whole pack, or one half of a pair. The row repeats the sidecar beside the zip.
  CREATE TABLE packs (
    id TEXT PRIMARY KEY,
    family TEXT NOT NULL,
    name TEXT NOT NULL,
    version TEXT,
    record TEXT NOT NULL
  ) STRICT;
  CREATE INDEX packs_by_family ON packs (family);
`
