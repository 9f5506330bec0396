import { remembered } from '#shared/caching.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { asArray, asObject } from '#shared/json/value.ts'
import { jsonFile, sameBytes, type PackFile } from '#shared/pack/files.ts'
import { madeFor } from '#shared/pack/made-for.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import type { Vanilla } from '#shared/pack/pack.ts'
import type { Contender, LostEdit } from '#shared/weld/combine-types.ts'
import { checkLoneFile, combineFile, hasWeldBlock } from '#shared/weld/combine.ts'
import { unruledPart } from '#shared/weld/unruled-part.ts'
import { replacesParentsCopy } from './add-on-copy.ts'
import type { Copy, Decision, PriorityRule, Relations } from './plan-types.ts'
import { recentResults, serialOf } from './recent-results.ts'
import { looksIdentical, sameContent } from './same-content.ts'
import { stackerOf } from './stacking/kinds.ts'
import { parsedOnce, stack } from './stacking/stack.ts'
import type { Stacker } from './stacking/stacker.ts'
import { threeWaySupport } from './three-way/kinds.ts'

/** What is the same for every file of one kind of pack. */
export interface Setting {
  readonly game: GameVersion
  /** Present only if the jar holds this kind's files. */
  readonly vanilla?: Vanilla
  readonly relations: Relations
  readonly enabledIds: ReadonlySet<string>
  readonly priorityRules: readonly PriorityRule[]
}

interface Contest extends Setting {
  readonly path: string
  /** Lowest first. */
  readonly copies: readonly Copy[]
  readonly highest: Copy
  readonly keepBoth: boolean
}

export const NOTHING: Decision = { outcome: 'none', from: [], lost: [], problems: [] }

const recent = recentResults<Decision>()
const settingKey = remembered(({ game, vanilla, relations, enabledIds, priorityRules }: Setting) =>
  JSON.stringify([
    game,
    !!vanilla,
    [...enabledIds].sort(),
    relations.addOns,
    relations.versions,
    priorityRules,
  ]),
)

/** Makes one file of `copies`, lowest first. `keepBoth` is the user's choice to join what would not be joined unasked. */
export function decide(path: string, copies: readonly Copy[], keepBoth: boolean, setting: Setting): Decision {
  const highest = copies.at(-1)
  if (!highest) return NOTHING
  const stacker = stackerOf(path)
  const areIdentical = !stacker && copies.every(({ file }) => looksIdentical(file, highest.file))
  if (copies.length === 1 || (areIdentical && !mayHaveRules(path, highest)))
    return unchanged(path, copies, highest)
  const original = setting.vanilla?.files.get(path)
  const key = JSON.stringify([
    path,
    keepBoth,
    original && serialOf(original),
    copies.map((copy) => ({ ...contenderOf(path, copy), file: serialOf(copy.file), at: copy.originalPath })),
  ])
  return recent(highest.file, key + settingKey(setting), () => {
    const contest = { ...setting, path, copies, highest, keepBoth }
    return stacker ? stackCopies(stacker, contest) : pickOrCombine(contest)
  })
}

function mayHaveRules(path: string, { file }: Copy): boolean {
  return path.endsWith('.json') && hasWeldBlock(file)
}

/** Weld rules are written for the game's loot tables and enchantments. Opening every lone file would be too slow. */
const WORTH_OPENING = /^data\/minecraft\/(loot_tables?|enchantment)\/.*\.json$/

export function loneFileProblems(path: string, copy: Copy): Decision['problems'] {
  return WORTH_OPENING.test(path) ? checkLoneFile(path, contenderOf(path, copy)) : NOTHING.problems
}

function unchanged(path: string, copies: readonly Copy[], highest: Copy): Decision {
  const from = copies.map(({ pack }) => pack.key)
  return { outcome: 'same', result: highest.file, from, lost: [], problems: loneFileProblems(path, highest) }
}

/** `winner`'s copy as it is. A copy that says the same, or only repeats the game's file, loses nothing. */
export function takeWhole(
  path: string,
  winner: Copy,
  copies: readonly Copy[],
  { vanilla }: Setting,
): Decision {
  const agreeing = copies.filter(({ file }) => sameContent(path, file, winner.file))
  const original = vanilla?.files.get(path)
  const losers = copies.filter(
    (copy) => !agreeing.includes(copy) && !(original && sameContent(path, copy.file, original)),
  )
  return {
    outcome: agreeing.length === copies.length ? 'same' : 'whole',
    result: winner.file,
    from: agreeing.map(({ pack }) => pack.key),
    winner: winner.pack.key,
    why: 'highest',
    lost: losers.map((loser) => notUsed(loser, winner)),
    problems: [],
  }
}

export function notUsed({ pack: loser }: Copy, winner?: Copy): LostEdit {
  return { pack: loser.key, to: winner?.pack.key, message: `The version from ${loser.name} is not used.` }
}

