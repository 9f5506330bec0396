import type { LostEdit } from '#shared/weld/combine-types.ts'
import { decide, NOTHING, replacedWhole, takeWhole, type Setting } from './decide.ts'
import type { Choice, Copy, Decision, Overlap } from './plan-types.ts'
import { sameContent } from './same-content.ts'
import { stackerOf } from './stacking/kinds.ts'

export interface Resolution {
  /** What goes into the merged pack. */
  readonly written: Decision
  /** What the game then makes of that and the neighbours' copies. */
  readonly overlap: Overlap
}

/** Applies the filters, the user's choice and the neighbours to one file. */
export function resolve(
  path: string,
  copies: readonly Copy[],
  wish: Choice | undefined,
  setting: Setting,
): Resolution {
  const choice = wish && canHonour(wish, copies) ? wish : undefined
  // A neighbour's filter is the game's to apply. A choice brings back what a merged pack hides.
  const isWritten = ({ pack, hidden }: Copy): boolean =>
    pack.place === 'merged' && (hidden?.by.place !== 'merged' || !!choice)
  const own = copies.filter(isWritten)
  const written = obey(choice, path, own, setting)

  const visible = copies.filter(
    (copy) => !copy.hidden || (isWritten(copy) && copy.hidden.by.place === 'merged'),
  )
  const isAlone = visible.length === own.length && visible.every(isWritten)
  const seen = isAlone ? written : amongNeighbours(path, visible, written, choice, setting)
  const hidden = copies
    .filter((copy) => !visible.includes(copy))
    .flatMap((copy) => hiddenLoss(path, copy, seen))
  const lost = hidden.length > 0 ? [...hidden, ...seen.lost] : seen.lost
  return { written, overlap: { ...seen, lost, path, copies, choice } }
}

/** A choice of a pack that no longer has the file sleeps until it is back. */
function canHonour(choice: Choice, copies: readonly Copy[]): boolean {
  const own = copies.filter(({ pack }) => pack.place === 'merged')
  return choice.use === 'pack' ? own.some(({ pack }) => pack.key === choice.pack) : own.length > 0
}

function obey(choice: Choice | undefined, path: string, copies: readonly Copy[], setting: Setting): Decision {
  if (choice?.use === 'vanilla') {
    const lost = copies.map(({ pack }) => ({
      pack: pack.key,
      message: `The version from ${pack.name} is not used.`,
    }))
    return { ...NOTHING, why: 'choice', lost }
  }
  const chosen = choice?.use === 'pack' && copies.find(({ pack }) => pack.key === choice.pack)
  if (chosen) return { ...takeWhole(path, chosen, copies, setting), why: 'choice' }
  return decide(path, copies, choice?.use === 'both', setting)
}

/** The game applies no Weld rules and compares nothing, so a neighbour's copy either stacks, wins or loses. */
function amongNeighbours(
  path: string,
  visible: readonly Copy[],
  written: Decision,
  choice: Choice | undefined,
  setting: Setting,
): Decision {
  const neighbours = visible.filter(({ pack }) => pack.place !== 'merged')
  const ours = visible.findLast(({ pack }) => pack.place === 'merged' && written.from.includes(pack.key))
  if (stackerOf(path)) {
    const taking = visible.filter((copy) => neighbours.includes(copy) || written.from.includes(copy.pack.key))
    const merged = ours && written.result && choice ? { ...ours, file: written.result } : undefined
    const stacked = merged
      ? taking.flatMap((copy) => (copy === ours ? [merged] : neighbours.filter((other) => other === copy)))
      : taking
    const seen = decide(path, stacked, false, setting)
    return choice ? { ...seen, lost: [...written.lost, ...seen.lost] } : seen
  }
  const top = neighbours.at(-1)
  if (!ours || !written.result || top?.pack.place === 'above') {
    return top ? takeWhole(path, top, visible, setting) : NOTHING
  }
  const { result } = written
  const winner = visible.find(({ pack }) => pack.key === written.winner) ?? ours
  const beaten = neighbours.filter(({ file }) => !sameContent(path, file, result))
  const lost = [...beaten.map((copy) => replacedWhole(copy, winner)), ...written.lost]
  if (written.outcome !== 'same' || beaten.length === 0) return { ...written, lost }
  return { ...written, lost, outcome: 'whole', winner: winner.pack.key, why: 'highest' }
}

function hiddenLoss(path: string, { pack, file, hidden }: Copy, { result }: Decision): LostEdit[] {
  if (!hidden || (result && sameContent(path, file, result))) return []
  const message =
    hidden.how === 'filter'
      ? `${hidden.by.name} hides the version from ${pack.name}.`
      : `The animation or settings from ${pack.name} belong to a picture that is not used.`
  return [{ pack: pack.key, to: hidden.by.key, message }]
}
