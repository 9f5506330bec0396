import type { LostEdit } from '#shared/weld/combine-types.ts'
import { decide, NOTHING, notUsed, takeWhole, type Setting } from './decide.ts'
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
    return { ...NOTHING, why: 'choice', lost: copies.map((copy) => notUsed(copy)) }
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
  if (stackerOf(path)) return stackWithNeighbours(path, visible, written, choice, setting)
  const neighbours = visible.filter(({ pack }) => pack.place !== 'merged')
  const ours = visible.findLast(({ pack }) => written.from.includes(pack.key))
  const top = neighbours.at(-1)
  if (top?.pack.place !== 'above' && choice?.use === 'vanilla' && setting.vanilla?.files.has(path)) {
    return { ...written, lost: visible.map((copy) => notUsed(copy)) }
  }
  if (!ours || !written.result || top?.pack.place === 'above') {
    return top ? takeWhole(path, top, visible, setting) : NOTHING
  }
  const { result } = written
  const winner = visible.find(({ pack }) => pack.key === written.winner) ?? ours
  const beaten = neighbours.filter(({ file }) => !sameContent(path, file, result))
  const lost = [...beaten.map((copy) => notUsed(copy, winner)), ...written.lost]
  if (written.outcome !== 'same' || beaten.length === 0) return { ...written, lost }
  return { ...written, lost, outcome: 'whole', winner: winner.pack.key, why: 'highest' }
}

function stackWithNeighbours(
  path: string,
  visible: readonly Copy[],
  written: Decision,
  choice: Choice | undefined,
  setting: Setting,
): Decision {
  if (!choice) return decide(path, visible, false, setting)
  // A choice binds only the merged packs, so what it made of their copies takes part as one.
  const ours = visible.findLast(({ pack }) => written.from.includes(pack.key))
  const copies = visible.flatMap((copy) => {
    if (copy.pack.place !== 'merged') return copy
    return copy === ours && written.result ? { ...copy, file: written.result } : []
  })
  const seen = decide(path, copies, false, setting)
  return {
    ...seen,
    from: [...new Set([...written.from, ...seen.from])],
    lost: [...written.lost, ...seen.lost],
  }
}

function hiddenLoss(path: string, { pack, file, hidden }: Copy, { result }: Decision): LostEdit[] {
  if (!hidden || (result && sameContent(path, file, result))) return []
  const message =
    hidden.how === 'filter'
      ? `${hidden.by.name} hides the version from ${pack.name}.`
      : `The animation or settings from ${pack.name} belong to a picture that is not used.`
  return [{ pack: pack.key, to: hidden.by.key, message }]
}
