/** An index of the library's packs. Every row can be made again from them, and is whenever `stamp` is out of date. */
export const items = `
  CREATE TABLE item_packs (
    id TEXT PRIMARY KEY REFERENCES packs ON DELETE CASCADE,
    name TEXT NOT NULL,
    stamp TEXT NOT NULL,
    game TEXT NOT NULL,
    problems TEXT NOT NULL
  ) STRICT;

  CREATE TABLE items (
    number INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    pack TEXT NOT NULL REFERENCES item_packs ON DELETE CASCADE,
    key TEXT NOT NULL,
    name TEXT NOT NULL COLLATE NOCASE,
    kinds INTEGER NOT NULL
  ) STRICT;
  CREATE UNIQUE INDEX items_by_pack ON items (pack, key);
  CREATE INDEX items_by_name ON items (name, number, pack, kinds);

  CREATE TABLE item_details (
    item INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
    snbt TEXT NOT NULL
  ) STRICT;

  CREATE VIRTUAL TABLE item_words USING fts5 (words, tokenize = 'trigram remove_diacritics 1');
  CREATE TRIGGER items_leave_search AFTER DELETE ON items BEGIN
    DELETE FROM item_words WHERE rowid = old.number;
  END;

  CREATE TABLE item_marks (
    item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
    mark TEXT NOT NULL,
    PRIMARY KEY (item, mark)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX item_marks_by_mark ON item_marks (mark);

  CREATE TABLE item_recipes (
    number INTEGER PRIMARY KEY,
    pack TEXT NOT NULL REFERENCES item_packs ON DELETE CASCADE,
    result_key TEXT,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX item_recipes_by_result ON item_recipes (pack, result_key);

  CREATE TABLE item_recipe_marks (
    recipe INTEGER NOT NULL REFERENCES item_recipes ON DELETE CASCADE,
    mark TEXT NOT NULL,
    PRIMARY KEY (recipe, mark)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX item_recipe_marks_by_mark ON item_recipe_marks (mark);
`
