import { count, someOf } from '#shared/words.ts'
import type { Overlap, Plan } from '../plan-types.ts'
import { fileFindings } from './file-findings.ts'
import { gravestFirst } from './finding.ts'
import { wordsFor } from './names.ts'
import { categoryOf } from './outcome.ts'

/** A few sentences on what merging did to the files that packs share. Empty when they share none. */
export function summarisePlan(plan: Plan): string[] {
  const overlaps = [...plan.overlaps.values()]
  const names = (some: readonly Overlap[]): string =>
    someOf(some.map(({ path }) => wordsFor(path).name).sort())
  const kept = overlaps.filter((overlap) => categoryOf(overlap) === 'combined')
  const combined = kept.filter(({ outcome }) => outcome === 'combined')
  const stacked = kept.length - combined.length
  const same = overlaps.filter((overlap) => categoryOf(overlap) === 'harmless').length
  const chosen = overlaps.filter(({ choice }) => choice).length
  const open = gravestFirst(fileFindings(plan)).filter(({ needsAttention }) => needsAttention)
  return [
    combined.length > 0 && `Every pack’s changes are kept in ${names(combined)}.`,
    stacked > 0 &&
      `${count(stacked, 'list')} that several packs add to ${stacked === 1 ? 'is' : 'are'} joined.`,
    same > 0 && `${count(same, 'shared file is', 'shared files are')} the same in each pack.`,
    chosen > 0 && `Your choice is used for ${count(chosen, 'file')}.`,
    open.length > 0 && `Worth a look: ${someOf(open.map(({ title }) => title))}.`,
  ].filter((sentence) => sentence !== false)
}
