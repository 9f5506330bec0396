export const catalogues = `
  -- Which release of which catalogue project a pack in the library is. "pack_id" is no foreign key, here or below:
  -- a row outlives its pack's removal, which can be undone. "is_main" is off for a resource pack that came along.
  CREATE TABLE pack_origins (
    pack_id TEXT PRIMARY KEY,
    project TEXT NOT NULL,
    release_id TEXT NOT NULL,
    version TEXT NOT NULL,
    channel TEXT NOT NULL,
    published INTEGER,
    is_main INTEGER NOT NULL
  ) STRICT;

  -- What the last check found for a release in one version of the game, so that showing it needs no network.
  CREATE TABLE update_offers (
    project TEXT NOT NULL,
    installed_id TEXT NOT NULL,
    game TEXT NOT NULL,
    release_id TEXT NOT NULL,
    version TEXT NOT NULL,
    PRIMARY KEY (project, installed_id, game)
  ) STRICT;

  CREATE TABLE pinned_packs (
    world_id TEXT NOT NULL REFERENCES worlds (id) ON DELETE CASCADE,
    key TEXT NOT NULL,
    PRIMARY KEY (world_id, key)
  ) STRICT;

  -- In this world, "pack_id" took the place of "previous_id".
  CREATE TABLE replaced_packs (
    world_id TEXT NOT NULL REFERENCES worlds (id) ON DELETE CASCADE,
    pack_id TEXT NOT NULL,
    previous_id TEXT NOT NULL,
    PRIMARY KEY (world_id, pack_id)
  ) STRICT;
`
