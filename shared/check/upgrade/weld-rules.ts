import { shortId } from '#shared/game/ids.ts'
import { functionType } from '#shared/game/loot-types.ts'
import {
  asArray,
  asObject,
  asString,
  cloneJson,
  getKey,
  isObject,
  oneOrMany,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { weldTypeOf } from '#shared/weld/block.ts'
import { parsePath, printPath, type Path } from '#shared/weld/path.ts'
import { idMember } from './json-edit.ts'
import { ignored } from './note.ts'
import type { Place } from './run.ts'
import { elementShape, nextShape, shapeBelow, type Shape } from './shapes.ts'
import type { Move, Step } from './step.ts'
import type { Listener } from './visit.ts'
import { walk } from './walk.ts'

interface Scene {
  /** The file before it was upgraded. */
  readonly old: JsonObject
  readonly shape: Shape
  readonly place: Place
  readonly listener: Listener
}

interface Route {
  readonly path: Path
  /** Of the value at its end. */
  readonly shape: Shape | undefined
  /** The step that moved it, if any did. */
  readonly step?: Step
  readonly isLost?: boolean
  readonly collapses?: boolean
}

const FOLLOWS = ignored('A rule for merging with other packs follows the part of the file that it points at.')
const LOST = ignored(
  'A rule for merging with other packs points into a part of the file that has a new form, so it is skipped.',
)

/** Upgrades a file's body and then its `__smithed__` rules, whose paths and values are in the same grammar. */
export function withRulesFollowing(
  root: Json,
  shape: Shape,
  place: Place,
  listener: Listener,
  upgradeBody: () => Json,
): Json {
  if (!isObject(root) || root.__smithed__ === undefined) return upgradeBody()
  const scene = { old: cloneJson(root), shape, place, listener }
  const body = upgradeBody()
  for (const entry of oneOrMany(root.__smithed__).filter(isObject)) {
    const rules = asArray(entry.rules)
    if (rules) entry.rules = rules.flatMap((rule) => (isObject(rule) ? upgradeRule(rule, scene) : [rule]))
  }
  return body
}

function upgradeRule(rule: JsonObject, scene: Scene): Json[] {
  const written = pathIn(rule.target)
  if (!written) return [rule]
  const { listener } = scene
  const source = asObject(rule.source) ?? {}
  const reference = weldTypeOf(source) === 'reference' ? pathIn(source.path) : undefined
  const value = reference ? valueAt(scene.old, reference) : source.value
  const target = follow(written, scene)
  const cause =
    target.step ?? (reference && follow(reference, scene).step) ?? movedMember(rule, written, value, scene)
  const before = JSON.stringify(rule)
  if (cause && (target.isLost || (reference && value === undefined))) {
    listener.left(cause, LOST, [[rule, 'target']], before)
    return [rule]
  }
  const parts = cause && weldTypeOf(rule) === 'merge' ? splitMerge(rule, written, target, value) : undefined
  if (cause && parts) {
    listener.changed(cause, FOLLOWS, [[rule, 'target']], before, JSON.stringify(parts))
    return parts.flatMap((part) => upgradeRule(part, scene))
  }
  // A reference into a part that moved is replaced by what it pointed at, which stays right wherever that went.
  if (value !== undefined && (cause || !reference)) {
    const shape =
      target.shape &&
      (/^(?:append|prepend|insert)$/.test(weldTypeOf(rule) ?? '') ? elementShape(target.shape) : target.shape)
    const upgraded = shape ? walk(reference ? cloneJson(value) : value, shape, scene.place, listener) : value
    rule.source = reference ? { type: 'value', value: upgraded } : { ...source, value: upgraded }
  }
  if (printPath(target.path) !== printPath(pathIn(rule.target) ?? [])) rule.target = printPath(target.path)
  if (cause) listener.changed(cause, FOLLOWS, [[rule, 'target']], before, JSON.stringify(rule))
  return [rule]
}

/** The step that moves a member of the object which a `merge` rule brings. */
function movedMember(rule: JsonObject, path: Path, value: Json | undefined, scene: Scene): Step | undefined {
  if (weldTypeOf(rule) !== 'merge' || !isObject(value)) return undefined
  return Object.keys(value)
    .map((key) => follow([...path, key], scene).step)
    .find(Boolean)
}

/** Merging an object is merging each member, and merging a list is appending each element. Those can move one by one. */
function splitMerge(
  rule: JsonObject,
  path: Path,
  target: Route,
  value: Json | undefined,
): JsonObject[] | undefined {
  const part = (type: string, at: Path, member: Json): JsonObject => ({
    ...rule,
    type,
    target: printPath(at),
    source: { type: 'value', value: cloneJson(member) },
  })
  if (Array.isArray(value) && target.collapses) return value.map((element) => part('append', path, element))
  if (!isObject(value) || target.step) return undefined
  return Object.entries(value).map(([key, member]) => part('merge', [...path, key], member))
}

function follow(written: Path, { old, shape: rootShape, place, listener }: Scene): Route {
  const path = [...written]
  let route: Omit<Route, 'path'> = { shape: rootShape }
  let node: Json | undefined = old
  for (let at = 0; at < path.length; at++) {
    const [step, move] = moveAt(path.slice(at), route.shape, node, place.run.steps) ?? []
    const below = valueAt(node, path.slice(at, at + 1))
    if (move) {
      const isLost = !move.to || (move.collapses && at + move.from.length < path.length)
      if (isLost) return { path: written, shape: undefined, step, isLost }
      path.splice(at, move.from.length, ...move.to)
      route = { ...route, step, collapses: move.collapses }
    }
    const key = path[at]
    if (typeof key === 'string') route = { ...route, shape: shapeBelow(route.shape, node, key) }
    else if (typeof key === 'object' && route.shape) {
      path[at] = { filter: asObject(walk(cloneJson(key.filter), route.shape, place, listener)) ?? key.filter }
    }
    node = below
  }
  return { ...route, path }
}

function moveAt(
  path: Path,
  shape: Shape | undefined,
  node: Json | undefined,
  steps: readonly Step[],
): [Step, Move] | undefined {
  const shapes = [shape, shape && nextShape(shape, {})]
  const fits = (move: Move): boolean =>
    shapes.includes(move.shape) &&
    (move.only?.test(functionType(asObject(node) ?? {})) ?? true) &&
    move.from.every((key, index) => typeof path[index] === 'string' && shortId(path[index]) === key)
  const step = steps.find(({ moves }) => moves?.some(fits))
  const move = step?.moves?.find(fits)
  return step && move && [step, move]
}

function valueAt(root: Json | undefined, path: Path): Json | undefined {
  return path.reduce<Json | undefined>((node, step) => {
    if (typeof step === 'string') return isObject(node) ? idMember(node, shortId(step)) : undefined
    if (typeof step === 'number') return asArray(node)?.at(step)
    const wanted = Object.entries(step.filter)
    return asArray(node)
      ?.filter(isObject)
      .find((element) =>
        wanted.every(([key, value]) => JSON.stringify(getKey(element, key)) === JSON.stringify(value)),
      )
  }, root)
}

function pathIn(value: Json | undefined): Path | undefined {
  const parsed = parsePath(asString(value) ?? '')
  return parsed.ok ? parsed.path : undefined
}
