import { parseResourcePath } from '#shared/game/resource-path.ts'
import type { JsonObject } from '#shared/json/value.ts'
import { lostEdits, stepOf, type Outcome } from '#shared/merge/three-way/account.ts'
import { compare } from '#shared/merge/three-way/compare.ts'
import { grammarOf } from '#shared/merge/three-way/kinds.ts'
import { rootRole, type Role } from '#shared/merge/three-way/roles.ts'
import { sameMeaning } from '#shared/merge/three-way/spelling.ts'
import { Spot } from '#shared/merge/three-way/spot.ts'
import { sameBytes } from '#shared/pack/files.ts'
import type { Problem } from '#shared/problem.ts'
import type { Combination, CombineInput, Contender } from './combine-types.ts'
import { mergeVersions, type Merged } from './merge-versions.ts'
import { missingJarProblem, unreadableProblem } from './problems.ts'
import { hiddenCopy } from './starting-point.ts'
import { hasRules, hasWeldBlock, readContent, type Version } from './version.ts'

export { checkLoneFile } from './lone-file.ts'
export { hasWeldBlock } from './version.ts'

/** Decides one JSON file that several packs have: by an override, by their rules and changes, or by their order. */
export function combineFile(input: CombineInput): Combination {
  const { contenders, path } = input
  const highest = contenders.at(-1)
  if (!highest) throw new Error(`No pack has ${path}`)
  const overrider = contenders.findLast(overrides)
  if (overrider) return takeWhole(input, overrider, 'override')
  if (!input.threeWay && !contenders.some(({ file }) => hasWeldBlock(file)))
    return takeWhole(input, highest, 'highest')

  const read = contenders.map((pack) => ({ pack, ...readContent(pack.file) }))
  const versions = read.filter((version) => 'body' in version)
  const unreadable = read.filter((version) => 'reason' in version)
  if (versions.length === 0) return takeWhole(input, highest, 'highest')

  const role = rootRole(grammarOf(path), input.game)
  const original = input.vanilla && readContent(input.vanilla)
  const vanilla = original && 'body' in original ? original.body : undefined
  if (isOneFinishedFile(contenders, versions, vanilla, role)) return takeWhole(input, highest, 'highest')

  const merged = mergeVersions(input, versions, vanilla, role)
  const skipped = unreadable.map(({ pack, reason }): Outcome => {
    const note = `Its file cannot be read: ${reason}.`
    return { pack, text: 'Has its own version of this file', where: '$', status: 'lost', note }
  })
  const lost = lostEdits([...merged.outcomes, ...skipped])
  const whole = equalCopy(merged, versions, role)
  const account = {
    steps: [...merged.steps, ...skipped.map((outcome) => stepOf(outcome.pack, 'hidden', [outcome]))],
    lost,
    order: merged.order,
    problems: [
      ...unreadable.map((version) => unreadableProblem(path, version.pack, version)),
      ...merged.problems,
      ...jarAdvice(input, merged, !!whole),
    ],
  }
  if (whole) return { ...account, outcome: 'whole', winner: whole.key, why: 'highest', from: [whole.key] }
  const from = contenders.filter((pack) => contributes(pack, merged)).map(({ key }) => key)
  return { ...account, outcome: 'combined', value: merged.value, from }
}

function jarAdvice({ hasJar, path }: CombineInput, { outcomes, start }: Merged, isWhole: boolean): Problem[] {
  if (hasJar || parseResourcePath(path)?.namespace !== 'minecraft') return []
  const anythingLost = outcomes.some(({ lostTo, isCustom }) => lostTo && !isCustom)
  return anythingLost || (!isWhole && !start.pooled) ? [missingJarProblem(path, anythingLost)] : []
}

function overrides({ file, override }: Contender): boolean {
  const content = hasWeldBlock(file) ? readContent(file) : undefined
  return (content && 'block' in content ? content.block.override : undefined) ?? override ?? false
}

function takeWhole(
  { contenders }: CombineInput,
  winner: Contender,
  why: 'highest' | 'override',
): Combination {
  const note =
    why === 'override' ? `${winner.name} is marked by its author to replace this file outright.` : undefined
  const hidden = contenders
    .filter(({ file }) => !sameBytes(file, winner.file))
    .map((pack) => hiddenCopy(pack, winner, note))
  const steps = [
    ...hidden.map((outcome) => stepOf(outcome.pack, 'hidden', [outcome])),
    stepOf(winner, 'whole', []),
  ]
  return {
    outcome: 'whole',
    winner: winner.key,
    why,
    from: [winner.key],
    steps,
    lost: lostEdits(hidden),
    problems: [],
  }
}

/**
 * Packs that bundle one library all carry the same file. Its author wrote the body to be the finished
 * result, so it needs no merging, unless it leaves out some of the game's file or of what its rules add.
 */
function isOneFinishedFile(
  contenders: readonly Contender[],
  [first]: readonly Version[],
  vanilla: JsonObject | undefined,
  role: Role,
): boolean {
  if (!first || !contenders.every(({ file }) => sameBytes(file, first.pack.file))) return false
  if (!hasRules(first)) return true
  const { body, block } = first
  const isInBody = block.rules.every(
    ({ source, conditions }) => source && 'reference' in source && !conditions.length,
  )
  if (!isInBody || block.faults.length > 0) return false
  if (!vanilla) return true
  const changes = compare(new Spot(vanilla, role), body)
  const hasAllKeys = Object.keys(vanilla).every((key) => key in body)
  return hasAllKeys && changes.length > 0 && changes.every(({ op }) => op === 'add')
}

/** A pack's file that can stand for the result, so that it arrives byte for byte. */
function equalCopy(
  { value, outcomes, start }: Merged,
  versions: readonly Version[],
  role: Role,
): Contender | undefined {
  const plain = versions.filter((version) => !hasRules(version))
  if (plain.length < versions.length) return undefined
  const equal = plain.findLast(({ body }) => sameMeaning(body, value, role))
  if (equal || start.owner || start.pooled) return equal?.pack
  // A pack that is the only one to change anything gets what it would get alone.
  const active = plain.filter(({ pack }) =>
    outcomes.some((outcome) => outcome.pack === pack && outcome.status !== 'skipped'),
  )
  const last = active.at(-1)
  return last && active.every(({ body }) => sameMeaning(body, last.body, role)) ? last.pack : undefined
}

function contributes(pack: Contender, { start, outcomes }: Merged): boolean {
  const isKept = ({ status }: Outcome): boolean => status === 'applied' || status === 'repeated'
  return start.owner?.pack === pack || outcomes.some((outcome) => outcome.pack === pack && isKept(outcome))
}
