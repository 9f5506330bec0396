import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const ROWS: Readonly<Record<string, readonly [old: string, renamed: string]>> = {
  '1.20.5': ['horse.armor', 'armor.body'],
  '1.21.5': ['horse.saddle', 'saddle'],
}
const WITH_SLOTS = ['item', 'loot', 'execute']

/** The step for the slot that one release renamed. */
export function slotNames(since: string): Step {
  const [old = '', renamed = ''] = ROWS[since] ?? []
  return {
    id: 'slot-names',
    since,
    hint: /\bhorse\.(?:armor|saddle)\b/,
    command({ name, args }, site) {
      if (!WITH_SLOTS.includes(name)) return
      for (const [index, slot] of args.entries()) {
        const isSlot =
          args[index - 2]?.text === 'entity' &&
          /^(?:items|replace|modify|from)$/.test(args[index - 3]?.text ?? '')
        if (isSlot && slot.text === old)
          site.edit(rejected(`The slot “${old}” is now called “${renamed}”.`), { ...slot, text: renamed })
      }
    },
  }
}
