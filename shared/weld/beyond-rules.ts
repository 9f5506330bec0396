import { asObject } from '#shared/json/value.ts'
import type { Outcome } from '#shared/merge/three-way/account.ts'
import { compare, isIncidental, type Change } from '#shared/merge/three-way/compare.ts'
import { newEdit } from '#shared/merge/three-way/edit.ts'
import { leftoversOfOlderGame } from '#shared/merge/three-way/game-history.ts'
import { namesOf } from '#shared/merge/three-way/match.ts'
import { elementRole, PLAIN } from '#shared/merge/three-way/roles.ts'
import { Spot } from '#shared/merge/three-way/spot.ts'
import { changeInWords, placeOf } from '#shared/merge/three-way/wording.ts'
import { BrokenRule } from './block.ts'
import type { Merging } from './merging.ts'
import { beyondRulesProblem } from './problems.ts'
import { runRule } from './run-rule.ts'
import { sourceValue, type Version } from './version.ts'

/**
 * What a pack's own copy adds or changes that its rules do not. Rules are the author's word on what to
 * merge, so this is left out, but it is said.
 */
export function changesBeyondRules({ input, vanilla, root, problems }: Merging, version: Version): Outcome[] {
  const { role } = root
  const { pack, body, block } = version
  if (!vanilla || role === PLAIN || block.faults.length > 0) return []
  const alone = new Spot(vanilla, role)
  for (const rule of block.rules) {
    try {
      runRule(alone, rule, sourceValue(rule, body, role), newEdit(pack.key, rule.type), false)
    } catch (error) {
      // A broken rule has been reported, and what it was meant to bring needs no second mention.
      if (error instanceof BrokenRule) return []
      throw error
    }
  }

  const byRules = new Spot(asObject(alone.current()) ?? {}, role)
  const changes = compare(byRules, body, false)
  const leftovers = leftoversOfOlderGame(input.path, byRules, changes, pack.madeFor)
  const isMissed = (change: Change): boolean => {
    if (change.op !== 'add') return change.op === 'set' && !isIncidental(change)
    const text = JSON.stringify(byRules.json)
    return namesOf(change.value, elementRole(change.list.role)).some((name) => !text.includes(`${name}"`))
  }
  const missed = changes.filter((change) => !leftovers.has(change) && isMissed(change))
  if (missed.length > 0) problems.push(beyondRulesProblem(input.path, pack))
  const note = 'Its merge rules do not ask for this, so it applies only while no other pack changes the file.'
  return missed.map((change) => ({
    pack,
    text: changeInWords(change),
    where: placeOf(change),
    status: 'skipped',
    note,
  }))
}
