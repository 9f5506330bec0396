import { isObject, setKey, type Json, type JsonObject } from '#shared/json/value.ts'
import { softened, type Note } from './note.ts'
import type { Place } from './run.ts'
import { elementShape, memberShape, nextShape, type Shape } from './shapes.ts'
import { rewriteSnbt } from './snbt-edit.ts'
import type { Site, Step } from './step.ts'

/** The objects around a value, innermost last, each with the key that leads on. */
export type Trail = readonly (readonly [holder: JsonObject, key: string])[]

export interface Listener {
  changed(step: Step, note: Note, trail: Trail, before: string, after: string): void
  left(step: Step, note: Note, trail: Trail, text: string): void
  /** A command that stands inside a value, such as that of a button in chat. */
  command(text: string, trail: Trail): void
}

const PARTIAL: ReadonlySet<Shape> = new Set(['item_test', 'entity_test', 'entity_patch'])

/**
 * Shows a value and all that it holds to the steps, and gives the result. Objects are changed in place. Each value
 * meets every step, oldest first, before its members do, so whatever an old step builds, the later ones upgrade.
 */
export function walk(root: Json, rootShape: Shape, place: Place, listener: Listener): Json {
  const trail: [JsonObject, string][] = []
  let nbtDepth = 0
  const weighed = (note: Note): Note => (nbtDepth > 0 ? softened(note) : note)

  function visit(given: Json, shape: Shape, withinPartial: boolean): Json {
    const isPartial = withinPartial || PARTIAL.has(shape)
    if (typeof given === 'string' && shape === 'command') listener.command(given, trail)
    if (typeof given === 'string' && shape === 'entity_patch') {
      return rewriteSnbt(given, place.run.pack.game, (nbt) => visit(nbt, shape, true)) ?? given
    }
    let value = given
    for (const step of stepsFor(place.run.steps, shape)) value = show(step, value, shape, isPartial)
    const next = nextShape(shape, value)
    // A list of stored texts is a list of lines, but a list that was just read out of a string is one text.
    if (next && !(shape === 'stored_text' && Array.isArray(given))) return visit(value, next, isPartial)
    if (Array.isArray(value)) return value.map((element) => visit(element, elementShape(shape), isPartial))
    if (isObject(value)) visitMembers(value, shape, isPartial)
    return value
  }

  function visitMembers(node: JsonObject, shape: Shape, isPartial: boolean): void {
    const isNbt = Number(shape === 'entity' || shape === 'block_entity')
    nbtDepth += isNbt
    for (const [key, member] of Object.entries(node)) {
      const inner = memberShape(shape, node, key)
      if (!inner) continue
      trail.push([node, key])
      setKey(node, key, visit(member, inner, isPartial))
      trail.pop()
    }
    nbtDepth -= isNbt
  }

  function show(step: Step, given: Json, shape: Shape, isPartial: boolean): Json {
    let value = given
    const { pack } = place.run
    const here = (key = ''): Trail => (isObject(given) ? [...trail, [given, key]] : trail)
    const site: Site = {
      pack,
      isPartial,
      holder: trail.at(-1)?.[0],
      resource: place.resource,
      get age() {
        return pack.age(place.path, step.since)
      },
      leave: (note) => listener.left(step, weighed(note), here(), JSON.stringify(value)),
      replace(note, replacement) {
        listener.changed(step, weighed(note), here(), JSON.stringify(value), JSON.stringify(replacement))
        value = replacement
      },
      edit(note, change) {
        const before = membersOf(value)
        change()
        const after = membersOf(value)
        const [gone, added] = [without(before, after), without(after, before)]
        listener.changed(step, weighed(note), here(gone[0]?.[0]), describe(gone), describe(added))
      },
    }
    if (isObject(given)) step.objects?.[shape]?.(given, site)
    else if (Array.isArray(given)) step.lists?.[shape]?.(given, site)
    else step.scalars?.[shape]?.(given, site)
    return value
  }

  return visit(root, rootShape, false)
}

const stepsByShape = new WeakMap<readonly Step[], Map<Shape, Step[]>>()

function stepsFor(steps: readonly Step[], shape: Shape): Step[] {
  const known = stepsByShape.get(steps) ?? new Map<Shape, Step[]>()
  const found =
    known.get(shape) ??
    steps.filter((step) => step.objects?.[shape] ?? step.lists?.[shape] ?? step.scalars?.[shape])
  stepsByShape.set(steps, known.set(shape, found))
  return found
}

type Members = ReadonlyMap<string, string>

function membersOf(value: Json): Members {
  return new Map(
    Object.entries(isObject(value) ? value : {}).map(([key, member]) => [key, JSON.stringify(member)]),
  )
}

function without(members: Members, others: Members): [string, string][] {
  return [...members].filter(([key, text]) => others.get(key) !== text)
}

function describe(members: readonly [string, string][]): string {
  return members.map(([key, text]) => `${JSON.stringify(key)}: ${text}`).join(', ')
}
