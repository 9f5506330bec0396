import { splitOutsideBrackets } from '#shared/check/commands/split.ts'
import { asNumber, asString, isObject, type Json } from '#shared/json/value.ts'
import { objectAt, take } from '../json-edit.ts'
import { ignored } from '../note.ts'
import { rewriteSnbt } from '../snbt-edit.ts'
import type { Site, Step } from '../step.ts'

/** By the number that each had in a player's `Inventory`. */
const SLOTS: ReadonlyMap<number | undefined, string> = new Map([
  [100, 'feet'],
  [101, 'legs'],
  [102, 'chest'],
  [103, 'head'],
  [-106, 'offhand'],
])
const NOTE = ignored('A player’s armour and off hand are no longer stored with the rest of the inventory.')

export const wornItems: Step = {
  id: 'worn-items',
  since: '1.21.5',
  hint: /Slot["']?\s*:\s*(?:10[0-3]|-106)/,
  objects: {
    entity(player, site) {
      const inventory = Array.isArray(player.Inventory) ? player.Inventory : []
      const worn = inventory.filter(isObject).filter(slotOf)
      if (site.use !== 'test' || worn.length === 0) return
      const isOneEach = new Set(worn.map(slotOf)).size === worn.length
      if (!isOneEach || player.equipment !== undefined || mayLookInBoth(site)) return site.leave(NOTE)
      site.edit(NOTE, () => {
        // An empty list would match only an empty inventory.
        if (worn.length === inventory.length) delete player.Inventory
        else player.Inventory = inventory.filter((stack) => !slotOf(stack))
        for (const stack of worn) {
          objectAt(player, 'equipment')[slotOf(stack) ?? ''] = stack
          take(stack, 'Slot')
        }
      })
    },
  },
  scalars: {
    entity_path(written, site) {
      const [first = '', ...rest] = splitOutsideBrackets(asString(written) ?? '', '.').map(({ text }) => text)
      const node = inEquipment(first, site)
      if (!node) return
      if (mayLookInBoth(site)) site.leave(NOTE)
      else site.replace(NOTE, [node, ...rest].join('.'))
    },
  },
}

function slotOf(stack: Json): string | undefined {
  return isObject(stack) ? SLOTS.get(asNumber(stack.Slot)) : undefined
}

/** A pack that knows the new place may have a second line for it, and both would then run. */
function mayLookInBoth({ age }: Site): boolean {
  return age !== 'older'
}

/** `Inventory[{Slot:103b,id:"x"}]` is now `equipment.head{id:"x"}`. */
function inEquipment(node: string, site: Site): string | undefined {
  let slot: string | undefined
  const filter = rewriteSnbt(/^Inventory\[(\{.*\})\]$/s.exec(node)?.[1] ?? '', site.pack.game, (stack) => {
    slot = slotOf(stack)
    if (isObject(stack)) take(stack, 'Slot')
    return stack
  })
  return slot && `equipment.${slot}${filter === '{}' ? '' : filter}`
}
