import { parseResourcePath } from '#shared/game/resource-path.ts'
import { asArray, asObject, type JsonObject } from '#shared/json/value.ts'
import { lostOutcome, type Outcome, type PackName } from '#shared/merge/three-way/account.ts'
import { newEdit } from '#shared/merge/three-way/edit.ts'
import { poolItemDefinitions } from '#shared/merge/three-way/item-definitions.ts'
import { grammarOf } from '#shared/merge/three-way/kinds.ts'
import { poolOverrides } from '#shared/merge/three-way/model-overrides.ts'
import { remove } from '#shared/merge/three-way/operations.ts'
import type { Pooled } from '#shared/merge/three-way/pooled.ts'
import type { Role } from '#shared/merge/three-way/roles.ts'
import { fingerprint, sameMeaning, usesOtherGrammar } from '#shared/merge/three-way/spelling.ts'
import { Spot } from '#shared/merge/three-way/spot.ts'
import type { Problem } from '#shared/problem.ts'
import type { Rule } from './block.ts'
import type { CombineInput } from './combine-types.ts'
import { contains, find } from './locate.ts'
import { otherGrammarProblem } from './problems.ts'
import { isAddition } from './run-rule.ts'
import { addedElement } from './unruled-part.ts'
import { hasRules, type Version } from './version.ts'

/** The file that all edits are made to, and how each pack without rules takes part. */
export interface StartingPoint {
  readonly value: JsonObject
  /** The pack whose copy it is. Undefined for the game's file, and for pooled looks. */
  readonly owner?: Version
  /** Packs whose changes are worked out by comparing them with it. */
  readonly compared: readonly Version[]
  /** The owner's rules that it already reflects. */
  readonly reflected?: ReadonlySet<Rule>
  /** The outcomes of pooling looks, which it already holds. */
  readonly pooled?: readonly Outcome[]
  /** Copies that it hides whole. */
  readonly hidden: readonly Outcome[]
  readonly problems: readonly Problem[]
}

export function hiddenCopy(pack: PackName, winner: PackName, note?: string): Outcome {
  const edit = { pack, text: 'Has its own version of this file', where: '$' }
  return lostOutcome(edit, winner, note ?? `The version of ${winner.name} is used in its place.`)
}

export function chooseStartingPoint(
  input: CombineInput,
  versions: readonly Version[],
  vanilla: JsonObject | undefined,
  role: Role,
): StartingPoint {
  const plain = versions.filter((version) => !hasRules(version))
  const highest = plain.at(-1)
  const nothingElse = { compared: [], hidden: [], problems: [] }
  if (!highest)
    return { ...nothingElse, ...(vanilla ? { value: vanilla } : fromRuleBearers(input, versions, role)) }

  const pooled = input.threeWay ? poolLooks(input.path, vanilla, plain) : undefined
  if (pooled) return { ...nothingElse, value: pooled.value, pooled: pooled.outcomes }

  const canCompare = input.threeWay && ['loot', 'enchantment'].includes(grammarOf(input.path))
  const foreign = canCompare ? plain.filter(({ body }) => usesOtherGrammar(body, role)) : []
  const problems = foreign.map(({ pack }) => otherGrammarProblem(input.path, pack))
  const isUntouched = ({ body }: Version): boolean =>
    sameMeaning(body, highest.body, role) || (!!vanilla && sameMeaning(body, vanilla, role))
  const hide = (list: readonly Version[]): Outcome[] =>
    list.filter((version) => !isUntouched(version)).map(({ pack }) => hiddenCopy(pack, highest.pack))

  if (!canCompare || foreign.includes(highest)) {
    return { value: highest.body, owner: highest, compared: [], hidden: hide(plain), problems }
  }
  const compared = plain.filter((version) => !foreign.includes(version))
  const rest = { hidden: hide(foreign), problems }
  if (vanilla) return { value: vanilla, compared, ...rest }
  return { value: highest.body, owner: highest, compared: compared.slice(0, -1), ...rest }
}

function poolLooks(
  path: string,
  vanilla: JsonObject | undefined,
  copies: readonly Version[],
): Pooled | undefined {
  const grammar = grammarOf(path)
  if (grammar === 'item-definition' && copies.every(({ body }) => asObject(body.model))) {
    return poolItemDefinitions(parseResourcePath(path)?.name ?? '', vanilla, copies)
  }
  const hasOverrides = copies.some(({ body }) => asArray(body.overrides)?.length)
  return grammar === 'model-overrides' && hasOverrides ? poolOverrides(vanilla, copies) : undefined
}

type Borrowed = Pick<StartingPoint, 'value' | 'owner' | 'reflected'>

/**
 * With no original to start from, one pack's copy stands in. In a pack's own namespace that is the lowest.
 * For one of the game's files it is the fullest, since some authors keep only their additions in the body.
 */
function fromRuleBearers({ path }: CombineInput, versions: readonly Version[], role: Role): Borrowed {
  const candidates = versions
    .filter(({ body }) => Object.keys(body).length > 0)
    .map((version) => withoutOwnAdditions(version, role))
  const sizeOf = ({ value }: Borrowed): number => fingerprint(value, role).length
  if (parseResourcePath(path)?.namespace === 'minecraft') candidates.sort((a, b) => sizeOf(b) - sizeOf(a))
  return candidates[0] ?? { value: {} }
}

/** Takes a pack's additions back out of its copy, so that they run in their turn and move no one's positions. */
function withoutOwnAdditions(owner: Version, role: Role): Borrowed {
  const root = new Spot(owner.body, role)
  const edit = newEdit(owner.pack.key)
  const reflected = new Set<Rule>()
  for (const rule of owner.block.rules) {
    const added = isAddition(rule) ? addedElement(root, rule) : undefined
    if (added) remove(added, edit)
    else if (!isAddition(rule) && isReflected(root, rule)) reflected.add(rule)
  }
  return { value: asObject(root.current()) ?? {}, owner, reflected }
}

function isReflected(root: Spot, { source, target }: Rule): boolean {
  if (!source) return true
  if ('reference' in source) return !!find(root, source.reference)
  return contains(find(root, target)?.json ?? null, source.value)
}
