import { shortId } from '#shared/game/ids.ts'
import { asString, isObject, oneOrMany, type Json, type JsonObject } from '#shared/json/value.ts'
import { defined, take } from '../json-edit.ts'
import { isMacroValue } from '../macros.ts'
import { ignored } from '../note.ts'
import type { Site, Step } from '../step.ts'

const SLOTS = {
  HandItems: ['mainhand', 'offhand'],
  ArmorItems: ['feet', 'legs', 'chest', 'head'],
  body_armor_item: ['body'],
  SaddleItem: ['saddle'],
}
const CHANCES = {
  HandDropChances: SLOTS.HandItems,
  ArmorDropChances: SLOTS.ArmorItems,
  body_armor_drop_chance: ['body'],
}
const NOTE = ignored('What a mob holds and wears is now stored by the name of each slot.')
const UNSAFE = ignored(
  'This looks at or changes the old list of what a mob holds or wears, in a way that has no exact match.',
)

export const equipment: Step = {
  id: 'equipment',
  since: '1.21.5',
  hint: /(?:Hand|Armor)(?:Items|DropChances)|body_armor_|SaddleItem/,
  telltale: /(?:Hand|Armor)Items\s*:/,
  objects: {
    entity(entity, site) {
      gather(entity, SLOTS, 'equipment', site)
      gather(entity, CHANCES, 'drop_chances', site)
    },
  },
  scalars: {
    entity_path(written, site) {
      const [, list, index, rest = ''] =
        /^(HandItems|ArmorItems)(?:\[(-?\d)\])?(.*)$/s.exec(asString(written) ?? '') ?? []
      if (!list) return
      const slot =
        index === undefined
          ? undefined
          : SLOTS[list === 'HandItems' ? 'HandItems' : 'ArmorItems'].at(Number(index))
      if (slot) site.replace(NOTE, `equipment.${slot}${rest}`)
      else site.leave(UNSAFE)
    },
  },
}

function gather(
  entity: JsonObject,
  lists: Readonly<Record<string, string[]>>,
  into: string,
  site: Site,
): void {
  const present = Object.entries(lists).filter(([key]) => entity[key] !== undefined)
  if (present.length === 0 || entity[into] !== undefined) return
  // A test matched any place in the list, and a merge emptied the slots that it left blank. Named slots do neither.
  if (site.use !== 'whole' || present.some(([key]) => isMacroValue(entity[key]))) return site.leave(UNSAFE)
  site.edit(NOTE, () => {
    const filled = present.flatMap(([key, slots]) => {
      const values = oneOrMany(take(entity, key))
      return slots.map((slot, index) => [slot, isEmpty(values[index]) ? undefined : values[index]] as const)
    })
    entity[into] = defined(Object.fromEntries(filled))
  })
}

function isEmpty(value: Json | undefined): boolean {
  return isObject(value) && (value.id === undefined || shortId(value.id) === 'air')
}
