import type { Json, JsonObject } from '#shared/json/value.ts'
import { lostOutcome, type Outcome, type PackName } from './account.ts'
import { PLAIN } from './roles.ts'
import { sameMeaning } from './spelling.ts'

export interface Copy {
  readonly pack: PackName
  readonly body: JsonObject
}

/** The result of merging looks, which are pooled by the value that selects them and need no starting file. */
export interface Pooled {
  readonly value: JsonObject
  readonly outcomes: readonly Outcome[]
}

/** One pack's say on something that only one pack can have its way with. Undefined means that it has none. */
export interface Claim<Value extends Json = Json> {
  readonly pack: PackName
  readonly value: Value | undefined
}

export interface Subject extends Pick<Outcome, 'where' | 'isCustom'> {
  /** In a player's words. */
  readonly thing: string
}

export function sameClaim(a: Json | undefined, b: Json | undefined): boolean {
  return a === undefined || b === undefined ? a === b : sameMeaning(a, b, PLAIN)
}

/** Gives a thing to the highest of the claims, which come lowest first, and records what became of each. */
export function award<Value extends Json>(
  claims: readonly Claim<Value>[],
  { thing, ...place }: Subject,
  outcomes: Outcome[],
): Claim<Value> | undefined {
  const winner = claims.at(-1)
  if (!winner) return undefined
  const first = claims.find(({ value }) => sameClaim(value, winner.value))
  for (const claim of claims) {
    const text = `${claim.value === undefined ? 'Removes' : 'Sets'} ${thing}`
    const edit = { pack: claim.pack, text, ...place }
    if (claim === first) outcomes.push({ ...edit, status: 'applied' })
    else if (!sameClaim(claim.value, winner.value)) {
      outcomes.push(lostOutcome(edit, winner.pack, `${winner.pack.name} claims the same, and wins.`))
    } else outcomes.push({ ...edit, status: 'repeated', note: `${first?.pack.name} does the same.` })
  }
  return winner
}
