import { splitId, withNamespace } from '#shared/game/ids.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { PLAIN_BASE, PLAIN_BLOCK } from '../create.ts'
import { parseBase } from '../game/blocks.ts'
import { whyLacking, type IdKind } from '../game/ids.ts'
import { isPlaced } from '../game/items.ts'
import { isOwnItem, nameFromId } from '../ids.ts'
import type { Item } from '../model/item.ts'
import type { Drop } from '../model/placed.ts'
import { SECTIONS, type EntryRef, type Project } from '../model/project.ts'
import { isCooking } from '../model/recipe.ts'
import { reportInto, type ProjectProblem, type Report } from '../problems.ts'
import { itemReferences, type ItemReference } from '../references.ts'
import { verifyProject } from '../verify/project.ts'

// Cuts a project down to what can be built, and says what was cut. The steps then need no checks of their own.

export const LACKS_FEATURE = 'version-lacks-feature'
export const NEWER_OR_OTHER =
  'Choose something that this version has, or use the project in a world that has it.'

const keyOf = ({ section, id }: EntryRef): string => `${section} ${id}`

function without(project: Project, entries: readonly EntryRef[]): Project {
  const gone = new Set(entries.map(keyOf))
  const kept = SECTIONS.map((section) => [
    section,
    project[section].filter(({ id }) => !gone.has(keyOf({ section, id }))),
  ])
  return { ...project, ...(Object.fromEntries(kept) as Partial<Project>) }
}

/** Leaves out each entry that has one of these errors, and then each that needed one of those. */
export function withoutFaults(
  project: Project,
  found: readonly ProjectProblem[],
  problems: ProjectProblem[],
): Project {
  const faulty = (list: readonly ProjectProblem[]): EntryRef[] =>
    list.flatMap(({ severity, entry }) => (severity === 'error' && entry ? [entry] : []))
  if (faulty(found).length === 0) return project
  const rest = without(project, faulty(found))
  const next = verifyProject(rest)
  for (const entry of new Map(faulty(next).map((entry) => [keyOf(entry), entry])).values()) {
    const message = 'It is left out of the pack, because it needs an entry that has an error.'
    reportInto(problems, entry).warning('', 'needs-faulty-entry', message, 'Mend that entry’s error.')
  }
  return withoutFaults(rest, next, problems)
}

export interface Target {
  readonly game: GameVersion
  readonly jar?: PackFiles
}

export function fitProject(project: Project, target: Target, problems: ProjectProblem[]): Project {
  const unusable = itemReferences(project).filter(
    (reference) =>
      reference.active && !isUsable(reference, project, target, reportInto(problems, reference.entry)),
  )
  const lostDrops = new Set(unusable.map(({ entry, field }) => `${keyOf(entry)} ${field}`))
  const items = project.items.map((item) => {
    const entry = { section: 'items', id: item.id } as const
    const kept = (list: string, drops: Drop[]): Drop[] =>
      drops.filter((_, index) => !lostDrops.has(`${keyOf(entry)} ${list}.${index}.item`))
    return fitItem(item, kept, target, reportInto(problems, entry))
  })
  const recipes = project.recipes.filter(({ kind }) => kind !== 'other')
  return without(
    { ...project, items, recipes },
    unusable.map(({ entry }) => entry).filter(({ section }) => section === 'recipes'),
  )
}

/** A container's filters and pictures only name items, which does no harm when they do not exist. */
function isUsable(
  { entry, field, ref }: ItemReference,
  project: Project,
  { game, jar }: Target,
  report: Report,
): boolean {
  if (isOwnItem(ref) || entry.section === 'containers') return true
  const outcome = entry.section === 'recipes' ? 'the recipe is left out' : 'this drop is left out'
  const external = project.externalItems.find(({ id }) => id === ref)
  const cooked =
    field === 'input' && project.recipes.some(({ id, kind }) => id === entry.id && isCooking(kind))
  if (external && !cooked && /^(grid|input)/.test(field)) return true
  if (external?.base === '') {
    const message = `Packwright does not know what “${ref}” is made of, so ${outcome}.`
    report.warning(field, 'external-item-unknown', message, 'Fill in its base item under other packs’ items.')
    return false
  }
  const id = external?.base ?? ref
  const lacking = whyLacking('item', id, game, jar)
  if (lacking) report.warning(field, LACKS_FEATURE, `“${id}” ${lacking}, so ${outcome}.`, NEWER_OR_OTHER)
  else warnIfForeign(report, field, id)
  return !lacking
}

export function warnIfForeign(report: Report, field: string, id: string): void {
  if (splitId(id.replace(/^#/, '')).namespace === 'minecraft') return
  const message = `“${id}” comes from a mod or another pack. Without it this does not load, and from 26.3 nor does the world.`
  report.warning(
    field,
    'needs-other-pack',
    message,
    'Keep that pack or mod in every world that uses this project.',
  )
}

function fitItem(
  item: Item,
  kept: (list: string, drops: Drop[]) => Drop[],
  { game, jar }: Target,
  report: Report,
): Item {
  const orElse = (field: string, kind: IdKind, id: string, standIn: string): string => {
    const lacking = whyLacking(kind, id, game, jar)
    if (lacking)
      report.warning(
        field,
        LACKS_FEATURE,
        `“${id}” ${lacking}, so ${nameFromId(standIn)} stands in.`,
        NEWER_OR_OTHER,
      )
    else warnIfForeign(report, field, id)
    return lacking ? standIn : id
  }
  const { block, crop } = item
  const base = withNamespace(item.base)
  const real = parseBase(block?.base ?? '')?.id ?? PLAIN_BLOCK
  return {
    ...item,
    base: isPlaced(item) ? base : orElse('base', 'item', base, standInFor(base, game)),
    ...(block && {
      block: {
        ...block,
        base: orElse('block.base', 'block', real, PLAIN_BLOCK) === real ? block.base : PLAIN_BLOCK,
        drops: block.dropsSelf === 'always' ? [] : kept('block.drops', block.drops),
      },
    }),
    ...(crop && {
      crop: {
        ...crop,
        soil: orElse('crop.soil', 'block', crop.soil, 'minecraft:farmland'),
        unripeDrops: kept('crop.unripeDrops', crop.unripeDrops),
        ripeDrops: kept('crop.ripeDrops', crop.ripeDrops),
      },
    }),
  }
}

/** A spear is most like a sword, and copper gear most like iron. */
function standInFor(base: string, game: GameVersion): string {
  const sword = base.replace(/_spear$/, '_sword')
  const candidates = [sword, sword.replace(':copper_', ':iron_')].filter((id) => id !== base)
  const isGear = /_(sword|pickaxe|axe|shovel|hoe|helmet|chestplate|leggings|boots)$/.test(sword)
  return (isGear && candidates.find((id) => !whyLacking('item', id, game))) || PLAIN_BASE
}
