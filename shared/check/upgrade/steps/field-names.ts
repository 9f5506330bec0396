import { functionType } from '#shared/game/loot-types.ts'
import { TypedNumber } from '#shared/game/snbt-value.ts'
import { asNumber, asString, type Json, type JsonObject } from '#shared/json/value.ts'
import { replaceKey } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Shape } from '../shapes.ts'
import type { Site, Step } from '../step.ts'

/** `only` limits a row to one type of loot function or entry. */
interface Row {
  readonly shape: Shape
  readonly from: string
  readonly to: string
  readonly only?: RegExp
  /** The game ignores the old field, and does not miss the new one. */
  readonly optional?: boolean
  readonly convert?: (value: Json) => Json
}

const asTag = (value: Json): Json => (typeof value === 'string' ? `#${value}` : value)

const ROWS: Readonly<Record<string, readonly Row[]>> = {
  '1.20.5': [
    { shape: 'entry', from: 'name', to: 'value', only: /^loot_table$/ },
    { shape: 'icon', from: 'item', to: 'id' },
    { shape: 'item_test', from: 'tag', to: 'items', optional: true, convert: asTag },
    { shape: 'block_test', from: 'tag', to: 'blocks', optional: true, convert: asTag },
    { shape: 'location_test', from: 'biome', to: 'biomes', optional: true },
    { shape: 'location_test', from: 'structure', to: 'structures', optional: true },
  ],
  '1.21': [
    { shape: 'enchantment_test', from: 'enchantment', to: 'enchantments', optional: true },
    { shape: 'function', from: 'enchantments', to: 'options', only: /^enchant_randomly$/, optional: true },
  ],
  '1.21.4': [
    { shape: 'equippable', from: 'model', to: 'asset_id', optional: true },
    { shape: 'trim_material', from: 'override_armor_materials', to: 'override_armor_assets', optional: true },
    { shape: 'entity', from: 'TNTFuse', to: 'fuse', optional: true },
  ],
  '1.21.5': [
    { shape: 'entity', from: 'FallDistance', to: 'fall_distance', optional: true, convert: asDouble },
  ],
  '1.21.6': [{ shape: 'entity', from: 'Particle', to: 'custom_particle', optional: true }],
  '1.21.11': [{ shape: 'function', from: 'modifier', to: 'on_pass', only: /^filtered$/, optional: true }],
  '26.3': [
    { shape: 'entry', from: 'name', to: 'items', only: /^tag$/, convert: asTag },
    { shape: 'function', from: 'name', to: 'loot_table_id', only: /^set_loot_table$/ },
    {
      shape: 'trade',
      from: 'given_item_modifiers',
      to: 'given_item_modifier',
      optional: true,
      convert: onlyOrAll,
    },
    { shape: 'trigger', from: 'block', to: 'blocks', optional: true },
    { shape: 'trigger', from: 'loot_table', to: 'loot_tables' },
    { shape: 'trigger', from: 'recipe', to: 'recipes' },
    { shape: 'trigger', from: 'recipe_id', to: 'recipes' },
  ],
}

/** A test matches only a number of the same type. */
function asDouble(value: Json): Json {
  const number = asNumber(value)
  return number === undefined ? value : new TypedNumber(String(number), 'd')
}

function onlyOrAll(value: Json): Json {
  return Array.isArray(value) && value.length === 1 ? (value[0] ?? value) : value
}

/** The step for one release's fields that only changed their name. */
export function fieldNames(since: string): Step {
  const rows = ROWS[since] ?? []
  const visitor =
    (shape: Shape) =>
    (node: JsonObject, site: Site): void => {
      for (const row of rows) if (row.shape === shape) rename(row, node, site)
    }
  return {
    id: 'field-names',
    since,
    hint: new RegExp(rows.map(hintOf).join('|')),
    scalars: { entity_path: (path, site) => renameInPath(rows, asString(path) ?? '', site) },
    objects: Object.fromEntries(rows.map(({ shape }) => [shape, visitor(shape)])),
    moves: rows.map(({ shape, from, to, only, convert }) => ({
      shape,
      only,
      from: [from],
      to: convert === asTag ? undefined : [to],
    })),
  }
}

function hintOf({ shape, from, only }: Row): string {
  return only?.source.slice(1, -1) ?? (shape === 'entity' ? `\\b${from}\\b` : `\\b${from}["']?\\s*:`)
}

function messageOf(from: string, to: string): string {
  return `The setting “${from}” is now called “${to}”.`
}

function renameInPath(rows: readonly Row[], path: string, site: Site): void {
  const key = /^\w+/.exec(path)?.[0]
  const row = rows.find(({ shape, from }) => shape === 'entity' && from === key)
  if (row) site.replace(ignored(messageOf(row.from, row.to)), path.replace(row.from, row.to))
}

function rename(
  { from, to, only, optional, convert = (value) => value }: Row,
  node: JsonObject,
  site: Site,
): void {
  const value = node[from]
  // A pack may write both names, to serve two versions with one file.
  if (value === undefined || node[to] !== undefined || (only && !only.test(functionType(node)))) return
  const note = (optional ? ignored : rejected)(messageOf(from, to))
  site.edit(note, () => replaceKey(node, from, { [to]: convert(value) }))
}
