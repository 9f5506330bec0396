import { isLegalId, splitId, withNamespace } from '#shared/game/ids.ts'
import { dataPath } from '#shared/game/resource-path.ts'
import { appliesTo, isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { humanise } from '#shared/words.ts'
import { ASK_FOR_UPDATE, TELL_AUTHOR, type Fault, type Place } from '../fault.ts'
import { gameFileAt, isReadBy, kindOf, type GameFile } from '../file-kinds.ts'
import { modReading } from '../libraries.ts'
import { isNameKind, NAME_KINDS, spanOfName, type NameKind } from '../names.ts'
import type { CheckTarget } from '../target.ts'
import { dormantFiles } from './dormant.ts'
import { LooksCollector, type Looks } from './looks.ts'
import { newerContent, placementFaults } from './placement.ts'
import { scanFile, type FileScan } from './scan-file.ts'
import type { Use } from './use.ts'

/** Something that a pack names and neither it nor the game has. Another pack or a mod may. */
export interface Reference extends Place {
  /** With its namespace. */
  readonly id: string
  /** The folder that would hold it, such as `function` or `tags/item`. Absent for what only a mod can add. */
  readonly type?: string
  /** The game refuses the whole file while it is missing. */
  readonly refused: boolean
  /** The pack is written to do without it. */
  readonly optional: boolean
}

export interface ContentScan {
  readonly faults: readonly Fault[]
  readonly references: readonly Reference[]
  readonly looks: Looks
}

/** Reads flattened content. `wanted` narrows the files that are read; all of them count as present. */
export function scanContent(
  files: PackFiles,
  target: CheckTarget,
  wanted: (path: string) => boolean = () => true,
): ContentScan {
  const { game } = target
  const paths = [...files.keys()].filter(wanted)
  const looks = new LooksCollector(ownNamespaces(files))
  const passedOver: Fault[] = []
  const read = new Map<string, Resolved>()
  for (const path of paths) {
    const [file, content] = [gameFileAt(path), files.get(path)]
    if (!file || !content) continue
    if (isReadBy(file, game)) {
      const scan = scanFile(file, content, game)
      if (file.root === 'data') looks.read(scan.text)
      read.set(path, resolveUses(file, scan, files, target))
    } else passedOver.push(...placementFaults(file, files, game))
  }
  const dormant = dormantFiles(new Map(read.entries().map(([path, { named }]) => [path, named])))
  const references = [...read.values()]
    .flatMap((file) => file.references)
    .map((reference) => (dormant.has(reference.path) ? { ...reference, optional: true } : reference))
  return {
    faults: [...passedOver, ...[...read.values()].flatMap((file) => file.faults)],
    references: [...references, ...modReferences(paths, read.size > 0)],
    looks: looks.result(),
  }
}

interface Resolved {
  readonly faults: Fault[]
  readonly references: Reference[]
  /** The paths of the pack's own files that this one names. */
  readonly named: string[]
}

function resolveUses(file: GameFile, scan: FileScan, files: PackFiles, target: CheckTarget): Resolved {
  const { game } = target
  const resolved: Resolved = { faults: [...scan.faults], references: [], named: [] }
  for (const use of scan.uses) {
    const placeOf = (): Place => ({
      path: file.path,
      line: use.line ?? lineOf(scan.text, use.id),
      detail: use.id,
    })
    const path = pathOf(use, game)
    if (hasIllegalId(use)) resolved.faults.push({ ...ILLEGAL_ID, ...placeOf() })
    else if (path && files.has(path)) resolved.named.push(path)
    else if (needsLookUp(use, path, target)) resolved.references.push(referenceTo(use, file, placeOf(), game))
    else if (!path && isNameKind(use.kind))
      resolved.faults.push(...nameFaults(use.kind, use.id, game, placeOf))
  }
  return resolved
}

const ILLEGAL_ID: Omit<Fault, 'path'> = {
  code: 'illegal-id',
  severity: 'error',
  message:
    'Some files name things with capitals, spaces or special characters, so Minecraft drops those files.',
  remedy: TELL_AUTHOR,
  refused: true,
}

/** The words of a command are no ids, and are judged with the command. */
function hasIllegalId({ kind, id }: Use): boolean {
  return kind !== 'command' && kind !== 'execute_test' && !isLegalId(id.replace(/^#?:?/, ''))
}

/** Many resource packs carry extras for a mod and look fine without it. */
function modReferences(paths: readonly string[], hasOtherContent: boolean): Reference[] {
  return paths.flatMap((path) => {
    const mod = modReading(path)
    return mod
      ? { path, id: `${mod}:`, refused: false, optional: hasOtherContent && path.startsWith('assets/') }
      : []
  })
}

/** Namespaces in which a pack has more than tags, which is how packs hook into one another. */
function ownNamespaces(files: PackFiles): Set<string> {
  const namespaces = files.keys().flatMap((path) => /^data\/([^/]+)\/(?!tags\/)/.exec(path)?.slice(1) ?? [])
  return new Set(namespaces.filter((namespace) => namespace !== 'minecraft'))
}

function typeOf({ kind, id }: Use, game: GameVersion): string | undefined {
  if (id.startsWith('#')) return `tags/${kind}`
  const fileKind = kindOf({ root: 'data', type: kind })
  return fileKind && appliesTo(fileKind, game) ? kind : undefined
}

function pathOf(use: Use, game: GameVersion): string | undefined {
  const type = typeOf(use, game)
  return type && dataPath(type, use.id.replace(/^#/, ''), game)
}

function needsLookUp(use: Use, path: string | undefined, { game, vanilla }: CheckTarget): boolean {
  const isForeign = splitId(use.id.replace(/^#/, '')).namespace !== 'minecraft'
  if (!path) return isForeign && isNameKind(use.kind) && use.kind !== 'command'
  if (isForeign) return true
  if (use.kind === 'function') return true // The game has none of its own.
  // Before 1.19.3 world generation is in the game's code and not among its files, as the empty loot table still is.
  const isInCode = isAtLeast(game, '1.19.3')
    ? path.endsWith('/empty.json')
    : /\/(worldgen|dimension_type)\/|\/empty\.json$/.test(path)
  return vanilla !== undefined && !isInCode && !vanilla.files.has(path)
}

function referenceTo(use: Use, file: GameFile, place: Place, game: GameVersion): Reference {
  // Before 1.21.2 a tag that does not exist counts as an empty one.
  const isForgiven =
    use.late === true ||
    (use.id.startsWith('#') && !file.type.startsWith('tags/') && !isAtLeast(game, '1.21.2'))
  return {
    ...place,
    id: withNamespace(use.id),
    type: typeOf(use, game),
    refused: !isForgiven,
    optional: use.guarded === true,
  }
}

function nameFaults(kind: NameKind, id: string, game: GameVersion, placeOf: () => Place): Fault[] {
  const { name } = splitId(id)
  const { since, until } = spanOfName(kind, name)
  if (appliesTo({ since, until }, game)) return []
  const subject = NAME_KINDS[kind] ? `the ${NAME_KINDS[kind]} “${name}”` : humanise(name)
  const cause =
    since && !isAtLeast(game, since)
      ? newerContent(since)
      : {
          code: 'removed-content',
          severity: 'error' as const,
          message: `It uses things that Minecraft ${game.id} no longer has`,
          remedy: ASK_FOR_UPDATE,
        }
  return [{ ...cause, ...placeOf(), subject, refused: true }]
}

/** The line on which a text first stands in quotes. */
function lineOf(text: string, id: string): number | undefined {
  const at = text.indexOf(`"${id}"`)
  return at < 0 ? undefined : text.slice(0, at).split(/\r\n?|\n/).length
}
