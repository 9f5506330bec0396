import { applyEdits } from '#shared/check/commands/edit.ts'
import { splitOutsideBrackets } from '#shared/check/commands/split.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { asObject, asString, cloneJson, setKey, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Shape } from './shapes.ts'
import { respellMembers, rewriteSnbt, splitMember } from './snbt-edit.ts'

export interface Upgrader {
  readonly game: GameVersion
  value(value: Json, shape: Shape): Json
}

/** Reads one kind of argument, has its values upgraded and writes it back. Undefined if it cannot be read. */
export type Syntax = (text: string, upgrader: Upgrader) => string | undefined

export function word(shape: Shape): Syntax {
  return (text, upgrader) => asString(upgrader.value(text, shape))
}

export function nbt(shape: Shape): Syntax {
  return (text, upgrader) => rewriteSnbt(text, upgrader.game, (value) => upgrader.value(value, shape))
}

/** A loot table, predicate, modifier or text, which is either written out or named. */
export function inline(shape: Shape): Syntax {
  return (text, upgrader) => (/^[{[]/.test(text) ? nbt : word)(shape)(text, upgrader)
}

const ID_AND_REST = /^([^[{]*)(.*)$/s

/** `chest[facing=north]{Items:[]}` */
export const block: Syntax = (text, upgrader) => {
  const [, id = '', states = '', data = ''] = /^([^[{]*)(\[[^\]]*\])?(.*)$/s.exec(text) ?? []
  const newData = data && nbt('block_entity')(data, upgrader)
  return newData === undefined ? undefined : `${word('block_id')(id, upgrader) ?? id}${states}${newData}`
}

/** `block{block_state:"stone"}` */
export const particle: Syntax = (text, upgrader) => {
  const [, id = '', options = ''] = ID_AND_REST.exec(text) ?? []
  const newOptions = options && nbt('particle')(options, upgrader)
  return newOptions === undefined ? undefined : id + newOptions
}

/** `@e[type=boat,nbt=!{OnGround:1b}]` */
export const selector: Syntax = (text, upgrader) => {
  const inner = text.slice(3, -1)
  const edits = splitOutsideBrackets(inner, ',').map((part) => {
    const [, head = '', name, value = ''] = /^(\s*(type|nbt)\s*=\s*!?\s*)(.*\S)/s.exec(part.text) ?? []
    const upgraded = name && (name === 'type' ? word('entity_choice') : nbt('entity_match'))(value, upgrader)
    const start = part.start + head.length
    return { start, end: start + value.length, text: upgraded ?? value }
  })
  return text.slice(0, 3) + applyEdits(inner, edits) + text.slice(-1)
}

/** `apple[custom_name="Red",!food]` */
export const item: Syntax = withBrackets((inner, upgrader) => {
  const parts = splitOutsideBrackets(inner, ',')
    .map(({ text }) => text)
    .filter((text) => text.trim())
  const old: JsonObject = {}
  for (const { name, value } of parts.map((part) => splitMember(part, '='))) {
    const parsed = value === undefined ? {} : parseSnbt(value)
    if (parsed === undefined) return undefined
    setKey(old, name, parsed)
  }
  const components = asObject(upgrader.value(cloneJson(old), 'components')) ?? old
  if (JSON.stringify(components) === JSON.stringify(old)) return inner
  return respellMembers(parts, '=', old, components, upgrader.game)
})

/** `#swords[damage=0|!enchantments~[{levels:1}]]` */
export const itemTest: Syntax = withBrackets((inner, upgrader) => {
  const edits = splitOutsideBrackets(inner, ',|').map((part) => {
    const test = part.text.replace(/^\s*!?/, '')
    return { start: part.end - test.length, end: part.end, text: upgradeTest(test, upgrader) }
  })
  return applyEdits(inner, edits)
})

function upgradeTest(test: string, upgrader: Upgrader): string {
  const { name, head, value } = splitMember(test, '=~')
  const parsed = value === undefined ? undefined : parseSnbt(value)
  if (value === undefined || parsed === undefined) return test
  const sign = test.charAt(head.length)
  const key = sign === '=' ? 'components' : 'predicates'
  const upgraded = asObject(
    asObject(upgrader.value({ [key]: { [name]: cloneJson(parsed) } }, 'item_test'))?.[key],
  )
  const written = respellMembers([`${head}=${value}`], '=', { [name]: parsed }, upgraded ?? {}, upgrader.game)
  return written.replace('=', sign)
}

function withBrackets(upgradeInner: Syntax): Syntax {
  return (text, upgrader) => {
    const [, id = '', rest = ''] = ID_AND_REST.exec(text) ?? []
    // Item NBT, which no step repairs. It is shown to them in the form that files had.
    if (rest.startsWith('{')) upgrader.value({ tag: {} }, 'stack')
    const newId = word('item_id')(id, upgrader) ?? id
    if (!/^\[.*\]$/s.test(rest)) return newId + rest
    const inner = upgradeInner(rest.slice(1, -1), upgrader)
    return inner === undefined ? undefined : `${newId}[${inner}]`
  }
}
