import { parseResourcePath } from '#shared/game/resource-path.ts'
import type { Json } from '#shared/json/value.ts'
import { lostOutcome, type Outcome } from '#shared/merge/three-way/account.ts'
import { newEdit, undoneBy, type Edit } from '#shared/merge/three-way/edit.ts'
import { PLAIN } from '#shared/merge/three-way/roles.ts'
import { fingerprint } from '#shared/merge/three-way/spelling.ts'
import { BrokenRule, type Condition, type Fault, type Rule } from './block.ts'
import { matchingIds } from './ids.ts'
import { locate } from './locate.ts'
import type { Attempt, Merging, PackTurn } from './merging.ts'
import { printPath } from './path.ts'
import { faultProblem } from './problems.ts'
import { isAddition, runRule, type RuleResult } from './run-rule.ts'
import { sourceValue, type Version } from './version.ts'

/** A pack's rules, in one turn for each priority that they have. */
export function ruleTurns(merging: Merging, version: Version): PackTurn[] {
  const { pack, block } = version
  const groups = Map.groupBy(block.rules, ({ id, priority }) => JSON.stringify([id, priority]))
  return [...groups.values()].flatMap((rules) => {
    const [first] = rules
    if (!first) return []
    const { priority, id = pack.weldId } = first
    for (const wanted of [...priority.before, ...priority.after].filter(
      (other) => !isPresent(merging, other),
    )) {
      const reason = `takes its place in the order from the pack “${wanted}”, which is not in the list, and runs without it`
      const fault = { code: 'weld-unknown-pack', rule: first.number, reason, fatal: false }
      merging.problems.push(faultProblem(merging.input.path, pack, fault, 'note'))
    }
    const run = (): (Attempt | Outcome)[] => rules.map((rule) => attemptRule(merging, version, rule))
    return [{ pack: pack.key, id, priority, version, how: 'rules', run }]
  })
}

function isPresent({ input, versions }: Merging, id: string): boolean {
  const inThisFile = versions.flatMap(({ pack, block }) => [...block.ids, pack.weldId ?? []].flat())
  return matchingIds(id, [...input.enabledIds, ...inThisFile]).length > 0
}

function holds(merging: Merging, condition: Condition): boolean {
  if ('pack' in condition) return isPresent(merging, condition.pack)
  return !condition.unlessAll.every((inner) => holds(merging, inner))
}

export function brokenOutcome({ pack }: Version, { rule, reason }: Fault, where = '$'): Outcome {
  return {
    pack,
    text: `Makes a change by its rule ${rule}`,
    where,
    status: 'lost',
    note: `The rule ${reason}.`,
  }
}

function attemptRule(merging: Merging, version: Version, rule: Rule): Attempt | Outcome {
  const { pack } = version
  const where = printPath(rule.target)
  const unrun = { pack, where, text: `Makes a change by its rule ${rule.number}` }
  if (merging.start.reflected?.has(rule)) {
    return { ...unrun, status: 'applied', note: 'Its copy, which the merge starts from, already has this.' }
  }
  if (!rule.conditions.every((condition) => holds(merging, condition))) {
    return {
      ...unrun,
      status: 'skipped',
      note: 'Its author wants this only with, or only without, certain other packs.',
    }
  }
  try {
    const edit = newEdit(pack.key, rule.type)
    const value = sourceValue(rule, version.body, merging.root.role)
    const { text, blockedBy, wasThere } = runOrRedirect(merging, version, rule, value, edit)
    const remover = merging.versions.find((other) => other.pack.key === blockedBy?.pack)?.pack
    if (remover)
      return lostOutcome({ pack, text, where }, remover, `${remover.name} removes the part it belongs to.`)
    if (!wasThere) return { pack, text, where, edit }
    return { pack, text, where, status: 'repeated', note: `${merging.start.owner?.pack.name} does the same.` }
  } catch (error) {
    if (!(error instanceof BrokenRule)) throw error
    const fault = { code: error.code, rule: rule.number, reason: error.message, fatal: true }
    merging.problems.push(faultProblem(merging.input.path, pack, fault))
    return brokenOutcome(version, fault, where)
  }
}

/** An addition with a mistyped target goes to the list that holds it in the pack's own file, if that is the same list. */
function runOrRedirect(merging: Merging, version: Version, rule: Rule, value: Json, edit: Edit): RuleResult {
  try {
    return runOnce(merging, rule, value, edit)
  } catch (error) {
    const home = rule.source && 'reference' in rule.source ? rule.source.reference.slice(0, -1) : []
    const { spot, rest } = locate(merging.root, home)
    const overshoots =
      printPath(rule.target).startsWith(`${printPath(home)}[`) && rule.target.at(-1) === home.at(-1)
    const isTypo = isAddition(rule) && overshoots && rest.length === 0 && spot.isList
    if (!(error instanceof BrokenRule) || !isTypo) throw error
    const reason = `${error.message}. It is added to ${printPath(home)}, where the pack’s own file has it`
    const fault = { code: error.code, rule: rule.number, reason, fatal: false }
    merging.problems.push(faultProblem(merging.input.path, version.pack, fault))
    return runOnce(merging, { ...rule, target: home }, value, edit)
  }
}

/** Running a `merge` again would double its lists, so it is left out while another pack's equal rule stands. */
function runOnce({ root, start, input, merges }: Merging, rule: Rule, value: Json, edit: Edit): RuleResult {
  const standsInForVanilla = !!start.owner && parseResourcePath(input.path)?.namespace === 'minecraft'
  const mayBeThere = standsInForVanilla && start.owner?.pack.key !== edit.pack
  if (rule.type !== 'merge') return runRule(root, rule, value, edit, mayBeThere)

  const signature = `${printPath(rule.target).replaceAll('minecraft:', '')} ${fingerprint(value, PLAIN)}`
  const twin = merges.get(signature)
  if (twin && twin.edit.pack !== edit.pack && !undoneBy(twin.edit)) {
    edit.repeats = twin.edit
    edit.wrote.push(...twin.edit.wrote)
    return twin.result
  }
  const result = runRule(root, rule, value, edit, mayBeThere)
  if (!result.blockedBy) merges.set(signature, { edit, result })
  return result
}
