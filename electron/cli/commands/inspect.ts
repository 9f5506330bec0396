import type { Command } from 'commander'
import { openPacks } from '#backend/import/open-packs.ts'
import { packNeeds } from '#shared/check/pack-needs.ts'
import { plainText } from '#shared/game/text.ts'
import { PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import { contentsOf, type ContentGroup } from '#shared/pack/contents.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { describeGameVersions } from '#shared/pack/game-versions.ts'
import { summariseItems, type ItemSummary } from '#shared/pack/items/summary.ts'
import { kindsLabel } from '#shared/pack/kinds.ts'
import type { FormatRange } from '#shared/pack/mcmeta-formats.ts'
import { MCMETA_PATH, readMeta, type FilterEntry } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Problem } from '#shared/problem.ts'
import { count, formatSize } from '#shared/words.ts'
import { print, problemLines, type OutputOptions } from '../output.ts'

interface HalfFacts {
  readonly kind: PackKind
  readonly hash: string
  readonly formats?: FormatRange
  readonly gameVersions?: string
  readonly fileCount: number
  readonly unpackedBytes: number
  readonly overlays: readonly string[]
  readonly filters: readonly FilterEntry[]
  readonly features: readonly string[]
}

interface PackFacts extends ItemSummary {
  readonly name: string
  readonly id?: string
  readonly version?: string
  readonly description: string
  readonly halves: readonly HalfFacts[]
  readonly namespaces: readonly string[]
  readonly contents: readonly ContentGroup[]
  readonly needs: ReturnType<typeof packNeeds>
}

export function define(command: Command): void {
  command
    .description('show what a pack is, what it holds and what it needs')
    .argument('<pack>', 'a zip or a folder')
    .action(async (path: string, options: OutputOptions) => {
      const opened = await openPacks([path])
      const packs = opened.packs.map(factsOf)
      const problems = [...opened.problems, ...opened.packs.flatMap(brokenMetas)]
      print(options, { packs, problems }, [...packs.flatMap(linesOf), ...problemLines(problems)])
    })
}

function archivesOf(pack: Pack): PackFiles[] {
  return [...new Set(PACK_KINDS.flatMap((kind) => pack[kind]?.files ?? []))]
}

function factsOf(pack: Pack): PackFacts {
  const meta = readMeta(archivesOf(pack)[0] ?? new Map())
  const { groups, namespaces } = contentsOf(pack)
  return {
    name: pack.name,
    id: meta.id,
    version: pack.version,
    description: plainText(meta.description),
    halves: PACK_KINDS.flatMap((kind) => halfFacts(pack, kind) ?? []),
    namespaces,
    contents: groups,
    ...summariseItems(pack),
    needs: packNeeds(pack),
  }
}

function halfFacts(pack: Pack, kind: PackKind): HalfFacts | undefined {
  const half = pack[kind]
  if (!half) return undefined
  const { formats, overlays, filters, features } = readMeta(half.files)
  // One range cannot describe both kinds. In an archive with both, it is the data's.
  const isRangeOwn = kind === 'data' || half.files !== pack.data?.files
  return {
    kind,
    hash: half.hash,
    formats,
    gameVersions: isRangeOwn ? describeGameVersions(formats, kind) : undefined,
    fileCount: half.files.size,
    unpackedBytes: half.files.values().reduce((sum, { size }) => sum + size, 0),
    overlays: [...new Set(overlays.map(({ directory }) => directory))],
    filters,
    features,
  }
}

function brokenMetas(pack: Pack): Problem[] {
  return archivesOf(pack)
    .flatMap((files) => readMeta(files).broken ?? [])
    .map(({ reason, line }) => ({
      code: 'mcmeta-unreadable',
      severity: 'warning',
      message: `The pack’s description, versions and overlays are unknown, because ${MCMETA_PATH} cannot be read: ${reason}.`,
      remedy: 'Download the pack again, or tell its author.',
      pack: pack.key,
      path: MCMETA_PATH,
      line,
    }))
}

function linesOf(pack: PackFacts): string[] {
  const named = (items: ItemSummary['items']): string[] => items.map(({ name, id }) => `${name} (${id})`)
  return [
    [pack.name, pack.version, pack.id && `(id ${pack.id})`].filter(Boolean).join(' '),
    ...pack.description.split('\n').filter(Boolean),
    ...pack.halves.flatMap(halfLines),
    ...section(
      'Contents',
      pack.contents.map(({ label, count }) => `${label}: ${count}`),
    ),
    ...section('Namespaces', pack.namespaces.length > 0 ? [pack.namespaces.join(', ')] : []),
    ...section(`Items (${pack.items.length})`, named(pack.items)),
    ...section(`Blocks (${pack.blocks.length})`, named(pack.blocks)),
    ...section(`Crops (${pack.crops.length})`, named(pack.crops)),
    ...section(
      'Needs',
      pack.needs.map(({ message }) => message),
    ),
    '',
  ]
}

function halfLines({
  kind,
  gameVersions,
  fileCount,
  unpackedBytes,
  overlays,
  filters,
  features,
}: HalfFacts): string[] {
  return section(kindsLabel([kind]), [
    ...(gameVersions ? [`For Minecraft ${gameVersions}`] : []),
    `${count(fileCount, 'file')}, ${formatSize(unpackedBytes)} unpacked`,
    ...(overlays.length > 0 ? [`Overlays: ${overlays.join(', ')}`] : []),
    ...(filters.length > 0 ? [`Hides files of lower packs with ${count(filters.length, 'filter')}`] : []),
    ...(features.length > 0 ? [`Switches on ${features.join(', ')}`] : []),
  ])
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : []
}
