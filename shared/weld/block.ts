import {
  asArray,
  asNumber,
  asObject,
  asString,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { parsePath, type Path } from './path.ts'

export const BLOCK_KEY = '__smithed__'
export const STAGES = ['early', 'standard', 'late'] as const
const RULE_TYPES = ['append', 'prepend', 'insert', 'merge', 'replace', 'remove'] as const

export interface Priority {
  readonly stage: (typeof STAGES)[number]
  readonly default: number
  readonly before: readonly string[]
  readonly after: readonly string[]
}

export const STANDARD_PRIORITY: Priority = { stage: 'standard', default: 0, before: [], after: [] }

export type Condition = { readonly pack: string } | { readonly unlessAll: readonly Condition[] }
export type Source = { readonly value: Json } | { readonly reference: Path }

export interface Rule {
  /** From 1, through all entries of the block. */
  readonly number: number
  /** The id of its entry, when that has one of its own. */
  readonly id?: string
  readonly type: (typeof RULE_TYPES)[number]
  readonly target: Path
  /** Undefined for `remove`. */
  readonly source?: Source
  readonly index: number
  readonly conditions: readonly Condition[]
  readonly priority: Priority
}

export interface Fault {
  readonly code: string
  /** The rule's number. Undefined for a fault in the block itself. */
  readonly rule?: number
  /** Ends the sentence "Rule 2 …" or "The merge rules …". */
  readonly reason: string
  /** Whether the rule cannot run. */
  readonly fatal: boolean
}

export interface Block {
  readonly rules: readonly Rule[]
  /** Counts the broken ones too. */
  readonly ruleCount: number
  readonly override?: boolean
  readonly ids: readonly string[]
  readonly faults: readonly Fault[]
}

/** Thrown where a rule turns out to be unusable, and caught once for each rule. */
export class BrokenRule extends Error {
  readonly code: string

  constructor(code: string, reason: string) {
    super(reason)
    this.code = code
  }
}

function invalid(reason: string): BrokenRule {
  return new BrokenRule('weld-rule-invalid', reason)
}

/** Reads a `__smithed__` value, which holds one entry or a list of them. Unknown fields are ignored. */
export function readBlock(written: Json | undefined): Block {
  const listed = asArray(written) ?? (written === undefined || written === null ? [] : [written])
  const entries = listed.filter(isObject)
  const rules: Rule[] = []
  const faults: Fault[] = []
  const blockFault = (reason: string): number =>
    faults.push({ code: 'weld-block-invalid', reason, fatal: false })
  if (entries.length < listed.length) blockFault('hold something that is not a set of rules')

  let number = 0
  for (const entry of entries) {
    const list = isObject(entry.rules) ? [entry.rules] : asArray(entry.rules ?? [])
    if (!list) blockFault('have “rules” that are not a list')
    for (const rule of list ?? []) {
      const at = ++number
      const warn = (code: string, reason: string): number =>
        faults.push({ code, rule: at, reason, fatal: false })
      try {
        rules.push({ number, id: asString(entry.id), ...readRule(rule, entry.priority, warn) })
      } catch (error) {
        if (!(error instanceof BrokenRule)) throw error
        faults.push({ code: error.code, rule: number, reason: error.message, fatal: true })
      }
    }
  }
  const override = entries[0]?.override
  const ids = entries.flatMap(({ id }) => asString(id) ?? [])
  return {
    rules,
    ruleCount: number,
    ids,
    faults,
    override: typeof override === 'boolean' ? override : undefined,
  }
}

type Warn = (code: string, reason: string) => void

/** `append`, `weld:append` and `smithed:append` are one type. */
export function weldTypeOf(object: JsonObject): string | undefined {
  return asString(object.type)?.replace(/^(?:weld|smithed):/, '')
}

function readRule(rule: Json, inherited: Json | undefined, warn: Warn): Omit<Rule, 'number' | 'id'> {
  if (!isObject(rule)) throw invalid('is not written as a rule')
  const type = RULE_TYPES.find((known) => known === weldTypeOf(rule))
  if (!type) throw invalid(rule.type ? `has the unknown type ${JSON.stringify(rule.type)}` : 'has no type')
  const index = type === 'insert' ? asNumber(rule.index) : 0
  if (index === undefined || !Number.isInteger(index)) throw invalid('has no whole number as its “index”')
  return {
    type,
    index,
    target: readPath(rule.target, 'target'),
    source: type === 'remove' ? undefined : readSource(rule.source, warn),
    conditions: readConditions(rule.conditions),
    priority: readPriority(asObject(rule.priority) ?? asObject(inherited) ?? {}, warn),
  }
}

function readPath(written: Json | undefined, field: string): Path {
  if (typeof written !== 'string') throw invalid(`has no “${field}”`)
  const parsed = parsePath(written)
  if (parsed.ok) return parsed.path
  throw new BrokenRule('weld-path-invalid', `has the ${field} ${written}, in which ${parsed.reason}`)
}

function readSource(source: Json | undefined, warn: Warn): Source {
  if (!isObject(source)) throw invalid('has no “source”')
  const type = weldTypeOf(source)
  const value = source.value === undefined ? source.data : source.value
  const isReference = type === 'reference' || (type !== 'value' && value === undefined && 'path' in source)
  if (source.type !== undefined && type !== 'reference' && type !== 'value') {
    const reading = isReference ? 'a reference' : 'a value'
    warn('weld-source-type', `has the unknown source type ${JSON.stringify(source.type)}, read as ${reading}`)
  }
  if (isReference) return { reference: readPath(source.path, 'path') }
  if (value === undefined) throw invalid('has a source with no “value”')
  return { value }
}

function readConditions(written: Json | undefined): Condition[] {
  return (asArray(written) ?? (written ? [written] : [])).map((condition) => {
    if (!isObject(condition)) throw invalid('has a condition that is not written as one')
    const type = weldTypeOf(condition)
    if (type === 'inverted') return { unlessAll: readConditions(condition.conditions ?? condition.condition) }
    if (type !== 'pack_check')
      throw invalid(`has the unknown condition ${JSON.stringify(condition.type ?? '')}`)
    if (typeof condition.id !== 'string') throw invalid('checks for a pack without giving its “id”')
    return { pack: condition.id }
  })
}

function readPriority(priority: JsonObject, warn: Warn): Priority {
  const idsIn = (written: Json | undefined): string[] => [written].flat().flatMap((id) => asString(id) ?? [])
  const stage = STAGES.find((known) => known === (priority.stage ?? 'standard'))
  if (!stage)
    warn('weld-stage-unknown', `has the unknown stage ${JSON.stringify(priority.stage)}, read as standard`)
  return {
    stage: stage ?? 'standard',
    default: asNumber(priority.default) ?? 0,
    before: idsIn(priority.before),
    after: idsIn(priority.after),
  }
}
