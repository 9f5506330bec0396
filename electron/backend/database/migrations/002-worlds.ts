export const worlds = `
  -- Saves, world and server folders that the user added by hand.
  CREATE TABLE added_folders (path TEXT PRIMARY KEY) STRICT;

  -- Game jars that the user chose by hand.
  CREATE TABLE added_jars (path TEXT PRIMARY KEY) STRICT;

  -- Every world that has been seen. A row outlives its folder, which may be on a drive that is unplugged.
  -- "mark" is what the file system knows the folder by, to follow it through a rename.
  CREATE TABLE worlds (
    id TEXT PRIMARY KEY,
    folder TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    launcher TEXT NOT NULL,
    server_folder TEXT,
    target_version TEXT,
    mark TEXT
  ) STRICT;

  -- Position 0 has the lowest priority.
  CREATE TABLE world_packs (
    world_id TEXT NOT NULL REFERENCES worlds (id) ON DELETE CASCADE,
    key TEXT NOT NULL,
    position INTEGER NOT NULL,
    source_type TEXT NOT NULL CHECK (source_type IN ('library', 'workshop')),
    source_id TEXT NOT NULL,
    enabled INTEGER NOT NULL,
    PRIMARY KEY (world_id, key)
  ) STRICT;
  CREATE INDEX world_packs_by_source ON world_packs (source_id);
`
