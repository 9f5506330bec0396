export const checks = `
  -- What the checker found in one half of a pack. Any row can be deleted and made again.
  CREATE TABLE pack_scans (
    hash TEXT NOT NULL,
    -- The kind of half, the scope, the game version and whether the game's own files were at hand.
    conditions TEXT NOT NULL,
    checker TEXT NOT NULL,
    scan TEXT NOT NULL,
    PRIMARY KEY (hash, conditions)
  ) STRICT;

  -- Packs whose repair the user has switched on. A row outlives the pack's place in the list, for Undo.
  CREATE TABLE repairs (
    world_id TEXT NOT NULL REFERENCES worlds (id) ON DELETE CASCADE,
    key TEXT NOT NULL,
    PRIMARY KEY (world_id, key)
  ) STRICT;
`
