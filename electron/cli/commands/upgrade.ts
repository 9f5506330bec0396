import type { Command } from 'commander'
import { openPacks } from '#backend/import/open-packs.ts'
import { unreadableJson } from '#shared/check/unreadable-json.ts'
import type { Finding, Upgrade } from '#shared/check/upgrade/result.ts'
import { upgradePack } from '#shared/check/upgrade/upgrade-pack.ts'
import { CONTENT_ROOT, PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { count, listOf } from '#shared/words.ts'
import { print, problemLines, type OutputOptions } from '../output.ts'
import { targetOf, withTargetOptions, type TargetOptions } from '../target-options.ts'
import { clearStale, OUT_OPTION, writePacks, writtenLines } from '../write-packs.ts'

interface Options extends TargetOptions, OutputOptions {
  readonly out: string
}

export function define(command: Command): void {
  withTargetOptions(command)
    .description('repair an old pack for a newer version; the original is not changed')
    .argument('<pack>', 'a zip or a folder')
    .requiredOption(...OUT_OPTION)
    .action(upgrade)
}

async function upgrade(path: string, options: Options): Promise<void> {
  const { game, vanilla } = targetOf(options)
  const opened = await openPacks([path])
  const pack = onlyPack(opened.packs, path)
  const upgradeHalf = (kind: PackKind): Upgrade => {
    const half = pack[kind]
    if (!half) return { files: new Map(), changes: [], leftovers: [] }
    return upgradePack(withoutOtherKind(half.files, kind), kind, game, vanilla?.files)
  }
  const halves = { data: upgradeHalf('data'), resource: upgradeHalf('resource') }
  const unreadable = PACK_KINDS.flatMap((kind) => unreadableJson(halves[kind].files, game))
  const written = writePacks(options.out, { data: halves.data.files, resource: halves.resource.files })
  const problems = [...opened.problems, ...unreadable, ...clearStale(options.out, written)]
  const changes = PACK_KINDS.flatMap((kind) => halves[kind].changes.map((change) => ({ kind, ...change })))
  const leftovers = PACK_KINDS.flatMap((kind) => halves[kind].leftovers.map((left) => ({ kind, ...left })))
  print(options, { game: game.id, written, changes, leftovers, problems }, [
    ...problemLines(problems),
    ...changeLines(changes),
    ...problemLines(leftovers.map(asProblem)),
    `${count(changes.length, 'change')} for Minecraft ${game.id}; ${leftovers.length} left unrepaired.`,
    ...writtenLines(written),
  ])
}

function onlyPack(packs: readonly Pack[], path: string): Pack {
  const [pack, another] = packs
  if (pack && !another) return pack
  const names = packs.map(({ name }) => name)
  const message = `${path} holds ${count(names.length, 'pack')}: ${listOf(names)}.`
  throw new Refusal('several-packs', message, 'Unpack it and upgrade one pack at a time.')
}

/** One archive may hold both kinds, and each output should have only its own. */
function withoutOtherKind(files: PackFiles, kind: PackKind): PackFiles {
  const other = CONTENT_ROOT[kind === 'data' ? 'resource' : 'data']
  const roots = ['', ...readMeta(files).overlays.map(({ directory }) => `${directory}/`)].map(
    (folder) => `${folder}${other}/`,
  )
  return new Map([...files].filter(([path]) => !roots.some((root) => path.startsWith(root))))
}

/** One line for each kind of change, since a pack can have thousands. `--json` has them all. */
function changeLines(changes: readonly Finding[]): string[] {
  return [...Map.groupBy(changes, ({ message }) => message)].flatMap(([message, same]) => {
    const [first = '', ...more] = new Set(same.map(({ path }) => path))
    return [
      `repaired: ${message}`,
      `  in ${first}${more.length > 0 ? ` and ${count(more.length, 'other file')}` : ''}`,
    ]
  })
}

function asProblem({ step, harm, message, path, line }: Finding): Problem {
  const stops = harm === 'stops-world' ? ' As it is, it stops the world from opening.' : ''
  return {
    code: step,
    severity: harm === 'none' ? 'note' : 'warning',
    message: `Not repaired. ${message}${stops}`,
    path,
    line,
  }
}
