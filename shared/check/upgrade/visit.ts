import type { ResourcePath } from '#shared/game/resource-path.ts'
import { isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Age } from './age.ts'
import { softened, type Note } from './note.ts'
import type { Place } from './run.ts'
import type { Site, Step } from './step.ts'
import type { Workspace } from './workspace.ts'

/** The objects around a value, innermost last, each with the key that leads on. */
export type Trail = readonly (readonly [holder: JsonObject, key: string])[]

export interface Listener {
  changed(step: Step, note: Note, trail: Trail, before: string, after: string): void
  left(step: Step, note: Note, trail: Trail, text: string): void
  /** A command that stands inside a value, such as that of a button in chat. */
  command(text: string, trail: Trail): void
}

/** Where a walk has got to. */
export interface Position {
  readonly place: Place
  readonly listener: Listener
  readonly trail: Trail
  readonly use: Site['use']
  readonly isInNbt: boolean
}

/** One step's look at one value. A class, because a large pack needs a million of them. */
export class Visit implements Site {
  value: Json
  private readonly step: Step
  private readonly at: Position

  constructor(step: Step, value: Json, at: Position) {
    this.step = step
    this.value = value
    this.at = at
  }

  get pack(): Workspace {
    return this.at.place.run.pack
  }

  get resource(): ResourcePath {
    return this.at.place.resource
  }

  get age(): Age {
    return this.pack.age(this.at.place.path, this.step.since)
  }

  get use(): Site['use'] {
    return this.at.use
  }

  get holder(): JsonObject | undefined {
    return this.at.trail.at(-1)?.[0]
  }

  leave(note: Note): void {
    this.at.listener.left(this.step, this.weighed(note), this.trail(), JSON.stringify(this.value))
  }

  replace(note: Note, value: Json): void {
    this.at.listener.changed(
      this.step,
      this.weighed(note),
      this.trail(),
      JSON.stringify(this.value),
      JSON.stringify(value),
    )
    this.value = value
  }

  edit(note: Note, change: () => void): void {
    const before = membersOf(this.value)
    change()
    const after = membersOf(this.value)
    const [gone, added] = [without(before, after), without(after, before)]
    this.at.listener.changed(
      this.step,
      this.weighed(note),
      this.trail(gone[0]?.[0]),
      describe(gone),
      describe(added),
    )
  }

  private weighed(note: Note): Note {
    return this.at.isInNbt ? softened(note) : note
  }

  private trail(key = ''): Trail {
    return isObject(this.value) ? [...this.at.trail, [this.value, key]] : this.at.trail
  }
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
