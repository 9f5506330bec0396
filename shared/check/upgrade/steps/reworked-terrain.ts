import { shortId } from '#shared/game/ids.ts'
import type { JsonObject } from '#shared/json/value.ts'
import { hasAny } from '../json-edit.ts'
import { rejected, type Note } from '../note.ts'
import type { Site, Step } from '../step.ts'

/** A piece of world generation is known by its `type`, or by a field that it has or, with a `type`, lacks. */
interface Row {
  readonly what: string
  readonly type?: RegExp
  readonly has?: string
  readonly lacks?: string
}

const ROWS: Readonly<Record<string, readonly Row[]>> = {
  '1.21.2': [{ what: 'placing features in caves', type: /^carving_mask$/ }],
  '1.21.9': [
    {
      what: 'finding the surface',
      has: 'initial_density_without_jaggedness',
      lacks: 'preliminary_surface_level',
    },
  ],
  '26.1': [
    { what: 'patches of plants', type: /^(?:random_patch|flower|no_bonemeal_flower)$/ },
    { what: 'rocks and ice spikes', type: /^(?:forest_rock|ice_spike)$/ },
    { what: 'huge mushrooms', has: 'cap_provider', lacks: 'can_place_on' },
  ],
  '26.2': [
    { what: 'dripstone', type: /^(?:dripstone_cluster|pointed_dripstone)$/ },
    { what: 'dripstone', has: 'min_bluntness_for_wind', lacks: 'replaceable_blocks' },
    { what: 'lakes', has: 'fluid', lacks: 'can_place_feature' },
    { what: 'roots', has: 'root_replaceable', lacks: 'level_test_distance' },
    { what: 'winding caves', type: /^weird_scaled_sampler$/ },
  ],
  '26.3': [
    { what: 'noise', has: 'firstOctave' },
    { what: 'the shape of the land', has: 'surface_rule', lacks: 'material_rule' },
    { what: 'the End’s islands', type: /^end_islands$/ },
  ],
}

const OLD_FOLDERS = /^data\/[^/]+\/worldgen\/configured_(feature|carver)\//

/** Only ever listed. A guess here would change the land that a world generates, and leave seams in it for good. */
export function reworkedTerrain(since: string): Step {
  const rows = ROWS[since] ?? []
  const noteFor = (what: string): Note =>
    rejected(
      `Minecraft ${since} changed how it generates ${what}. Only the author can bring this file up to date.`,
    )
  const visit = (node: JsonObject, site: Site): void => {
    const row = rows.find(({ type, has, lacks = '' }) =>
      type ? type.test(shortId(node.type)) : hasAny(node, [has ?? '']) && !hasAny(node, [lacks]),
    )
    if (row) site.leave(noteFor(row.what))
  }
  return {
    id: 'reworked-terrain',
    since,
    hint: new RegExp(rows.map(({ type, has }) => type?.source.slice(1, -1) ?? `"${has}"`).join('|')),
    objects: { terrain: visit, density: visit },
    pack(pack, site) {
      for (const path of since === '26.3' ? pack.paths() : []) {
        const kind = OLD_FOLDERS.exec(path)?.[1]
        if (kind && !pack.get(path.replace('/configured_', '/')))
          site.leave(path, noteFor(kind === 'carver' ? 'caves' : 'trees, ores and other features'))
      }
    },
  }
}
