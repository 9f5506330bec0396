import { isObject, sameJson, type Json } from '#shared/json/value.ts'
import type { Part, Stacker } from './stacker.ts'

export const lang: Stacker = {
  entry: 'text',
  join(parts, context) {
    const texts = new Map<string, { part: Part; text: Json }[]>()
    for (const part of parts) {
      for (const [key, text] of Object.entries(part.value)) {
        if (text === null || Array.isArray(text) || isObject(text))
          context.leaveOut(part, `the text “${key}”`)
        else texts.set(key, [{ part, text }, ...(texts.get(key) ?? [])])
      }
    }
    return Object.fromEntries(
      [...texts].flatMap(([key, [highest, ...lower]]) => {
        if (!highest) return []
        for (const { part, text } of lower)
          if (!sameJson(text, highest.text)) context.lose(part, highest.part, key)
        return [[key, highest.text]]
      }),
    )
  },
}
