import { texturePath } from '#shared/workshop/assets.ts'
import { freeId } from '#shared/workshop/ids.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import type { Drop } from '#shared/workshop/model/placed.ts'
import { SECTIONS, type EntryRef, type Project } from '#shared/workshop/model/project.ts'
import type { Work } from '#shared/workshop/saving/parts.ts'
import { variantsOf } from '../items/LookForm.tsx'
import { withEntry, type Entry } from '../session/open-project.ts'
import { withAssets } from '../session/upload.ts'
import { entryKey } from './cards.ts'

export function withoutEntries(project: Project, entries: readonly EntryRef[]): Project {
  const gone = new Set(entries.map(entryKey))
  const kept = SECTIONS.map(
    (section) =>
      [section, project[section].filter(({ id }) => !gone.has(entryKey({ section, id })))] as const,
  )
  return { ...project, ...Object.fromEntries(kept) }
}

export function duplicated(work: Work, { section, id: original }: EntryRef): { work: Work; entry: EntryRef } {
  const entries: readonly Entry[] = work.project[section]
  const entry = {
    section,
    id: freeId(
      original,
      entries.map(({ id }) => id),
    ),
  }
  const item = section === 'items' ? work.project.items.find(({ id }) => id === original) : undefined
  if (item) return { entry, work: withItemCopy(work, item, entry.id) }
  const copies = entries
    .filter(({ id }) => id === original)
    .map((each) => ({ ...each, id: entry.id, origin: undefined }))
  return { entry, work: { ...work, project: { ...work.project, [section]: [...entries, ...copies] } } }
}

/** The copy gets pictures of its own, so that painting it leaves the original alone. */
function withItemCopy(work: Work, { origin, ...item }: Item, id: string): Work {
  const texture = freeId(
    id,
    work.project.items.map((each) => each.texture),
  )
  const stages =
    item.crop?.stages.map((stage, index) => ({ ...stage, texture: `${texture}_stage_${index}` })) ?? []
  const renames = [
    ...['', ...variantsOf(item).map((variant) => `_${variant}`)].map((ending) => [
      item.texture + ending,
      texture + ending,
    ]),
    ...stages.map((stage, index) => [item.crop?.stages[index]?.texture, stage.texture]),
  ]
  const pictures = renames.flatMap(([from = '', to = '']) =>
    ['', '.mcmeta'].flatMap((ending) => {
      const hash = work.assets[texturePath(from) + ending]
      return hash ? [[texturePath(to) + ending, hash] as const] : []
    }),
  )
  const ownSeeds = (drops: Drop[]): Drop[] =>
    drops.map((drop) => (drop.item === item.id ? { ...drop, item: id } : drop))
  const crop = item.crop && {
    ...item.crop,
    stages,
    ripeDrops: ownSeeds(item.crop.ripeDrops),
    unripeDrops: ownSeeds(item.crop.unripeDrops),
  }
  const copy = { ...item, id, texture, crop, name: { ...item.name, text: `${item.name.text} (copy)` } }
  return withAssets(
    { ...work, project: withEntry(work.project, 'items', copy) },
    Object.fromEntries(pictures),
  )
}
