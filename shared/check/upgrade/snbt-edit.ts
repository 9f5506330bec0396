import { splitOutsideBrackets } from '#shared/check/commands/split.ts'
import { formatSnbt } from '#shared/game/snbt-write.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { cloneJson, getKey, isObject, type Json, type JsonObject } from '#shared/json/value.ts'

/** Lets `change` work on a piece of NBT, and keeps the author's spelling of all that it leaves alone. Undefined if the text is no NBT. */
export function rewriteSnbt(
  text: string,
  game: GameVersion,
  change: (value: Json) => Json,
): string | undefined {
  const old = parseSnbt(text)
  return old === undefined ? undefined : respell(text, old, change(cloneJson(old)), game)
}

function respell(text: string, old: Json, value: Json, game: GameVersion): string {
  if (JSON.stringify(old) === JSON.stringify(value)) return text
  const [, before = '', inner = '', after = ''] = /^(\s*[{[])(.*)([}\]]\s*)$/s.exec(text) ?? []
  const parts = splitOutsideBrackets(inner, ',')
    .map((part) => part.text)
    .filter((part) => part.trim())
  if (isObject(old) && isObject(value)) return before + respellMembers(parts, ':', old, value, game) + after
  if (
    !Array.isArray(old) ||
    !Array.isArray(value) ||
    old.length !== value.length ||
    old.constructor !== Array
  ) {
    return formatSnbt(value, game)
  }
  return (
    before +
    parts.map((part, index) => respell(part, old[index] ?? null, value[index] ?? null, game)).join(',') +
    after
  )
}

/** A member as written, cut at its first `separator`. The name has lost its quotes. */
export function splitMember(
  part: string,
  separators: string,
): { name: string; head: string; value?: string } {
  const [{ text: head } = { text: part }] = splitOutsideBrackets(part, separators)
  const name = head.trim().replace(/^(["'])(.*)\1$/, '$2')
  return { name, head, value: head.length < part.length ? part.slice(head.length + 1) : undefined }
}

/** The inside of a compound (`:`) or of an item's brackets (`=`), given how each old member was written. */
export function respellMembers(
  parts: readonly string[],
  separator: ':' | '=',
  old: JsonObject,
  value: JsonObject,
  game: GameVersion,
): string {
  const written = new Map(
    parts.map((part) => splitMember(part, separator)).map((member) => [member.name, member]),
  )
  const members = Object.entries(value).map(([key, member]) => {
    const was = written.get(key)
    if (was?.value !== undefined)
      return was.head + separator + respell(was.value, getKey(old, key) ?? null, member, game)
    if (was) return was.head
    return separator === '='
      ? `${key}=${formatSnbt(member, game)}`
      : formatSnbt({ [key]: member }, game).slice(1, -1)
  })
  return members.join(',')
}
