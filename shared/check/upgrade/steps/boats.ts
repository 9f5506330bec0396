import { parseSnbt } from '#shared/game/snbt.ts'
import { asObject, asString } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const boats: Step = {
  id: 'boats',
  since: '1.21.2',
  hint: /\bsummon /,
  command({ name, args }, site) {
    const [entity, , , , data] = args
    const [, namespace = '', chest = ''] = /^(minecraft:)?(chest_)?boat$/.exec(entity?.text ?? '') ?? [
      undefined,
      'none',
    ]
    if (name !== 'summon' || !entity || namespace === 'none') return
    const nbt = asObject(data ? parseSnbt(data.text) : {})
    if (!nbt) return
    const wood = asString(nbt.Type) ?? 'oak'
    if (!/^[a-z_]+$/.test(wood)) return
    const text = `${namespace}${wood}_${chest}${wood === 'bamboo' ? 'raft' : 'boat'}`
    site.edit(rejected('Each wood now has a boat of its own.'), { ...entity, text })
  },
}
