import { remembered } from '#shared/caching.ts'
import { isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { LIMITS } from '#shared/limits.ts'
import type { Role } from '#shared/merge/three-way/roles.ts'
import { Spot } from '#shared/merge/three-way/spot.ts'
import { readJson, readText, type PackFile } from '#shared/pack/files.ts'
import { BLOCK_KEY, BrokenRule, readBlock, type Block, type Rule } from './block.ts'
import type { Contender } from './combine-types.ts'
import { locate } from './locate.ts'
import { printPath } from './path.ts'

export interface Content {
  /** The file without its block of rules. */
  readonly body: JsonObject
  readonly block: Block
}

/** One pack's copy of a file, read. */
export interface Version extends Content {
  readonly pack: Contender
}

export interface Unreadable {
  readonly reason: string
  readonly line?: number
}

export const readContent = remembered(parseContent)

function parseContent(file: PackFile): Content | Unreadable {
  const parsed = readJson(file)
  if (!parsed.ok) return { reason: parsed.reason, line: parsed.line }
  if (!isObject(parsed.value)) return { reason: 'it does not start with {' }
  const { [BLOCK_KEY]: block, ...body } = parsed.value
  return { body, block: readBlock(block) }
}

/** Whether a file may have rules. Much cheaper than parsing it. */
export const hasWeldBlock = remembered(
  (file: PackFile): boolean => file.size <= LIMITS.documentBytes && readText(file).includes(BLOCK_KEY),
)

export function hasRules({ block }: Content): boolean {
  return block.ruleCount > 0
}

/** A reference reads the pack's own copy, as it is written. */
export function sourceValue({ source }: Rule, body: JsonObject, role: Role): Json {
  if (!source || 'value' in source) return source?.value ?? null
  const { spot, rest } = locate(new Spot(body, role), source.reference)
  if (rest.length === 0) return spot.json
  const place = printPath(source.reference)
  throw new BrokenRule(
    'weld-source-missing',
    `takes its content from ${place}, which the pack’s own file lacks`,
  )
}
