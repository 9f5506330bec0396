import { asObject, oneOrMany, sameJson } from '#shared/json/value.ts'
import { replaceKey, take } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'
import { addAttributes } from './vanilla-surroundings.ts'

export const mobSpawns: Step = {
  id: 'mob-spawns',
  since: '26.3',
  hint: /"(?:spawners|minCount)"/,
  moves: [
    {
      shape: 'biome',
      from: ['spawners'],
      to: ['attributes', 'minecraft:gameplay/natural_mob_spawns', 'argument', 'spawns_by_category'],
    },
    {
      shape: 'biome',
      from: ['spawn_costs'],
      to: ['attributes', 'minecraft:gameplay/natural_mob_spawns', 'argument', 'spawn_costs'],
    },
  ],
  objects: {
    biome(biome, site) {
      const spawners = asObject(biome.spawners)
      if (!spawners) return
      site.edit(
        ignored('A biome’s mobs move to its environment attributes. Unrepaired, none would appear.'),
        () => {
          const used = Object.entries(spawners).filter(([, mobs]) => oneOrMany(mobs).length > 0)
          const argument = {
            spawns_by_category: Object.fromEntries(used),
            spawn_costs: take(biome, 'spawn_costs') ?? {},
          }
          delete biome.spawners
          addAttributes(biome, {
            'gameplay/natural_mob_spawns': { modifier: 'overlay', argument },
            'gameplay/creature_world_gen_spawn_probability': take(biome, 'creature_spawn_probability'),
          })
        },
      )
    },
    terrain(spawn, site) {
      const { minCount, maxCount } = spawn
      if (minCount === undefined || maxCount === undefined) return
      const count = sameJson(minCount, maxCount)
        ? minCount
        : { type: 'minecraft:uniform', min_inclusive: minCount, max_inclusive: maxCount }
      site.edit(rejected('The size of a group of mobs is written in a new way.'), () => {
        delete spawn.maxCount
        replaceKey(spawn, 'minCount', { count })
      })
    },
  },
}
