import { asObject, type JsonObject } from '#shared/json/value.ts'
import { lostOutcome, stepOf, type Outcome } from '#shared/merge/three-way/account.ts'
import { undoneBy } from '#shared/merge/three-way/edit.ts'
import type { Role } from '#shared/merge/three-way/roles.ts'
import { Spot } from '#shared/merge/three-way/spot.ts'
import type { Problem } from '#shared/problem.ts'
import { changesBeyondRules } from './beyond-rules.ts'
import type { CombineInput, RunOrder, Step } from './combine-types.ts'
import { comparedTurn } from './compared-turn.ts'
import type { Attempt, Merging, PackTurn } from './merging.ts'
import { faultProblem } from './problems.ts'
import { brokenOutcome, ruleTurns } from './rule-turns.ts'
import { explainWishCycle, orderTurns } from './run-order.ts'
import { chooseStartingPoint, type StartingPoint } from './starting-point.ts'
import { hasRules, type Version } from './version.ts'

export interface Merged {
  readonly value: JsonObject
  readonly start: StartingPoint
  readonly steps: readonly Step[]
  readonly outcomes: readonly Outcome[]
  readonly problems: readonly Problem[]
  readonly order: RunOrder
}

interface Chapter {
  readonly version: Version
  readonly how: Step['how']
  readonly outcomes: Outcome[]
}

/** Runs every pack's edits, written or worked out, over one starting file. */
export function mergeVersions(
  input: CombineInput,
  versions: readonly Version[],
  vanilla: JsonObject | undefined,
  role: Role,
): Merged {
  const start = chooseStartingPoint(input, versions, vanilla, role)
  const faults = versions.flatMap(({ pack, block }) =>
    block.faults.map((fault) => faultProblem(input.path, pack, fault)),
  )
  const problems = [...start.problems, ...faults]
  const root = new Spot(start.value, role)
  const merging: Merging = { input, vanilla, start, versions, root, problems, merges: new Map() }

  const waiting = versions.flatMap((version) =>
    start.compared.includes(version) ? [comparedTurn(merging, version)] : ruleTurns(merging, version),
  )
  const { turns, ...order } = orderTurns(waiting, input.priorityRules ?? [])
  const nameOf = (key: string): string => versions.find(({ pack }) => pack.key === key)?.pack.name ?? key
  for (const cycle of order.cycles) {
    const message = explainWishCycle(cycle, nameOf)
    const remedy =
      'Say which pack wins on the Priority tab. Nothing is lost unless they change the same thing.'
    problems.push({
      code: 'weld-cycle',
      severity: 'warning',
      message,
      remedy,
      pack: cycle[0]?.first,
      path: input.path,
    })
  }

  const chapters = [...settledBeforehand(merging), ...runTurns(merging, turns)]
  for (const version of versions.filter(hasRules)) {
    const broken = version.block.faults
      .filter(({ fatal }) => fatal)
      .map((fault) => brokenOutcome(version, fault))
    const last = chapters.findLast((chapter) => chapter.version === version)
    if (last) last.outcomes.push(...broken, ...changesBeyondRules(merging, version))
    else chapters.push({ version, how: 'rules', outcomes: broken })
  }
  return {
    value: asObject(root.current()) ?? {},
    start,
    steps: [
      ...firstStep(merging),
      ...chapters.map(({ version, how, outcomes }) => stepOf(version.pack, how, outcomes)),
    ],
    outcomes: chapters.flatMap(({ outcomes }) => outcomes),
    problems,
    order,
  }
}

function firstStep({ start, vanilla }: Merging): Step[] {
  if (start.owner) return [stepOf(start.owner.pack, 'base', [])]
  return vanilla ? [{ title: 'Minecraft', how: 'base', edits: [] }] : []
}

function settledBeforehand({ start, versions }: Merging): Chapter[] {
  return versions.flatMap((version): Chapter[] => {
    const own = (outcomes: readonly Outcome[]): Outcome[] =>
      outcomes.filter(({ pack }) => pack === version.pack)
    if (start.pooled && !hasRules(version)) return [{ version, how: 'compared', outcomes: own(start.pooled) }]
    return own(start.hidden).map((outcome) => ({ version, how: 'hidden', outcomes: [outcome] }))
  })
}

function runTurns({ versions }: Merging, turns: readonly PackTurn[]): Chapter[] {
  const results = turns.map((turn) => ({ turn, attempts: turn.run() }))
  const all = results.flatMap(({ attempts }) => attempts)

  const judge = ({ edit, ...described }: Attempt): Outcome => {
    const rival = undoneBy(edit)
    const winner = rival && all.find((other) => 'edit' in other && other.edit === rival)
    if (winner) {
      const deed = winner.text.charAt(0).toLowerCase() + winner.text.slice(1)
      return lostOutcome(described, winner.pack, `${winner.pack.name} ${deed}, and wins.`)
    }
    const first = versions.find(({ pack }) => pack.key === edit.repeats?.pack)
    if (!first) return { ...described, status: 'applied' }
    return { ...described, status: 'repeated', note: `${first.pack.name} does the same.` }
  }
  return results.map(({ turn: { version, how }, attempts }) => ({
    version,
    how,
    outcomes: attempts.map((attempt) => ('edit' in attempt ? judge(attempt) : attempt)),
  }))
}
