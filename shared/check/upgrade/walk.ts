import { isObject, setKey, type Json, type JsonObject } from '#shared/json/value.ts'
import { rewriteFilters } from './nbt-path.ts'
import type { Place } from './run.ts'
import { elementShape, memberShape, nextShape, type Shape } from './shapes.ts'
import { rewriteSnbt } from './snbt-edit.ts'
import type { Step } from './step.ts'
import { Visit, type Listener, type Position } from './visit.ts'

const USES: { readonly [shape in Shape]?: Position['use'] } = {
  item_test: 'test',
  entity_test: 'test',
  entity_match: 'test',
  entity_patch: 'merged',
}
const NBT: ReadonlySet<Shape> = new Set(['entity', 'block_entity'])
const PATH_ROOTS: { readonly [shape in Shape]?: Shape } = {
  entity_path: 'entity',
  block_path: 'block_entity',
}

/**
 * Shows a value and all that it holds to the steps, and gives the result. Objects are changed in place. Each value
 * meets every step, oldest first, before its members do, so whatever an old step builds, the later ones upgrade.
 */
export function walk(root: Json, rootShape: Shape, place: Place, listener: Listener): Json {
  const trail: [JsonObject, string][] = []

  function visit(given: Json, shape: Shape, outer: Position): Json {
    const use = USES[shape]
    const at = use ? { ...outer, use } : outer
    let value = typeof given === 'string' ? visitInside(given, shape, at) : given
    for (const step of stepsFor(place.run.steps, shape)) value = show(step, value, shape, at)
    const next = nextShape(shape, value)
    // A list of stored texts is a list of lines, but a list that was just read out of a string is one text.
    if (next && !(shape === 'stored_text' && Array.isArray(given))) return visit(value, next, at)
    if (Array.isArray(value)) return value.map((element) => visit(element, elementShape(shape), at))
    if (isObject(value)) visitMembers(value, shape, NBT.has(shape) ? { ...at, isInNbt: true } : at)
    return value
  }

  /** Some strings hold more: a command, NBT to match, or a path with such NBT along it. */
  function visitInside(text: string, shape: Shape, at: Position): string {
    if (shape === 'command') listener.command(text, trail)
    if (shape === 'entity_match') return visitFilter(text, 'entity', at)
    const root = PATH_ROOTS[shape]
    if (!root) return text
    return rewriteFilters(text, root, (filter, inner) => visitFilter(filter, inner, { ...at, isInNbt: true }))
  }

  function visitFilter(text: string, shape: Shape, at: Position): string {
    const change = (nbt: Json): Json => (isObject(nbt) ? visit(nbt, shape, { ...at, use: 'test' }) : nbt)
    return rewriteSnbt(text, place.run.pack.game, change) ?? text
  }

  function visitMembers(node: JsonObject, shape: Shape, at: Position): void {
    for (const key of Object.keys(node)) {
      const inner = memberShape(shape, node, key)
      if (!inner) continue
      trail.push([node, key])
      setKey(node, key, visit(node[key] ?? null, inner, at))
      trail.pop()
    }
  }

  return visit(root, rootShape, { place, listener, trail, use: 'whole', isInNbt: false })
}

function show(step: Step, value: Json, shape: Shape, at: Position): Json {
  const visit = new Visit(step, value, at)
  if (isObject(value)) step.objects?.[shape]?.(value, visit)
  else if (Array.isArray(value)) step.lists?.[shape]?.(value, visit)
  else step.scalars?.[shape]?.(value, visit)
  return visit.value
}

const stepsByShape = new WeakMap<readonly Step[], Map<Shape, Step[]>>()

function stepsFor(steps: readonly Step[], shape: Shape): Step[] {
  const cached = stepsByShape.get(steps)?.get(shape)
  if (cached) return cached
  const found = steps.filter((step) => step.objects?.[shape] ?? step.lists?.[shape] ?? step.scalars?.[shape])
  stepsByShape.set(steps, (stepsByShape.get(steps) ?? new Map<Shape, Step[]>()).set(shape, found))
  return found
}
