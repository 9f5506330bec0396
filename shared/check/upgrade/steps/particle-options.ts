import { shortId } from '#shared/game/ids.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const WITH_OPTIONS =
  /^(?:block|block_marker|falling_dust|item|dust|dust_color_transition|entity_effect|sculk_charge|shriek|vibration)$/

export const particleOptions: Step = {
  id: 'particle-options',
  since: '1.20.5',
  hint: /\bparticle /,
  command({ name, args: [particle, ...rest] }, site) {
    const type = shortId(particle?.text)
    if (name !== 'particle' || !particle || !WITH_OPTIONS.test(type)) return
    const values = rest.map(({ text }) => text)
    const [options, used = 0] = optionsOf(type, values) ?? []
    const last = rest[used - 1]
    if (!last)
      return site.leave(rejected('This particle’s settings are in an old form that has no exact match.'))
    site.edit(rejected('A particle’s settings now stand in brackets after its name.'), {
      start: particle.end,
      end: last.end,
      text: `{${options}}`,
    })
  },
}

function optionsOf(type: string, values: readonly string[]): [options: string, used: number] | undefined {
  const [first = ''] = values
  const floats = values.slice(0, 4).map(Number)
  if (type === 'dust' && floats.every(Number.isFinite)) {
    const [red, green, blue, scale = 1] = floats
    return [`color:[${red}f,${green}f,${blue}f],scale:${Math.min(4, Math.max(0.01, scale))}f`, 4]
  }
  if (!/^[a-z][\w:.-]*$/.test(first)) return undefined
  return [`${type === 'item' ? 'item' : 'block_state'}:"${first}"`, 1]
}
