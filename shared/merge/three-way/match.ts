import { asArray, asObject, isObject, type Json } from '#shared/json/value.ts'
import { PLAIN, type Role } from './roles.ts'
import { bareId, fingerprint, sameMeaning, sortOf } from './spelling.ts'

/** What a list element is about: the items of a pool or an entry, or the sort of a function, condition or effect. */
export function namesOf(value: Json, role: Role): string[] {
  if (!isObject(value)) return typeof value === 'string' ? [bareId(value) ?? ''] : []
  if (role.name === 'pool' || role.name === 'entry') {
    const items = itemsOf(value)
    return items.length > 1 ? items.filter((item) => item !== 'empty') : items
  }
  if (role.name !== 'effect') return [sortOf(value, role)]
  return [bareId(value.attribute ?? asObject(value.effect)?.type ?? value.type) ?? '']
}

function itemsOf(value: Json): string[] {
  if (!isObject(value)) return []
  const inner = asArray(value.entries ?? value.children ?? asObject(value.value)?.pools)
  if (!inner) return [bareId(value.name ?? value.value ?? value.items) ?? bareId(value.type) ?? '']
  return [...new Set(inner.flatMap(itemsOf))]
}

/** An element is weighed against no more than this many others, so that a huge list cannot stall the merge. */
const MOST_CANDIDATES = 64

/**
 * For each of `after`, the position in `before` of the element that it is a copy or an edit of.
 * With `swaps`, an element that differs only in its item is an edit of the one whose place it took.
 */
export function matchElements(
  before: readonly Json[],
  after: readonly Json[],
  role: Role,
  swaps = true,
): (number | undefined)[] {
  const matches: (number | undefined)[] = after.map(() => undefined)
  const free = new Map(before.entries())
  const open = new Map(after.entries())
  const pair = (from: number, to: number): void => {
    if (!free.has(from) || !open.has(to)) return
    matches[to] = from
    free.delete(from)
    open.delete(to)
  }

  for (const [at, value] of open) {
    const old = free.get(at)
    if (old !== undefined && sameMeaning(old, value, role)) pair(at, at)
  }
  if (free.size === 0) return matches
  const copies = Map.groupBy(free, ([, value]) => fingerprint(value, role))
  for (const [to, value] of open) pair(copies.get(fingerprint(value, role))?.shift()?.[0] ?? -1, to)

  for (const { from, to } of likelyPairs(free, open, role)) pair(from, to)
  for (const [to, value] of swaps ? open : []) {
    // Its place is the run of unmatched elements that follows the same neighbour.
    const neighbour = matches.slice(0, to).findLast((match) => match !== undefined) ?? -1
    for (let from = neighbour + 1; free.has(from) && from <= neighbour + MOST_CANDIDATES; from++) {
      const isOnlyOne = from === to && (role.name === 'pool' || before.length === 1)
      if (isSwap(free.get(from), value, role, isOnlyOne)) pair(from, to)
    }
  }
  return matches
}

/** Pairs that are about the same thing, the most alike first. */
function likelyPairs(
  before: ReadonlyMap<number, Json>,
  after: ReadonlyMap<number, Json>,
  role: Role,
): { from: number; to: number }[] {
  const named = [...before].flatMap(([from, old]) =>
    (role.name === 'pool' ? itemsOf(old) : namesOf(old, role)).map((name) => ({ name, from })),
  )
  const byName = Map.groupBy(named, ({ name }) => name)
  const pairs = [...after].flatMap(([to, value]) => {
    const names = new Set(namesOf(value, role))
    const namesakes = new Set([...names].flatMap((name) => byName.get(name) ?? []).map(({ from }) => from))
    const nearest = [...namesakes]
      .sort((a, b) => Math.abs(a - to) - Math.abs(b - to))
      .slice(0, MOST_CANDIDATES)
    return nearest.flatMap((from) => {
      const old = before.get(from) ?? null
      const alike = overlap(wordsOf(old, role), wordsOf(value, role))
      const score = overlap(new Set(namesOf(old, role)), names) + alike
      return role.name || alike > 0.5 ? [{ from, to, score }] : []
    })
  })
  return pairs.sort((a, b) => b.score - a.score || Math.abs(a.from - a.to) - Math.abs(b.from - b.to))
}

function wordsOf(value: Json, role: Role): Set<string> {
  return new Set(fingerprint(value, role).split(/[,[\]{}]+/))
}

function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = [...a].filter((word) => b.has(word)).length
  return shared && shared / (a.size + b.size - shared)
}

/** A bare entry says too little about itself: unless `mayBeBare`, one item went and another came. */
function isSwap(old: Json | undefined, value: Json, role: Role, mayBeBare: boolean): boolean {
  if (!isObject(old) || !isObject(value)) return false
  if (role.name === 'entry') {
    const isBare = sameMeaning(old, { type: 'item', name: old.name ?? null }, role)
    return (mayBeBare || !isBare) && sameMeaning({ ...old, name: '' }, { ...value, name: '' }, role)
  }
  if (role.name !== 'pool') return false
  const [was = [], is = []] = [asArray(old.entries), asArray(value.entries)]
  const entry = role.members?.get('entries')?.element ?? PLAIN
  return (
    sameMeaning({ ...old, entries: [] }, { ...value, entries: [] }, role) &&
    is.every((element, at) => isSwap(was[at], element, entry, mayBeBare && was.length === 1))
  )
}
