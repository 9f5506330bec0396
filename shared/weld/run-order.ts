import type { PriorityRule } from '#shared/merge/plan-types.ts'
import { sortByConstraints } from '#shared/merge/priority/constraints.ts'
import { listOf } from '#shared/words.ts'
import { STAGES, type Priority } from './block.ts'
import type { OrderLink, RunOrder } from './combine-types.ts'
import { matchingIds } from './ids.ts'

/** Edits of one pack that have one priority, and so run together. */
export interface Turn {
  readonly pack: string
  readonly id?: string
  readonly priority: Priority
}

interface Wish<T> {
  readonly earlier: T
  readonly later: T
  readonly reason: 'before' | 'after' | 'user'
}

/**
 * Orders turns, which come lowest pack first: by stage, then higher `default` first, then as they came.
 * `before` and `after` beat all that, and the user's rules beat those.
 */
export function orderTurns<T extends Turn>(
  turns: readonly T[],
  userRules: readonly PriorityRule[],
): RunOrder & { readonly turns: T[] } {
  const byStage = turns.toSorted((a, b) => stageGap(a, b) || b.priority.default - a.priority.default)
  const goesUpTheList = ({ earlier, later }: Wish<T>): boolean =>
    turns.indexOf(earlier) < turns.indexOf(later)
  const authors = authorsWishes(turns)
  // The first to come are the last to be set aside, so the list's order breaks a cycle.
  const wishes = [
    ...usersWishes(turns, userRules).filter(goesUpTheList),
    ...authors.filter(goesUpTheList),
    ...authors.filter((wish) => !goesUpTheList(wish)),
  ]
  // Sorting backwards pulls what is waited for forward, as Weld does, instead of holding back what waits.
  const sorted = sortByConstraints(
    byStage.toReversed(),
    wishes.map((wish) => ({ first: wish.later, second: wish.earlier, wish })),
  )
  const order = sorted.order.toReversed()

  const linkOf = (earlier: T, later: T, reason: OrderLink['reason']): OrderLink => ({
    first: earlier.pack,
    second: later.pack,
    reason,
    holds: order.indexOf(earlier) < order.indexOf(later),
  })
  const linksOf = (list: readonly Wish<T>[]): OrderLink[] =>
    list.flatMap(({ earlier, later, reason }) => (reason === 'user' ? [] : [linkOf(earlier, later, reason)]))
  const staged = byStage.flatMap((earlier, at) =>
    byStage
      .slice(at + 1)
      .filter((later) => later.pack !== earlier.pack)
      .flatMap((later) => {
        if (stageGap(earlier, later) !== 0) return [linkOf(earlier, later, 'stage')]
        return earlier.priority.default === later.priority.default ? [] : [linkOf(earlier, later, 'default')]
      }),
  )
  const cycles = sorted.cycles
    .map((cycle) => cycle.map(({ wish }) => wish))
    .filter((cycle) => cycle.every(({ reason }) => reason !== 'user'))
  return { turns: order, links: [...linksOf(authors), ...staged], cycles: cycles.map(linksOf) }
}

function stageGap(a: Turn, b: Turn): number {
  return STAGES.indexOf(a.priority.stage) - STAGES.indexOf(b.priority.stage)
}

function authorsWishes<T extends Turn>(turns: readonly T[]): Wish<T>[] {
  const known = turns.flatMap(({ id }) => id ?? [])
  return turns.flatMap((turn) => {
    const named = (ids: readonly string[]): T[] => {
      const meant = ids.flatMap((id) => matchingIds(id, known))
      return turns.filter(({ id }) => id !== undefined && id !== turn.id && meant.includes(id))
    }
    return [
      ...named(turn.priority.before).map((later): Wish<T> => ({ earlier: turn, later, reason: 'before' })),
      ...named(turn.priority.after).map((earlier): Wish<T> => ({ earlier, later: turn, reason: 'after' })),
    ]
  })
}

function usersWishes<T extends Turn>(turns: readonly T[], rules: readonly PriorityRule[]): Wish<T>[] {
  const turnsOf = Map.groupBy(turns, ({ pack }) => pack)
  return rules.flatMap(({ winner, loser }) =>
    (turnsOf.get(loser) ?? []).flatMap((earlier) =>
      (turnsOf.get(winner) ?? []).map((later): Wish<T> => ({ earlier, later, reason: 'user' })),
    ),
  )
}

export function wishInWords({ first, second, reason }: OrderLink, nameOf: (key: string) => string): string {
  const [earlier, later] = [nameOf(first), nameOf(second)]
  const sentences = {
    before: `${earlier} asks to go before ${later}`,
    after: `${later} asks to go after ${earlier}`,
    stage: `${later} makes its changes in a later stage than ${earlier}`,
    default: `${earlier} has a higher default priority than ${later}, so it goes first`,
  }
  return sentences[reason]
}

export function explainWishCycle(cycle: readonly OrderLink[], nameOf: (key: string) => string): string {
  const wishes = cycle.map((link) => wishInWords(link, nameOf))
  return `The authors’ wishes go round in a circle: ${listOf(wishes)}. They cannot all hold, so the order of your list decides.`
}
