import { dataPath, parseResourcePath } from '#shared/game/resource-path.ts'
import type { Translate } from '#shared/game/text.ts'
import { isObject, type JsonObject } from '#shared/json/value.ts'
import { readText, tryReadJson, type PackFile } from '#shared/pack/files.ts'
import { titleOf, translator } from '#shared/pack/items/names.ts'

import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import type { Plan } from '../../plan-types.ts'
import { isText } from '../../same-content.ts'
import { readRecipe, resultName, type RecipeShape, type Slot } from '../recipe-shape.ts'
import type { FileVersion } from '../versions.ts'
import { dropRows, type LootReading } from './drops.ts'
import {
  advancementRows,
  enchantmentRows,
  langRows,
  modelRows,
  soundRows,
  tagRows,
  type Reading,
  type Row,
} from './rows.ts'

export interface MarkedRow extends Omit<Row, 'identity'> {
  /** `added`: the game's own version lacks it. `lost`: the result lacks it. */
  readonly mark?: 'added' | 'lost'
}

interface ShownItem {
  readonly name: string
  readonly vanillaId?: string
  readonly count?: number
}

/** A version of a file as a player can read it. */
export type Preview =
  | { readonly kind: 'list'; readonly rows: readonly MarkedRow[]; readonly more: number }
  | { readonly kind: 'picture'; readonly url: string }
  | { readonly kind: 'recipe'; readonly slots: readonly (ShownItem | null)[]; readonly result: ShownItem }
  | { readonly kind: 'text'; readonly text: string }
  /** A kind that has no picture of its own. */
  | { readonly kind: 'other'; readonly size: number }
  | { readonly kind: 'absent' }

const MOST_ROWS = 60
const MOST_LINES = 30
const LARGEST_PREVIEW = 4 * 1024 * 1024

const LISTS: readonly (readonly [RegExp, (file: JsonObject, reading: Reading & LootReading) => Row[]])[] = [
  [/^loot_table\//, dropRows],
  [/^tags\//, tagRows],
  [/^lang\//, langRows],
  [/^\/sounds$/, soundRows],
  [/^advancement\//, advancementRows],
  [/^enchantment\//, enchantmentRows],
  [/^(items|blockstates|models\/item)\//, modelRows],
]

/** One for each of `versions`. */
export function previewsOf(plan: Plan, versions: readonly FileVersion[]): Preview[] {
  const reading = readingOf(plan)
  const lists = versions.map((version) => rowsOf(version, reading))
  const identitiesOf = (role: FileVersion['role']): Set<string> | undefined => {
    const index = versions.findIndex((version) => version.role === role)
    return index < 0 ? undefined : new Set(lists[index]?.map(identityOf))
  }
  const [inVanilla, inResult] = [identitiesOf('vanilla'), identitiesOf('result')]
  return versions.map((version, index) => {
    const rows = lists[index]
    if (!rows) return otherPreview(version, reading.translate)
    // Files that stack are laid over the game's own, so only a pack can lose a row.
    const markOf = (identity: string): MarkedRow['mark'] => {
      if (version.role === 'vanilla' || inVanilla?.has(identity)) return undefined
      if (version.fate !== 'kept' && inResult && !inResult.has(identity)) return 'lost'
      return inVanilla && 'added'
    }
    return listPreview(
      rows.map((row) => ({
        name: row.name,
        detail: row.detail,
        itemId: row.itemId,
        mark: markOf(identityOf(row)),
      })),
    )
  })
}

function identityOf({ identity, name, detail }: Row): string {
  return identity ?? JSON.stringify([name, detail])
}

/** What differs comes first, so that it is neither out of sight nor cut. */
function listPreview(rows: readonly MarkedRow[]): Preview {
  const { lost = [], added = [], plain = [] } = Object.groupBy(rows, ({ mark }) => mark ?? 'plain')
  const shown = [...lost, ...added, ...plain].slice(0, MOST_ROWS)
  return { kind: 'list', rows: shown, more: rows.length - shown.length }
}

function readingOf({ packs, game, vanilla, outputs }: Plan): LootReading {
  const assets = packs
    .toReversed()
    .flatMap(({ resource }) => (resource ? flatten(resource.files, 'resource', game).files : []))
  return {
    game,
    translate: translator(vanilla ? [...assets, vanilla.files] : assets),
    tableOf(id) {
      const path = dataPath('loot_table', id, game)
      return tryReadJson(outputs.data.get(path)?.file ?? vanilla?.files.get(path))
    },
  }
}

function rowsOf({ path, file }: FileVersion, reading: LootReading): Row[] | undefined {
  const { type = '', name, extension } = parseResourcePath(path) ?? {}
  const read = LISTS.find(([pattern]) => pattern.test(`${type}/${name}`))?.[1]
  const value = read && extension === '.json' ? tryReadJson(file) : undefined
  const rows = isObject(value) ? read?.(value, { ...reading, type }) : undefined
  return read === modelRows && rows?.length === 0 ? undefined : rows
}

function otherPreview({ path, file }: FileVersion, translate: Translate): Preview {
  if (!file) return { kind: 'absent' }
  if (file.size > LARGEST_PREVIEW) return { kind: 'other', size: file.size }
  if (path.endsWith('.png')) return { kind: 'picture', url: pngUrl(file) }
  const recipe = parseResourcePath(path)?.type === 'recipe' && readRecipe(tryReadJson(file))
  if (recipe) return recipePreview(recipe, translate)
  if (!isText(path) || /\.(json|mcmeta)$/.test(path)) return { kind: 'other', size: file.size }
  const lines = readText(file)
    .trim()
    .split(/\r\n?|\n/)
  const shown = lines.slice(0, MOST_LINES).map((line) => line.slice(0, 300))
  return { kind: 'text', text: shown.join('\n') + (lines.length > MOST_LINES ? '\n…' : '') }
}

function pngUrl(file: PackFile): string {
  return `data:image/png;base64,${btoa(Array.from(file.read(), (byte) => String.fromCharCode(byte)).join(''))}`
}

function recipePreview(recipe: RecipeShape, translate: Translate): Preview {
  const { rows, shaped, station, result } = recipe
  const shown = ([id]: Slot = []): ShownItem | null => {
    if (id === undefined) return null
    return id.startsWith('#') ? { name: `Any of “${titleOf(id)}”` } : { name: titleOf(id), vanillaId: id }
  }
  const grid = Array.from({ length: 9 }, (_, index) =>
    shaped ? rows[Math.floor(index / 3)]?.[index % 3] : rows[0]?.[index],
  )

  return {
    kind: 'recipe',
    slots: (station === 'crafting table' ? grid : rows.flat()).map((slot) => shown(slot)),
    result: {
      name: resultName(recipe, translate),
      vanillaId: result.id,
      count: result.count,
    },
  }
}
