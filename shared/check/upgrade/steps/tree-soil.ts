import { shortId } from '#shared/game/ids.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { isObject, oneOrMany, type JsonObject } from '#shared/json/value.ts'
import { replaceKey, take } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const treeSoil: Step = {
  id: 'tree-soil',
  since: '26.1',
  hint: /"(?:dirt_provider|fallback)"/,
  objects: {
    terrain(node, site) {
      const { dirt_provider: then } = node
      if (then !== undefined && node.below_trunk_provider === undefined) {
        const kept = {
          type: 'minecraft:matching_block_tag',
          tag: 'minecraft:cannot_replace_below_tree_trunk',
        }
        const rules = [{ if_true: { type: 'minecraft:not', predicate: kept }, then }]
        // Without the new field a tree stands on dirt in 26.1, and does not load from 26.2.
        site.edit(
          (isAtLeast(site.pack.game, '26.2') ? rejected : ignored)(
            'The soil under a tree is written in a new way.',
          ),
          () => {
            const provider =
              take(node, 'force_dirt') === true
                ? then
                : { type: 'minecraft:rule_based_state_provider', rules }
            oneOrMany(node.decorators).filter(isObject).forEach(keepToSoil)
            replaceKey(node, 'dirt_provider', { below_trunk_provider: provider })
          },
        )
      }
      if (node.fallback !== undefined && node.rules !== undefined && node.type === undefined) {
        site.replace(rejected('A choice of blocks by rules must now say that it is one.'), {
          type: 'minecraft:rule_based_state_provider',
          ...node,
        })
      }
    },
  },
}

/** The ring of podzol around a big spruce used to check for soil by itself. */
function keepToSoil(decorator: JsonObject): void {
  if (shortId(decorator.type) !== 'alter_ground' || decorator.provider === undefined) return
  const isSoil = { type: 'minecraft:matching_block_tag', tag: 'minecraft:beneath_tree_podzol_replaceable' }
  decorator.provider = {
    type: 'minecraft:rule_based_state_provider',
    rules: [{ if_true: isSoil, then: decorator.provider }],
  }
}
