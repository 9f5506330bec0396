import type { ProjectProblem } from '#shared/workshop/problems.ts'

/** A place in a project that a form reads and writes, such as `item.at('block').at('base')`. */
export interface Field<T> {
  readonly value: T
  /** Unique among all projects. */
  readonly key: string
  /** Those of this field and of all inside it. */
  readonly problems: readonly ProjectProblem[]
  /** Dotted, as problems name it. */
  readonly path: string
  at<K extends keyof T & (string | number)>(key: K): Field<T[K]>
  /** `undefined` removes an optional field. */
  set(value: T): void
  /** As `set`, for typing or dragging: a run of these is one step of undo. */
  type(value: T): void
  update(change: (value: T) => T, topic?: string): void
}

type Write<T> = (change: (value: T) => T, topic?: string) => void

export function rootField<T>(
  key: string,
  value: T,
  problems: readonly ProjectProblem[],
  update: Write<T>,
  path = '',
): Field<T> {
  return {
    value,
    key,
    path,
    problems,
    update,
    set: (next) => update(() => next),
    type: (next) => update(() => next, key),
    at(name) {
      const inner = path ? `${path}.${name}` : String(name)
      const within = problems.filter(({ field }) => field === inner || field.startsWith(`${inner}.`))
      const write: Write<T[typeof name]> = (change, topic) =>
        update((holder) => withMember(holder, name, change(holder[name])), topic)
      return rootField(`${key}.${name}`, value[name], within, write, inner)
    },
  }
}

function withMember<T, K extends keyof T>(holder: T, name: K, member: T[K]): T {
  if (Array.isArray(holder)) return holder.with(Number(name), member) as T
  const copy = { ...holder, [name]: member }
  if (member === undefined) delete copy[name]
  return copy
}

/** The field, if its value passes the test: one kind of a union, say. */
export function narrowed<T, U extends T>(
  field: Field<T>,
  test: (value: T) => value is U,
): Field<U> | undefined {
  return test(field.value) ? (field as unknown as Field<U>) : undefined
}

/** An optional field, if it is set. */
export function present<T>(field: Field<T | undefined>): Field<T> | undefined {
  return narrowed(field, (value): value is T => value !== undefined)
}

/** The field as a form shows it, such as a chance in percent. */
export function shownAs<T, U>(
  field: Field<T>,
  show: (value: T) => U,
  store: (shown: U, old: T) => T,
): Field<U> {
  const write: Write<U> = (change, topic) => field.update((old) => store(change(show(old)), old), topic)
  return rootField(field.key, show(field.value), field.problems, write, field.path)
}

/** Optional text, in which empty means unset. */
export function optionalText(field: Field<string | undefined>): Field<string> {
  return shownAs(
    field,
    (value) => value ?? '',
    (text) => text || undefined,
  )
}
