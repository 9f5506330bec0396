import { shortId, withNamespace } from '#shared/game/ids.ts'
import { assetPath } from '#shared/game/resource-path.ts'
import { asNumber, asObject, isObject, oneOrMany, type Json } from '#shared/json/value.ts'
import { jsonFile, tryReadJson } from '#shared/pack/files.ts'
import { defined } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'
import type { Workspace } from '../workspace.ts'
import { overrideTree, type Override } from './override-tree.ts'

const WHITE = { type: 'minecraft:constant', value: -1 }

/** Colouring used to be built into the game for these items. Now each model must ask for it. */
const TINTS: readonly (readonly [items: RegExp, tints: Json[]])[] = [
  [
    /^leather_(?:helmet|chestplate|leggings|boots|horse_armor)$/,
    [{ type: 'minecraft:dye', default: -6265536 }],
  ],
  [/^(?:(?:splash_|lingering_)?potion|tipped_arrow)$/, [{ type: 'minecraft:potion', default: -13083194 }]],
  [/^firework_star$/, [WHITE, { type: 'minecraft:firework', default: -7697782 }]],
  [/^filled_map$/, [WHITE, { type: 'minecraft:map_color', default: 4603950 }]],
]

/** The game draws these with code of its own, or by more than a model, so their usual look must come from its files. */
const SPECIAL =
  /^(?:shield|trident|conduit|decorated_pot|clock|(?:recovery_)?compass|\w*(?:chest|shulker_box|bundle|_bed|_banner|_head|_skull|_spawn_egg|_leaves))$/

export const itemDefinitions: Step = {
  id: 'item-definitions',
  since: '1.21.4',
  kinds: ['resource'],
  pack(pack, site) {
    for (const path of pack.paths()) {
      const item = /^assets\/minecraft\/models\/item\/(\w+)\.json$/.exec(path)?.[1]
      const to = assetPath('items', item ?? '')
      const overrides =
        item && !pack.get(to) && site.age(path) !== 'newer' ? overridesIn(pack.json(path)) : []
      if (!item || overrides.length === 0) continue
      const model = definitionOf(item, overrides, pack)
      if (model) pack.set(to, jsonFile({ model }))
      if (model)
        site.changed(
          path,
          ignored('An item’s other looks move to an item definition, where Minecraft now reads them.'),
          path,
          to,
        )
      else
        site.leave(
          path,
          ignored('This item’s other looks depend on something that has no exact match in the new form.'),
        )
    }
  },
}

function overridesIn(model: Json | undefined): Override[] {
  return oneOrMany(asObject(model)?.overrides)
    .filter(isObject)
    .flatMap(({ predicate, model: id }) => {
      const thresholds = Object.entries(asObject(predicate) ?? {}).map(
        ([name, value]) => [shortId(name), asNumber(value) ?? 0] as const,
      )
      return typeof id === 'string' ? [{ thresholds: new Map(thresholds), model: withNamespace(id) }] : []
    })
}

function definitionOf(item: string, overrides: readonly Override[], pack: Workspace): Json | undefined {
  const tints = TINTS.find(([items]) => items.test(item))?.[1]
  const plain = (model: string): Json => defined({ type: 'minecraft:model', model, tints })
  if (!SPECIAL.test(item))
    return overrideTree(item, overrides, (model) => plain(model ?? `minecraft:item/${item}`))
  const usual = asObject(tryReadJson(pack.vanilla?.get(assetPath('items', item))))?.model
  // Overrides without a custom number only repeated the game's own, which its definition already holds.
  const custom = overrides.filter(({ thresholds }) => thresholds.has('custom_model_data'))
  if (usual === undefined || custom.length === 0) return undefined
  return overrideTree(item, custom, (model) => (model ? plain(model) : usual))
}
