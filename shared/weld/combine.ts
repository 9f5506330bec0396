import { readText, type PackFile } from '#shared/pack/files.ts'
import type { Problem } from '#shared/problem.ts'
import type { Combination, CombineInput, Contender } from './combine-types.ts'

/** Decides one JSON file that several packs have. */
export function combineFile({ contenders }: CombineInput): Combination {
  const winner = contenders.at(-1)?.key ?? ''
  return { outcome: 'whole', winner, why: 'highest', from: [winner], steps: [], lost: [], problems: [] }
}

export function hasWeldBlock(file: PackFile): boolean {
  return readText(file).includes('__smithed__')
}

/** What there is to say about a file that only one pack has, and that is therefore copied as it is. */
export function checkLoneFile(_path: string, _contender: Contender): Problem[] {
  return []
}
