import { remembered } from '#shared/caching.ts'
import { isObject, sameJson, type JsonObject } from '#shared/json/value.ts'
import { jsonFile, readJson, type PackFile } from '#shared/pack/files.ts'
import type { Problem } from '#shared/problem.ts'
import type { LostEdit } from '#shared/weld/combine-types.ts'
import { count, someOf } from '#shared/words.ts'
import type { Copy, Decision } from '../plan-types.ts'
import type { Part, Stacker, StackContext } from './stacker.ts'

export const parsedOnce = remembered(readJson)

/** Joins the copies of a kind that the game stacks. As in the game, a broken copy loses only its own entries. */
export function stack(
  stacker: Stacker,
  copies: readonly Copy[],
  options: Pick<StackContext, 'keepAll' | 'vanilla'>,
): Decision {
  const problems: Problem[] = []
  const parts = copies.flatMap((copy) => partOf(copy, problems))
  const losses = new Map<string, { loser: Copy; winner: Copy; entries: Set<string> }>()
  const leftOut = new Map<Copy, Set<string>>()
  const value = stacker.join(parts, {
    ...options,
    lose({ copy: loser }, { copy: winner }, entry) {
      const pair = JSON.stringify([loser.pack.key, winner.pack.key])
      const loss = losses.get(pair) ?? { loser, winner, entries: new Set() }
      losses.set(pair, loss)
      loss.entries.add(entry)
    },
    leaveOut: ({ copy }, what) => leftOut.set(copy, (leftOut.get(copy) ?? new Set()).add(what)),
  })
  for (const [copy, things] of leftOut) problems.push(unusable(copy, `leaves out ${someOf([...things])}`))
  return {
    outcome: 'stacked',
    result: parts.length > 0 ? fileOf(value, parts) : copies.at(-1)?.file,
    from: parts.map(({ copy }) => copy.pack.key),
    lost: [...losses.values()].map(({ loser, winner, entries }) =>
      lossOf(stacker, loser, winner, [...entries]),
    ),
    problems,
  }
}

function partOf(copy: Copy, problems: Problem[]): Part[] {
  const parsed = parsedOnce(copy.file)
  if (parsed.ok && isObject(parsed.value)) {
    const { __smithed__: _rules, ...value } = parsed.value
    return [{ copy, value }]
  }
  const { reason, line } = parsed.ok ? { reason: 'it is not a JSON object', line: 1 } : parsed
  problems.push({
    ...unusable(copy, `leaves it out, as the game would (${reason})`),
    severity: 'error',
    line,
  })
  return []
}

/** A copy that already says it all keeps its bytes. */
function fileOf(value: JsonObject, parts: readonly Part[]): PackFile {
  const complete = parts.findLast(({ copy }) => {
    const parsed = parsedOnce(copy.file)
    return (
      parsed.ok && parsed.quirks.length === 0 && sameJson(parsed.value, value) && startsCleanly(copy.file)
    )
  })
  return complete?.copy.file ?? jsonFile(value)
}

/** A file in UTF-16, which the game cannot read, has a zero or a mark in its first two bytes. */
function startsCleanly(file: PackFile): boolean {
  const [first, second] = file.read()
  return first === '{'.charCodeAt(0) && second !== 0
}

function unusable({ pack, originalPath }: Copy, consequence: string): Problem {
  return {
    code: 'stacked-file-unusable',
    severity: 'warning',
    message: `A file that ${pack.name} shares with other packs cannot be joined as it is, so Packwright ${consequence}. The other packs’ parts are kept.`,
    remedy: `Look for a newer version of ${pack.name}, or tell its author.`,
    pack: pack.key,
    path: originalPath,
  }
}

function lossOf(stacker: Stacker, loser: Copy, winner: Copy, entries: readonly string[]): LostEdit {
  const amount = count(entries.length, stacker.entry, stacker.entry.replace(/y$/, 'ie') + 's')
  return {
    pack: loser.pack.key,
    to: winner.pack.key,
    message: `${winner.pack.name} replaces ${amount} from ${loser.pack.name}: ${someOf(entries)}.`,
  }
}
