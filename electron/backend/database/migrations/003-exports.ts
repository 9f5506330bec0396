export const exports = `
  -- Every merged pack that this library has written, to know one again in a world that was renamed or copied.
  CREATE TABLE written_packs (sha256 TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

  -- Packs in a world's datapacks folder that the user handed over, and their keys in the world's list.
  CREATE TABLE adopted_packs (
    world_id TEXT NOT NULL REFERENCES worlds (id) ON DELETE CASCADE,
    name TEXT NOT NULL,
    key TEXT NOT NULL,
    PRIMARY KEY (world_id, name, key)
  ) STRICT;

  -- Worlds in which the merged pack is kept above the other packs in the datapacks folder.
  CREATE TABLE worlds_on_top (world_id TEXT PRIMARY KEY REFERENCES worlds (id) ON DELETE CASCADE) STRICT;
`
