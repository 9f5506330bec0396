import { shortId } from '#shared/game/ids.ts'
import { asObject, oneOrMany, type Json, type JsonObject } from '#shared/json/value.ts'
import { ignored } from '../note.ts'
import type { Site, Step } from '../step.ts'

const NOTE = ignored(
  'An explorer map must now start as a filled map. Unrepaired, players would find an empty one.',
)

/** Runs before the loot grammar changes, while the old keys still show the file's age. */
export const explorerMaps: Step = {
  id: 'explorer-maps',
  since: '26.3',
  hint: /exploration_map/,
  objects: {
    entry: (entry, site) => fill(entry, 'name', entry.functions, site),
    trade: (trade, site) => fill(asObject(trade.gives) ?? {}, 'id', trade.given_item_modifiers, site),
  },
}

function fill(item: JsonObject, key: string, functions: Json | undefined, site: Site): void {
  const explores = oneOrMany(functions).some(
    (node) => shortId(asObject(node)?.function) === 'exploration_map',
  )
  if (explores && shortId(item[key]) === 'map') site.edit(NOTE, () => (item[key] = 'minecraft:filled_map'))
}