function pickOrCombine(contest: Contest): Decision {
  const { path, copies, highest, keepBoth } = contest
  const whole = takeWhole(path, highest, copies, contest)
  const areSame = whole.outcome === 'same'
  if (areSame && !mayHaveRules(path, highest)) return unchanged(path, copies, highest)
  if (!path.endsWith('.json')) return whole

  const successorOf = (copy: Copy): Copy | undefined => (keepBoth ? undefined : supersederOf(copy, contest))
  const contenders = copies.filter((copy) => !successorOf(copy)).map((copy) => contenderOf(path, copy))
  const support = threeWaySupport(path)
  const threeWay = support === 'default' || (keepBoth && support === 'possible')
  const hasSay = threeWay || contenders.some(({ file, override }) => override || hasWeldBlock(file))
  if (contenders.length < 2 || !hasSay) return whole

  const combined = combine(contest, contenders, threeWay, contest.vanilla?.files.get(path))
  if (areSame && combined.outcome === 'whole' && combined.lost.length === 0)
    return { ...whole, problems: combined.problems }
  const superseded = copies.flatMap((copy) => {
    const successor = successorOf(copy)
    return successor && !sameContent(path, copy.file, successor.file) ? [notUsed(copy, successor)] : []
  })
  return { ...combined, lost: [...superseded, ...combined.lost] }
}

/** An add-on's or another version's copy is meant to stand in for this one, unless it has rules that build on it. */
function supersederOf(copy: Copy, { path, game, vanilla, copies, relations }: Contest): Copy | undefined {
  const { key } = copy.pack
  return copies.slice(copies.indexOf(copy) + 1).find((higher) => {
    const isAddOn = relations.addOns.some(({ addOn, parent }) => addOn === higher.pack.key && parent === key)
    const isVersion = relations.versions.some((keys) => keys.includes(key) && keys.includes(higher.pack.key))
    if (hasWeldBlock(higher.file)) return false
    const files = { addOn: higher.file, parent: copy.file, vanilla: vanilla?.files.get(path) }
    return isVersion || (isAddOn && replacesParentsCopy(path, game, files))
  })
}

function combine(
  contest: Contest,
  contenders: readonly Contender[],
  threeWay: boolean,
  vanilla?: PackFile,
): Decision {
  const { path, game, enabledIds, priorityRules } = contest
  const hasJar = contest.vanilla !== undefined
  const combination = combineFile({
    path,
    game,
    vanilla,
    hasJar,
    contenders,
    enabledIds,
    threeWay,
    priorityRules,
  })
  const account = {
    from: combination.from,
    lost: combination.lost,
    problems: combination.problems,
    combination,
  }
  if (combination.outcome === 'combined')
    return { ...account, outcome: 'combined', result: jsonFile(combination.value) }
  const { winner, why } = combination
  return {
    ...account,
    outcome: 'whole',
    result: contenders.find(({ key }) => key === winner)?.file,
    winner,
    why,
  }
}

function stackCopies(stacker: Stacker, contest: Contest): Decision {
  const { path, copies, highest, keepBoth } = contest
  if (!stacker.repeatsCount && copies.every(({ file }) => sameBytes(file, highest.file))) {
    return unchanged(path, copies, highest)
  }
  const options = { keepAll: keepBoth, vanilla: contest.vanilla?.files.get(path) }
  const withRules = copies.filter(({ file }) => listsWeldRules(file))
  if (withRules.length === 0) {
    const stacked = stack(stacker, copies, options)
    const isSame = !stacker.repeatsCount && copies.every(({ file }) => sameContent(path, file, highest.file))
    return isSame ? { ...stacked, outcome: 'same' } : stacked
  }

  // The game reads every copy's body and lays the result over its own file. So the rules start from the bodies, joined.
  const bodies = copies.flatMap((copy) => {
    const file = withRules.includes(copy) ? unruledPart(copy.file) : copy.file
    return file ? { ...copy, file } : []
  })
  const joined = stack(stacker, bodies, options)
  const bearer = copies.findLast((copy) => !withRules.includes(copy)) ?? highest
  const base = joined.result ? [{ ...bearer, file: joined.result }] : []
  const contenders = [...base, ...withRules].map((copy) => contenderOf(path, copy))
  const combined = combine(contest, contenders, false)
  if (combined.outcome !== 'combined') {
    const stacked = stack(stacker, copies, options)
    return { ...stacked, problems: [...stacked.problems, ...combined.problems] }
  }
  return {
    ...combined,
    from: copies
      .map(({ pack }) => pack.key)
      .filter((key) => [...joined.from, ...combined.from].includes(key)),
    lost: [...joined.lost, ...combined.lost],
    problems: [...joined.problems, ...combined.problems],
  }
}

function listsWeldRules(file: PackFile): boolean {
  const parsed = parsedOnce(file)
  const block = parsed.ok ? asObject(parsed.value)?.__smithed__ : undefined
  return (asArray(block) ?? [block]).some((entry) => asArray(asObject(entry)?.rules)?.length)
}

function contenderOf(path: string, { pack, file }: Copy): Contender {
  const half = path.startsWith('data/') ? pack.data : pack.resource
  const meta = half && readMeta(half.files)
  const override = asObject(meta?.json.__smithed__)?.override === true
  return {
    key: pack.key,
    name: pack.name,
    weldId: pack.weldId,
    override,
    madeFor: meta && madeFor(meta),
    file,
  }
}
