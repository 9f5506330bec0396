import type { Argument } from '#shared/check/commands/split.ts'
import { shortId } from '#shared/game/ids.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import { asObject, asString, type Json, type JsonObject } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { CommandSite, Step } from '../step.ts'

const NOTE = rejected('Each wood now has a boat of its own.')
const ANY_BOAT = rejected('Each wood now has a boat of its own, and the tag “boat” stands for them all.')

export const boats: Step = {
  id: 'boats',
  since: '1.21.2',
  hint: /\b(?:chest_)?boat\b/,
  command(command, site) {
    for (const { name, args } of [command, ...command.clauses]) if (name === 'summon') summon(args, site)
  },
  objects: {
    entity(entity, site) {
      const id = boatOfWood(entity.id, entity)
      if (id && site.use === 'whole') site.edit(NOTE, () => (entity.id = id))
    },
  },
  scalars: {
    entity_choice(id, site) {
      const isThatTag = site.resource.namespace === 'minecraft' && site.resource.name === 'boat'
      if (shortId(id) === 'boat' && !isThatTag) site.replace(ANY_BOAT, '#minecraft:boat')
    },
  },
}

function summon([entity, , , , data]: readonly Argument[], site: CommandSite): void {
  const nbt = asObject(data ? parseSnbt(data.text) : {})
  const text = nbt && boatOfWood(entity?.text, nbt)
  if (entity && text) site.edit(NOTE, { ...entity, text })
}

function boatOfWood(id: Json | undefined, nbt: JsonObject): string | undefined {
  const wood = asString(nbt.Type) ?? 'oak'
  const [old, namespace = '', chest = ''] = /^(minecraft:)?(chest_)?boat$/.exec(asString(id) ?? '') ?? []
  if (!old || !/^[a-z_]+$/.test(wood)) return undefined
  return `${namespace}${wood}_${chest}${wood === 'bamboo' ? 'raft' : 'boat'}`
}
