import { asArray, isObject, sameJson, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Part, Stacker, StackContext } from './stacker.ts'

interface Definition {
  readonly part: Part
  readonly event: JsonObject
  readonly sounds: readonly Json[]
}

export const sounds: Stacker = {
  entry: 'sound',
  // The game picks among an event's sounds at random, so listing one twice makes it likelier.
  repeatsCount: true,
  join(parts, context) {
    const events = new Map<string, Definition[]>()
    for (const part of parts) {
      for (const [name, event] of Object.entries(part.value)) {
        const sounds = isObject(event) ? asArray(event.sounds ?? []) : undefined
        if (isObject(event) && sounds)
          events.set(name, [...(events.get(name) ?? []), { part, event, sounds }])
        else context.leaveOut(part, `the sound “${name}”`)
      }
    }
    return Object.fromEntries([...events].map(([name, all]) => [name, joinEvent(name, all, context)]))
  },
}

function joinEvent(name: string, definitions: readonly Definition[], context: StackContext): JsonObject {
  const replacing = definitions.findLast(({ event }) => event.replace === true)
  const firstKept = replacing && !context.keepAll ? definitions.indexOf(replacing) : 0
  const kept = definitions.slice(firstKept).flatMap(({ sounds }) => sounds)
  for (const { part, sounds } of definitions.slice(0, firstKept)) {
    const isLost = sounds.some((sound) => !kept.some((other) => sameJson(sound, other)))
    if (replacing && isLost) context.lose(part, replacing.part, name)
  }
  // The definition that starts the event gives it its subtitle, and its `replace` still acts on the game's own.
  return { ...(replacing ?? definitions[0])?.event, sounds: kept }
}
