export const choices = `
  -- What the user decided for a file that packs compete for. "pack" is a key of world_packs, but no foreign key:
  -- a choice outlives its pack's stay in the list. "basis" fingerprints the packs' copies at the time.
  CREATE TABLE file_choices (
    world_id TEXT NOT NULL REFERENCES worlds (id) ON DELETE CASCADE,
    path TEXT NOT NULL,
    use TEXT NOT NULL CHECK (use IN ('both', 'pack', 'vanilla')),
    pack TEXT CHECK ((pack IS NOT NULL) = (use = 'pack')),
    basis TEXT NOT NULL,
    PRIMARY KEY (world_id, path)
  ) STRICT;
`
