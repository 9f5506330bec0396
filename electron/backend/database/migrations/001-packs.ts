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

  -- The files that a pack came in, by the hashes that catalogues know them by.
  CREATE TABLE pack_downloads (
    pack_id TEXT NOT NULL REFERENCES packs (id) ON DELETE CASCADE,
    sha1 TEXT NOT NULL,
    sha512 TEXT NOT NULL,
    PRIMARY KEY (pack_id, sha512)
  ) STRICT;
`
