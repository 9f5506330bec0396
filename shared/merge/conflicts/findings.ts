import type { Plan } from '../plan-types.ts'
import { remembered } from '../remember.ts'
import { contentFindings } from './content-findings.ts'
import { fileFindings } from './file-findings.ts'
import { gravestFirst, type Finding } from './finding.ts'

/** Everything that the packs of a plan do to each other, the gravest first. */
export const findConflicts = remembered((plan: Plan): readonly Finding[] => {
  const ofContent = contentFindings(plan)
  // A recipe that the user left out to end a clash is told of in that clash's row.
  const explained = new Set(ofContent.flatMap(({ cause, paths }) => (cause === 'recipe' ? paths : [])))
  const isExplained = (path: string): boolean =>
    explained.has(path) && plan.overlaps.get(path)?.copies.length === 1
  const ofFiles = fileFindings(plan).filter(
    ({ cause, paths }) => cause !== 'file' || !paths.every(isExplained),
  )
  return gravestFirst([...ofFiles, ...ofContent])
})
