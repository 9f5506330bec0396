import { functionType } from '#shared/game/loot-types.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { asString, type JsonObject } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Site, Step } from '../step.ts'

const TARGETS = new Map(
  Object.entries({ killer: 'attacker', direct_killer: 'direct_attacker', killer_player: 'attacking_player' }),
)
const NAME_SOURCES = new Map(
  Object.entries({ killer: 'attacking_entity', killer_player: 'last_damage_player' }),
)

export const attackerNames: Step = {
  id: 'attacker-names',
  since: '1.21',
  hint: /killer/,
  objects: {
    condition: (node, site) => rename(node, 'entity', TARGETS, site),
    function(node, site) {
      rename(node, 'entity', TARGETS, site)
      // 1.21.9 gave `copy_name` the same names as everything else.
      const hasOwnNames = functionType(node) === 'copy_name' && !isAtLeast(site.pack.game, '1.21.9')
      rename(node, 'source', hasOwnNames ? NAME_SOURCES : TARGETS, site)
    },
    nbt_source: (node, site) => rename(node, 'target', TARGETS, site),
    int: (node, site) => rename(node, 'target', TARGETS, site),
  },
}

function rename(node: JsonObject, key: string, names: ReadonlyMap<string, string>, site: Site): void {
  const renamed = names.get(asString(node[key]) ?? '')
  if (renamed)
    site.edit(rejected('The “killer” of a mob is now called its “attacker”.'), () => (node[key] = renamed))
}
