import { withNamespace } from '#shared/game/ids.ts'
import { readSnbt } from '#shared/game/snbt.ts'
import { isObject, setKey, type JsonObject } from '#shared/json/value.ts'
import { stackFromTag, withFullNames } from './stack.ts'
import type { ItemStack } from './types.ts'

const NEXT_COMPONENT = /[\s,]*(?:(\])|(!?)([a-z0-9_.:/-]+)\s*=?)/y

/** Reads an item as `/give` takes it: `stick`, `stick{…}` or `stick[…]`. */
export function readItemArgument(text: string, start: number): { stack: ItemStack; end: number } | undefined {
  const name = matchAt(/[a-z0-9_.:/-]+/y, text, start)?.[0]
  if (!name) return undefined
  const id = withNamespace(name)
  let at = start + name.length
  if (text[at] === '{') {
    const tag = readSnbt(text, at)
    return tag.ok && isObject(tag.value) ? { stack: stackFromTag(id, tag.value), end: tag.end } : undefined
  }
  if (text[at] !== '[') return { stack: { id, components: {} }, end: at }
  const components: JsonObject = {}
  for (at++; ;) {
    const [read, close, removed = '', key = ''] = matchAt(NEXT_COMPONENT, text, at) ?? []
    if (read === undefined) return undefined
    at += read.length
    if (close) return { stack: { id, components: withFullNames(components) }, end: at }
    const value = removed ? ({ ok: true, value: {}, end: at } as const) : readSnbt(text, at)
    if (!value.ok) return undefined
    setKey(components, removed + key, value.value)
    at = value.end
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}
