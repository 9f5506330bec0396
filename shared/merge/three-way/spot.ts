import { isObject, setKey, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Edit } from './edit.ts'
import { elementRole, memberRole, type Role } from './roles.ts'
import { elementsOf, findKey, foldElements } from './spelling.ts'

/**
 * One value in a file that is being merged. Nothing is ever taken out of the tree: a removed or replaced
 * value stays beside its successor. So an element keeps its identity whatever happens around it, a
 * later edit can bring it back, and at the end each edit can see what became of it.
 */
export class Spot {
  /** As it was written. Never changed, so it can be shared with caches. */
  readonly json: Json
  readonly role: Role
  readonly parent: Spot | undefined
  /** Its key, or its position when its list was written. An element that was added has none. */
  key: string | number | undefined
  /** An empty list or object that stands in for a missing one. */
  implied = false
  readonly writtenBy: Edit[] = []
  removedBy: Edit | undefined
  restoredBy: Edit | undefined
  private opened: Spot[] | undefined
  private changed = false

  constructor(json: Json, role: Role, parent?: Spot, key?: string | number) {
    this.json = json
    this.role = role
    this.parent = parent
    this.key = key
  }

  get isList(): boolean {
    return Array.isArray(this.json) || !!this.role.fold
  }

  get isObject(): boolean {
    return !this.isList && isObject(this.json)
  }

  /** Removed ones too. Made on first use, because most of a file is never looked into. */
  get children(): Spot[] {
    this.opened ??= this.isList
      ? (elementsOf(this.json, this.role) ?? []).map((element, at) => this.spawn(element, at))
      : Object.entries(isObject(this.json) ? this.json : {}).map(([key, value]) => this.spawn(value, key))
    return this.opened
  }

  get liveChildren(): Spot[] {
    return this.children.filter((child) => !child.removedBy && child.current() !== undefined)
  }

  /** Itself and what holds it, innermost first. */
  get lineage(): Spot[] {
    return [this, ...(this.parent?.lineage ?? [])]
  }

  /** What stands in its place now: itself, its successor or nothing. */
  get occupant(): Spot | undefined {
    if (!this.removedBy) return this
    return this.key === undefined ? undefined : this.parent?.slot(this.key).find((spot) => !spot.removedBy)
  }

  /** The first removal of any part that it was written with. */
  get firstCut(): Spot | undefined {
    for (const child of this.changed ? this.children : []) {
      const cut = child.writtenBy.length === 0 && (child.removedBy ? child : child.firstCut)
      if (cut) return cut
    }
    return undefined
  }

  /** Everything that has stood at a key or a position, oldest first. */
  slot(key: string | number): Spot[] {
    const found = typeof key === 'number' ? key : findKey(this.keys(), key)
    return found === undefined ? [] : this.children.filter((child) => child.key === found)
  }

  keys(): string[] {
    return this.children.flatMap(({ key }) => (typeof key === 'string' ? [key] : []))
  }

  /** A new child that is not yet among `children`. */
  spawn(json: Json, key?: string | number): Spot {
    const role = typeof key === 'string' ? memberRole(this.role, key) : elementRole(this.role)
    return new Spot(json, role, this, key)
  }

  imply(key: string, empty: [] | JsonObject): Spot {
    const child = this.spawn(empty, key)
    child.implied = true
    this.children.push(child)
    return child
  }

  markChanged(): void {
    for (const spot of this.lineage) spot.changed = true
  }

  /** Its value with all edits so far. Undefined when nothing is left that the game would accept. */
  current(): Json | undefined {
    if (!this.changed) return this.implied ? undefined : this.json
    const parts = this.children.flatMap((child) => {
      const value = child.removedBy ? undefined : child.current()
      return value === undefined ? [] : [{ key: child.key, value }]
    })
    if (this.implied && parts.length === 0) return undefined
    if (this.isList) {
      return foldElements(
        parts.map(({ value }) => value),
        this.role,
      )
    }
    const object: JsonObject = {}
    for (const { key, value } of parts) setKey(object, String(key), value)
    const needed = this.role.needs && object[this.role.needs]
    return Array.isArray(needed) && needed.length === 0 ? undefined : object
  }
}
