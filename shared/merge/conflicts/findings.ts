import { remembered } from '#shared/caching.ts'
import { parseResourcePath } from '#shared/game/resource-path.ts'
import type { Plan } from '../plan-types.ts'
import { contentFindings } from './content-findings.ts'
import { fileFindings } from './file-findings.ts'
import { gravestFirst, type Finding } from './finding.ts'

/** Everything that the packs of a plan do to each other, the gravest first. */
export const findConflicts = remembered((plan: Plan): readonly Finding[] => {
  const ofContent = contentFindings(plan)
  // A recipe that the user left out to end a clash is told of in that clash's row.
  const explained = new Set(ofContent.flatMap(({ cause, paths }) => (cause === 'recipe' ? paths : [])))
  const ofFiles = fileFindings(plan).flatMap((finding) => {
    if (finding.cause !== 'file' || !finding.paths.every((path) => isLeftOutRecipe(plan, path)))
      return finding
    if (finding.paths.every((path) => explained.has(path))) return []
    const remedy = 'The recipe that it clashed with is gone. Reset your choice to get this one back.'
    return { ...finding, remedy, needsAttention: true }
  })
  return gravestFirst([...ofFiles, ...ofContent])
})

function isLeftOutRecipe({ overlaps }: Plan, path: string): boolean {
  const { choice, copies } = overlaps.get(path) ?? {}
  return choice?.use === 'vanilla' && copies?.length === 1 && parseResourcePath(path)?.type === 'recipe'
}
