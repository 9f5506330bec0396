import { readSnbt } from '#shared/game/snbt.ts'
import { asObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { readItemArgument } from './item-argument.ts'
import type { LootTables } from './loot.ts'
import type { ItemStack } from './types.ts'

export interface CountedStack {
  readonly stack: ItemStack
  readonly count: number
}

const GIVE = /(?:^|\srun )give (@[a-z]|\S+)/
const REPLACE = /(?:^|\srun )item replace (?:entity|block) .*? with /

/** The item of a `give`, alone or at the end of an `execute`. */
export function givenItem(command: string): CountedStack | undefined {
  const match = GIVE.exec(command)
  return match ? countedAt(command, pastSelector(command, match.index + match[0].length) + 1) : undefined
}

/** The item that `item replace` puts into a slot. */
function placedItem(command: string): CountedStack | undefined {
  const match = REPLACE.exec(command)
  return match ? countedAt(command, match.index + match[0].length) : undefined
}

/** The loot table that a `loot` command rolls, also when the command is a macro's argument. */
export function rolledTable(command: string): string | undefined {
  return /\bloot (?:give|spawn|insert|replace) .*? (?:loot|fish) ([a-z0-9_.:/-]+)/.exec(command)?.[1]
}

export function producedItem(command: string, tables: LootTables): CountedStack | undefined {
  const table = rolledTable(command)
  return table ? tables.lootOf(table)[0] : placedItem(command)
}

/** The NBT value that follows the first match of `lead`. */
export function valueAfter(command: string, lead: RegExp): Json | undefined {
  const match = lead.exec(command)
  const parsed = match && readSnbt(command, match.index + match[0].length)
  return parsed?.ok ? parsed.value : undefined
}

export function compoundAfter(command: string, lead: RegExp): JsonObject | undefined {
  return asObject(valueAfter(command, lead))
}

function countedAt(command: string, start: number): CountedStack | undefined {
  const item = readItemArgument(command, start)
  return item && { stack: item.stack, count: parseInt(command.slice(item.end)) || 1 }
}

function pastSelector(command: string, start: number): number {
  if (command[start] !== '[') return start
  let depth = 0
  for (let at = start; at < command.length; at++) {
    const next = command[at]
    const quoted = next === '"' || next === "'" ? readSnbt(command, at) : undefined
    if (quoted) at = quoted.ok ? quoted.end - 1 : command.length
    else if (next === '[') depth++
    else if (next === ']' && --depth === 0) return at + 1
  }
  return command.length
}
