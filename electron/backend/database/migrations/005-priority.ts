export const priority = `
  -- The user's rules that one pack wins over another. Both are keys of world_packs, but no foreign keys:
  -- a rule sleeps while one of its packs is away. "id" gives their age, which decides a cycle.
  CREATE TABLE priority_rules (
    id INTEGER PRIMARY KEY,
    world_id TEXT NOT NULL REFERENCES worlds (id) ON DELETE CASCADE,
    winner TEXT NOT NULL,
    loser TEXT NOT NULL CHECK (loser <> winner),
    UNIQUE (world_id, winner, loser)
  ) STRICT;
`
