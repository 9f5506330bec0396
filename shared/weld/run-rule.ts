import { isObject, type Json } from '#shared/json/value.ts'
import type { Edit } from '#shared/merge/three-way/edit.ts'
import { add, overwrite, remove, restore, set } from '#shared/merge/three-way/operations.ts'
import { isOtherGrammar, memberRole } from '#shared/merge/three-way/roles.ts'
import type { Spot } from '#shared/merge/three-way/spot.ts'
import { changeInWords, rewriteInWords } from '#shared/merge/three-way/wording.ts'
import { BrokenRule, type Rule } from './block.ts'
import { deepMerge } from './deep-merge.ts'
import { locate } from './locate.ts'
import { printPath, type Path } from './path.ts'

export interface RuleResult {
  readonly text: string
  /** Another pack's rule that removed the target. */
  readonly blockedBy?: Edit
  /** Whether the starting file already had the addition. */
  readonly wasThere?: boolean
}

export function isAddition({ type }: Rule): boolean {
  return type === 'append' || type === 'prepend' || type === 'insert'
}

/** Applies one rule, or throws `BrokenRule` and leaves the file as it was. `mayBeThere` is as for `add`. */
export function runRule(root: Spot, rule: Rule, value: Json, edit: Edit, mayBeThere: boolean): RuleResult {
  const { spot, rest } = findTarget(root, rule)
  const remover = spot.lineage.findLast(({ removedBy }) => removedBy)?.removedBy
  if (remover?.pack === edit.pack) throw missing(rule, 'an earlier rule of the same pack removes it')

  if (rule.type === 'remove') {
    if (rest.length > 0 || spot.current() === undefined) throw missing(rule)
    if (!spot.parent) throw new BrokenRule('weld-rule-invalid', 'removes the whole file')
    remove(spot, edit)
    return { text: changeInWords({ op: 'remove', spot }) }
  }

  const target = rest.length > 0 ? createTarget(spot, rest, rule) : spot
  const text = inWords(target, rule, value)
  // An author who removes something by rule means it to stay away, unless a rule puts another in its place.
  const replacesIt = rule.type === 'replace' && !target.parent?.lineage.some(({ removedBy }) => removedBy)
  if (remover?.rule && !replacesIt) return { text, blockedBy: remover }

  if (isAddition(rule)) return { text, wasThere: !addElement(target, rule, value, edit, mayBeThere) }
  if (!target.parent && !isObject(value)) {
    throw new BrokenRule('weld-rule-invalid', 'turns the whole file into something that the game cannot read')
  }
  if (rule.type === 'replace' && target.parent && target.key !== undefined) {
    set(target.parent, target.key, value, edit)
  } else {
    restore(target, edit)
    const now = target.current()
    const merges = rule.type === 'merge' && now !== undefined
    overwrite(target, merges ? deepMerge(now, value) : value, edit, merges)
  }
  return { text }
}

/** A key that a rule has removed is simply missing, and can be made anew. */
function findTarget(root: Spot, rule: Rule): { spot: Spot; rest: Path } {
  const { spot, rest } = locate(root, rule.target)
  const { parent, key, removedBy } = spot
  const isFreeKey = rest.length === 0 && removedBy?.rule && rule.type !== 'remove'
  return isFreeKey && parent && typeof key === 'string' ? { spot: parent, rest: [key] } : { spot, rest }
}

function missing(rule: Rule, cause = 'the file has no such place'): BrokenRule {
  return new BrokenRule('weld-target-missing', `aims at ${printPath(rule.target)}, but ${cause}`)
}

/** Makes the missing keys of a target. They stay invisible until something is written into them. */
function createTarget(holder: Spot, keys: Path, rule: Rule): Spot {
  const [key, ...rest] = keys
  if (typeof key !== 'string' || !holder.isObject || rest.some((step) => typeof step !== 'string')) {
    throw missing(rule)
  }
  if (isOtherGrammar(holder.role, key))
    throw missing(rule, `this version of Minecraft does not read “${key}”`)
  const isList = rest.length === 0 && isAddition(rule)
  if (holder.role.closed && (isList || rest.length > 0) && !memberRole(holder.role, key).optional) {
    throw missing(rule)
  }
  const created = holder.imply(key, isList || memberRole(holder.role, key).fold ? [] : {})
  return rest.length > 0 ? createTarget(created, rest, rule) : created
}

function addElement(list: Spot, rule: Rule, value: Json, edit: Edit, mayBeThere: boolean): boolean {
  if (!list.isList) {
    const now = list.current() ?? null
    const isEmpty = now === null || (isObject(now) && Object.keys(now).length === 0)
    if (!isEmpty || !list.parent) throw missing(rule, 'that is not a list')
    restore(list, edit)
    overwrite(list, [value], edit)
    return true
  }
  const live = list.liveChildren
  const position = rule.index < 0 ? Math.max(0, live.length + rule.index) : rule.index
  return add(list, value, edit, { before: rule.type === 'append' ? undefined : live[position], mayBeThere })
}

function inWords(target: Spot, rule: Rule, value: Json): string {
  if (isAddition(rule)) return changeInWords({ op: 'add', list: target, value })
  const { parent: holder, key } = target
  const isMerge = rule.type === 'merge' && (isObject(value) || Array.isArray(value))
  return holder && key !== undefined && !isMerge
    ? changeInWords({ op: 'set', holder, key, value })
    : rewriteInWords(target)
}
