import path from 'node:path'
import { InvalidArgumentError, type Command } from 'commander'
import { textureNames } from '#shared/workshop/assets.ts'
import { buildProject } from '#shared/workshop/build/build-project.ts'
import { newProject } from '#shared/workshop/create.ts'
import { countsOf } from '#shared/workshop/database/counts.ts'
import { importDatabase, importExternalItems } from '#shared/workshop/database/import.ts'
import type { NeededLibrary } from '#shared/workshop/libraries.ts'
import { withEntryName, type ProjectProblem } from '#shared/workshop/problems.ts'
import { count } from '#shared/words.ts'
import { namespaceObstacle } from '#shared/workshop/rename.ts'
import { readAssetFolder, readUserFile } from '../build-inputs.ts'
import { print, problemLines, type OutputOptions } from '../output.ts'
import { targetOf, withTargetOptions, type TargetOptions } from '../target-options.ts'
import { clearStale, OUT_OPTION, writePacks, writtenLines } from '../write-packs.ts'

interface BuildOptions extends OutputOptions, TargetOptions {
  readonly namespace: string
  readonly textures?: string
  readonly external?: string
  readonly out: string
}

export function define(command: Command): void {
  withTargetOptions(command)
    .description('build a data pack and a resource pack from an item database')
    .argument('<database>', 'a database_debug.json or definitions_debug.json')
    .requiredOption('--namespace <name>', "the first part of the pack's ids, such as gems", parseNamespace)
    .option('--textures <folder>', 'the .png, .png.mcmeta and .ogg files, in any subfolders')
    .option('--external <file>', "an external_database.json, for recipes that make other packs' items")
    .requiredOption(...OUT_OPTION)
    .action(build)
}

function parseNamespace(text: string): string {
  const obstacle = namespaceObstacle(newProject(''), text)
  if (obstacle) throw new InvalidArgumentError(obstacle)
  return text
}

function build(database: string, options: BuildOptions): void {
  const { game, vanilla } = targetOf(options)
  const folder = readAssetFolder(options.textures)
  const { namespace, external } = options
  const textures = textureNames(folder.assets.keys())
  const imported = importDatabase(readUserFile(database), { fileName: database, namespace, textures })
  const project = external
    ? importExternalItems(imported.project, readUserFile(external), external)
    : imported.project

  const built = buildProject(project, folder.assets, game, vanilla?.files)
  const found = [
    ...imported.problems,
    ...built.problems.filter((problem) => !isRepeat(problem, imported.problems)),
  ]
  const problems = [...folder.problems, ...found.map(withEntryName)]
  const errors = problems.filter(({ severity }) => severity === 'error').length
  const written = errors > 0 ? [] : writePacks(options.out, built)
  if (errors === 0) problems.push(...clearStale(options.out, written))
  const counts = countsOf(project)

  print(options, { game: game.id, namespace, counts, libraries: built.libraries, problems, written }, [
    ...problemLines(problems),
    `${path.basename(database)}: ${Object.entries(counts)
      .map(([name, amount]) => count(amount, name.slice(0, -1)))
      .join(', ')}`,
    ...built.libraries.map(libraryLine),
    ...writtenLines(written),
  ])
  if (errors === 0) return
  console.error(`Nothing was written, because ${database} has ${count(errors, 'error')}.`)
  process.exitCode = 1
}

/** The import has said it better, in the file's own terms. */
function isRepeat({ entry, field, code }: ProjectProblem, earlier: readonly ProjectProblem[]): boolean {
  return earlier.some(
    (other) =>
      other.entry?.section === entry?.section &&
      other.entry?.id === entry?.id &&
      (code === 'recipe-not-built' ||
        (other.field === field && (other.code === code || other.severity === 'error'))),
  )
}

function libraryLine({ name, kind, neededFor, note }: NeededLibrary): string {
  return `The world needs the ${kind} ${name} for ${neededFor}.${note ? ` ${note}` : ''}`
}
