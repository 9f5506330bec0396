import { PLAIN } from '#shared/merge/three-way/roles.ts'
import type { Problem } from '#shared/problem.ts'
import { BrokenRule, type Fault } from './block.ts'
import type { Contender } from './combine-types.ts'
import { faultProblem, fileLabel, TELL_THE_AUTHOR } from './problems.ts'
import { hasRules, hasWeldBlock, readContent, sourceValue, type Content } from './version.ts'

/** What there is to say about a file that only one pack has, and that is therefore copied as it is. */
export function checkLoneFile(path: string, pack: Contender): Problem[] {
  const content = hasWeldBlock(pack.file) ? readContent(pack.file) : undefined
  if (!content || 'reason' in content) return []
  const faults = [...content.block.faults, ...missingSources(content)]
  const problems = faults.map((fault) => faultProblem(path, pack, fault, 'note'))
  const place = { pack: pack.key, path }
  const alone = `No other pack changes ${fileLabel(path)}, so ${pack.name}’s copy is used as it is, as the game would`

  if (hasRules(content) && Object.keys(content.body).length === 0) {
    const message = `${alone}. That copy holds merge rules and nothing else, so the game reads it as empty.`
    problems.push({
      code: 'weld-rules-only',
      severity: 'warning',
      message,
      remedy: TELL_THE_AUTHOR,
      ...place,
    })
  } else if (content.block.rules.some(({ conditions }) => conditions.length > 0)) {
    const message = `${alone}. Its merge rules depend on which other packs are present, and those conditions are not checked.`
    const remedy = 'Nothing needs doing, unless you see content that was meant for a pack you do not have.'
    problems.push({ code: 'weld-conditions-unchecked', severity: 'note', message, remedy, ...place })
  }
  return problems
}

function missingSources({ block, body }: Content): Fault[] {
  return block.rules.flatMap((rule) => {
    try {
      sourceValue(rule, body, PLAIN)
      return []
    } catch (error) {
      if (!(error instanceof BrokenRule)) throw error
      return [{ code: error.code, rule: rule.number, reason: error.message, fatal: true }]
    }
  })
}
