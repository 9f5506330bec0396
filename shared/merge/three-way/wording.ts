import { splitId } from '#shared/game/ids.ts'
import { asNumber, isObject, type Json } from '#shared/json/value.ts'
import { printPath } from '#shared/weld/path.ts'
import { humanise, someOf } from '#shared/words.ts'
import type { Change } from './compare.ts'
import { namesOf } from './match.ts'
import { elementRole, type Role } from './roles.ts'
import { bareId } from './spelling.ts'
import type { Spot } from './spot.ts'

const SETTINGS = new Map(
  Object.entries({
    weight: 'the weight',
    quality: 'the effect of luck',
    count: 'the amount',
    chance: 'the chance',
    rolls: 'the number of draws',
    bonus_rolls: 'the extra draws for luck',
    min: 'the smallest amount',
    max: 'the largest amount',
    name: 'the item',
    functions: 'the extras',
    modifier: 'the extras',
    children: 'the alternatives',
    entries: 'the drops',
    pools: 'the drops',
    max_level: 'the highest level',
    supported_items: 'the items that can have it',
    primary_items: 'the items that get it at a table',
    exclusive_set: 'the enchantments that it rules out',
  }),
)

const DROPS_NAMED = 3
const SAYS_NOTHING = /^(Inverted|Any of|All of|Reference|Sequence|.* properties)$/
const NOUNS = { function: 'extra', condition: 'condition', effect: 'effect' }

/** The name of a thing in the game: `minecraft:zombie_head` and `skies:items/zombie_head` are "Zombie head". */
export function nameInWords(id: string): string {
  return humanise(splitId(id).name.split('/').at(-1) ?? id)
}

function thingInWords(value: Json, role: Role): string {
  const names = namesOf(value, role).filter(Boolean).map(nameInWords)
  if (role.name === 'pool' || role.name === 'entry') {
    const drops = names.map((name) => (name === 'Empty' ? 'a chance of nothing' : name))
    return someOf(drops, DROPS_NAMED) || 'an empty draw'
  }
  const noun = role.name && role.name !== 'table' ? NOUNS[role.name] : undefined
  if (!noun) return valueInWords(value) ?? 'a part'
  const [name] = names
  return name && !SAYS_NOTHING.test(name) ? `the ${noun} “${name}”` : `one ${noun}`
}

function valueInWords(value: Json): string | undefined {
  if (typeof value === 'string') return value.length > 60 ? undefined : `“${bareId(value) ?? ''}”`
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (!isObject(value)) return asNumber(value)?.toString()
  const [min, max] = [asNumber(value.min), asNumber(value.max)]
  return min === undefined || max === undefined ? undefined : `${min}–${max}`
}

function settingInWords(key: string): string {
  return SETTINGS.get(key) ?? `“${nameInWords(key).toLowerCase()}”`
}

/** " of Carrot", for the drop or the effect that a spot belongs to. */
function owner(spot: Spot, preposition: string): string {
  const holder = spot.lineage.find(({ role }) => ['pool', 'entry', 'effect'].includes(role.name ?? ''))
  if (!holder) return ''
  const thing = thingInWords(holder.json, holder.role)
  return ` ${preposition} ${thing}`
}

function spotInWords(spot: Spot): string {
  if (!spot.parent) return 'the whole file'
  if (typeof spot.key === 'string') return settingInWords(spot.key) + owner(spot.parent, 'of')
  const isDrop = spot.role.name === 'entry' || spot.role.name === 'pool'
  return thingInWords(spot.json, spot.role) + (isDrop ? '' : owner(spot.parent, 'of'))
}

export function changeInWords(change: Change): string {
  // The inside of a condition has no words that a player knows.
  const within = (change.op === 'remove' ? change.spot.parent : holderOf(change))?.lineage
  const condition = within?.findLast(({ role }) => role.name === 'condition')
  if (condition && !(change.op === 'set' && change.key === 'chance')) return rewriteInWords(condition)
  if (change.op === 'remove') return `Removes ${spotInWords(change.spot)}`
  if (change.op === 'add') {
    const { list, value } = change
    const role = elementRole(list.role)
    const thing = thingInWords(value, role)
    if (role.name === 'entry' || role.name === 'pool') return `Adds ${thing}`
    const place = typeof list.key === 'string' ? ` to ${settingInWords(list.key)}` : ''
    return `Adds ${thing}${(role.name !== 'effect' && owner(list, 'to')) || place}`
  }
  const { holder, key, value } = change
  const spot = holder.slot(key)[0] ?? holder.spawn(value, key)
  if (typeof key === 'number') {
    const [was, is] = [spotInWords(spot), thingInWords(value, spot.role)]
    return was === is ? `Rewrites ${was}` : `Replaces ${was} with ${is}`
  }
  if (key === 'name' && holder.role.name === 'entry' && typeof value === 'string') {
    return `Replaces ${spotInWords(holder)} with ${nameInWords(value)}`
  }
  const words = valueInWords(value)
  return words === undefined ? rewriteInWords(spot) : `Sets ${spotInWords(spot)} to ${words}`
}

function holderOf(change: Exclude<Change, { op: 'remove' }>): Spot {
  return change.op === 'add' ? change.list : change.holder
}

export function rewriteInWords(spot: Spot): string {
  return `Changes ${spotInWords(spot)}`
}

/** Where a change is, as a Weld rule would address it. */
export function placeOf(change: Change): string {
  const keysOf = (spot: Spot): (string | number)[] =>
    spot.lineage.flatMap(({ key }) => key ?? []).toReversed()
  if (change.op === 'set') return printPath([...keysOf(change.holder), change.key])
  return printPath(keysOf(change.op === 'add' ? change.list : change.spot))
}
