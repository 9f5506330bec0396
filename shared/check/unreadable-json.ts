import { PACK_KINDS, type GameVersion } from '#shared/game/versions.ts'
import { isStrictJson } from '#shared/json/is-strict.ts'
import { parseJson } from '#shared/json/parse.ts'
import { LIMITS } from '#shared/limits.ts'
import { outputFiles } from '#shared/merge/plan.ts'
import type { Plan } from '#shared/merge/plan-types.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'
import { knownStrictJson } from '#shared/pack/scan-json.ts'
import type { Problem } from '#shared/problem.ts'
import { TELL_AUTHOR } from './fault.ts'
import { gameFileAt, isOfVitalKind, isReadBy, withoutOverlay } from './file-kinds.ts'
import { syntaxError } from './scan/json-syntax.ts'

/** A warning for each file that is written although the game cannot parse it. For commands that run no full check. */
export function unreadableJson(files: PackFiles, game: GameVersion): (Problem & { path: string })[] {
  const unproven = files
    .entries()
    .filter(([path, file]) => path.endsWith('.json') && !knownStrictJson.has(file))
  return [...unproven].flatMap(([path, content]) => {
    if (content.size > LIMITS.documentBytes) return []
    const text = readText(content)
    const file = isStrictJson(text) ? undefined : gameFileAt(withoutOverlay(path))
    const error = file && isReadBy(file, game) && syntaxError(parseJson(text), file, game)
    if (!error) return []
    const effect = isOfVitalKind(file, game)
      ? 'It stops the world from opening.'
      : 'The game will do without it.'
    const message = `Minecraft ${game.id} cannot read this file: ${error.detail}. ${effect}`
    return { code: 'json-invalid', severity: 'warning', message, remedy: TELL_AUTHOR, path, line: error.line }
  })
}

/** The same for a merged pack, naming the pack that each file came from. Files that the plan has reported are left out. */
export function unreadableInPlan(plan: Plan): Problem[] {
  const files = outputFiles(plan)
  return PACK_KINDS.flatMap((kind) =>
    unreadableJson(files[kind], plan.game)
      .map((problem) => ({ ...problem, pack: plan.outputs[kind].get(problem.path)?.from.at(-1) }))
      .filter(({ pack, path }) => !plan.problems.some((known) => known.pack === pack && known.path === path)),
  )
}
