import { asObject, sameJson, type Json } from '#shared/json/value.ts'
import { tryReadJson } from '#shared/pack/files.ts'
import { otherKeys, type Part, type Stacker, type StackContext } from './stacker.ts'

/** The block states that have these property values. Empty for all states. */
type States = ReadonlyMap<string, string>

interface Variant {
  readonly part: Part
  readonly states: States
  readonly model: Json
}

/** Far more than any block has states. */
const MOST_PIECES = 4096

/**
 * A higher file takes over only the states that it covers. Within one file the game forbids variants that
 * overlap, and uses `multipart` for every state that no variant names.
 */
export const blockstates: Stacker = {
  entry: 'block state',
  join(parts, context) {
    const domain = domainOf(parts, context)
    let variants: Variant[] = []
    let rest: { part: Part; multipart: Json } | undefined
    for (const part of parts) {
      const higher = variantsOf(part)
      const { multipart } = part.value
      const coversAll = multipart !== undefined || higher.some(({ states }) => states.size === 0)
      if (coversAll) {
        for (const lower of variants) noteLoss(lower, part, higher, context)
        if (rest && !sameJson(rest.multipart, multipart ?? null)) context.lose(rest.part, part, 'all')
        variants = higher
        rest = multipart === undefined ? undefined : { part, multipart }
        continue
      }
      // As a multipart, one model for all states can give way without our knowing which states there are.
      const forAll = higher.length > 0 ? variants.find(({ states }) => states.size === 0) : undefined
      if (forAll) rest = { part: forAll.part, multipart: [{ apply: forAll.model }] }
      const lower = variants.filter((variant) => variant !== forAll)
      variants = [...lower.flatMap((variant) => remainderOf(variant, higher, domain, context)), ...higher]
    }
    return {
      ...otherKeys(parts, ['variants', 'multipart']),
      ...(variants.length > 0 && {
        variants: Object.fromEntries(variants.map(({ states, model }) => [keyOf(states), model])),
      }),
      ...(rest && { multipart: rest.multipart }),
    }
  },
}

function variantsOf(part: Part): Variant[] {
  const variants = Object.entries(asObject(part.value.variants) ?? {})
  return variants.map(([key, model]) => ({ part, states: statesOf(key), model }))
}

function statesOf(key: string): States {
  const pairs = key.split(',').filter(Boolean)
  return new Map(pairs.map((pair) => pair.split('=')).map(([name = '', value = '']) => [name, value]))
}

function keyOf(states: States): string {
  return [...states].map((pair) => pair.join('=')).join(',')
}

function intersect(a: States, b: States): boolean {
  for (const [property, value] of a) if ((b.get(property) ?? value) !== value) return false
  return true
}

function noteLoss(lower: Variant, winner: Part, higher: readonly Variant[], context: StackContext): void {
  const taking = higher.filter(({ states }) => intersect(lower.states, states))
  const isKept = taking.length > 0 && taking.every(({ model }) => sameJson(model, lower.model))
  if (!isKept) context.lose(lower.part, winner, keyOf(lower.states) || 'all')
}

interface Domain {
  valuesOf(property: string): ReadonlySet<string>
  isComplete(property: string): boolean
}

/** The values of each property. The game's code has the full list; its own file names them for most properties. */
function domainOf(parts: readonly Part[], { vanilla }: StackContext): Domain {
  const statesIn = (file: Json | undefined): States[] =>
    Object.keys(asObject(asObject(file)?.variants) ?? {}).map(statesOf)
  const vanillaStates = statesIn(tryReadJson(vanilla))
  const values = new Map<string, Set<string>>()
  for (const states of [...vanillaStates, ...parts.flatMap(({ value }) => statesIn(value))]) {
    for (const [property, value] of states) {
      const seen = values.get(property) ?? new Set()
      values.set(
        property,
        value === 'true' || value === 'false' ? seen.add('true').add('false') : seen.add(value),
      )
    }
  }
  return {
    valuesOf: (property) => values.get(property) ?? new Set(),
    isComplete: (property) =>
      values.get(property)?.has('true') || vanillaStates.some((states) => states.has(property)),
  }
}

/** What is left of `lower` once the `higher` variants have taken their states, in pieces that do not overlap. */
function remainderOf(
  lower: Variant,
  higher: readonly Variant[],
  domain: Domain,
  context: StackContext,
): Variant[] {
  const taking = higher.filter(({ states }) => intersect(lower.states, states))
  if (!taking[0]) return [lower]
  noteLoss(lower, taking[0].part, taking, context)
  let pieces = [lower.states]
  for (const { states } of taking) {
    pieces = pieces.flatMap((piece) => subtract(piece, states, domain))
    if (pieces.length <= MOST_PIECES) continue
    context.leaveOut(
      lower.part,
      `its model for “${keyOf(lower.states)}”, which is too tangled with another pack’s`,
    )
    return []
  }
  const splitBy = new Set(taking.flatMap(({ states }) => [...states.keys()]))
  for (const property of splitBy) {
    if (lower.states.has(property) || domain.isComplete(property)) continue
    context.leaveOut(lower.part, `its model for any “${property}” that neither pack names`)
  }
  return pieces.map((states) => ({ ...lower, states }))
}

function subtract(states: States, taken: States, domain: Domain): States[] {
  if (!intersect(states, taken)) return [states]
  const pieces: States[] = []
  const inside = new Map(states)
  for (const [property, takenValue] of taken) {
    if (inside.has(property)) continue
    for (const value of domain.valuesOf(property)) {
      if (value !== takenValue) pieces.push(new Map(inside).set(property, value))
    }
    inside.set(property, takenValue)
  }
  return pieces
}
