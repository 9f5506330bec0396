import { asArray, formatJson, isObject, sameJson, type Json, type JsonObject } from '#shared/json/value.ts'
import { isOwnItem } from '../ids.ts'
import type { Item } from '../model/item.ts'
import type { Project } from '../model/project.ts'
import { ingredientsOf, type Recipe } from '../model/recipe.ts'
import { toPlain } from '../model/values.ts'
import { reportInto, type ProjectProblem, type Report } from '../problems.ts'
import { hasSkyContent } from '../sky/model.ts'
import { carryChanges } from './carry-changes.ts'
import { checkEntry } from './check-entry.ts'
import { isNested } from './format.ts'
import { readEntry } from './read-entry.ts'
import { sourceOf } from './source.ts'
import { NEWEST_STYLE, styleOf, writeEntry, type Style } from './write-entry.ts'
import { exportRecipe } from './write-recipe.ts'

export interface ExportedDatabase {
  readonly text: string
  /** What the project has that the format has no place for. */
  readonly problems: ProjectProblem[]
}

const NOT_EXPORTED = 'export-leaves-out'
const STILL_THERE = 'It stays in the project, and in packs built from it.'

/** The project as an item database. Whatever was imported and has not been edited comes out as it went in. */
export function exportDatabase(project: Project): ExportedDatabase {
  const problems: ProjectProblem[] = []
  const style = styleForNewEntries(project)
  const entries = new Map<string, JsonObject>()
  for (const item of project.items) {
    const entry = exportItem(item, project.namespace, style)
    entries.set(item.id, entry)
    const report = reportInto(problems, { section: 'items', id: item.id })
    noteLosses(report, item, entry, project.namespace)
    noteBrokenRules(report, item.id, entry, project.namespace)
  }
  for (const recipe of project.recipes)
    addRecipe(reportInto(problems, { section: 'recipes', id: recipe.id }), entries, recipe, project)
  for (const section of ['containers', 'weaponPatches', 'patches'] as const) {
    for (const { id } of project[section])
      reportInto(problems, { section, id }).warning(
        '',
        NOT_EXPORTED,
        'A database has no place for this.',
        STILL_THERE,
      )
  }
  if (hasSkyContent(project.sky))
    reportInto(problems).warning(
      'sky',
      NOT_EXPORTED,
      'A database has no place for sky, time and game rules.',
      STILL_THERE,
    )
  const unread = project.unreadEntries.map(({ key, source }): [string, Json] => [key, sourceOf(source)])
  return { text: formatJson(Object.fromEntries([...unread, ...entries])), problems }
}

/** An old tool must still be able to read a flat file to which items were added. */
function styleForNewEntries({ items }: Project): Style {
  const originals = items.map(({ origin }) => origin && sourceOf(origin.source)).filter(isObject)
  return originals[0] && !originals.some(isNested) ? styleOf(originals[0]) : NEWEST_STYLE
}

function exportItem(item: Item, namespace: string, styleIfNew: Style): JsonObject {
  const original = item.origin && sourceOf(item.origin.source)
  if (!item.origin || !isObject(original)) return toPlain(writeEntry(item, namespace, styleIfNew))
  const style = styleOf(original)
  const imported = readEntry(item.origin.key, original, item.origin.namespace, new Set())
  const before = writeEntry(imported, item.origin.namespace, style)
  return carryChanges(original, toPlain(before), toPlain(writeEntry(item, namespace, style)))
}

/** Reads the entry back, and names each setting that does not return. */
function noteLosses(report: Report, item: Item, entry: JsonObject, namespace: string): void {
  const back = readEntry(item.id, entry, namespace, new Set(item.crop?.stages.map(({ texture }) => texture)))
  for (const part of ['block', 'crop', 'song'] as const) {
    const returned: JsonObject = back[part] ?? {}
    for (const [key, value] of Object.entries(toPlain(item[part] ?? {}))) {
      if (sameJson(value, returned[key] ?? null)) continue
      report.warning(
        `${part}.${key}`,
        NOT_EXPORTED,
        `A database cannot hold all of the ${part}’s “${key}”.`,
        STILL_THERE,
      )
    }
  }
  if (item.weapon)
    report.note('weapon', NOT_EXPORTED, 'Its damage and speed are exported as plain numbers.', STILL_THERE)
}

/** The Workshop allows more than the format does, such as an ore on any block. */
function noteBrokenRules(report: Report, key: string, entry: JsonObject, namespace: string): void {
  const found: ProjectProblem[] = []
  checkEntry(reportInto(found), key, entry, namespace)
  for (const { field, message } of found.filter(({ severity }) => severity === 'error'))
    report.warning(
      field,
      'export-refused-elsewhere',
      `Other tools will refuse this entry. ${message}`,
      'Change it if you mean to use one.',
    )
}

function addRecipe(report: Report, entries: Map<string, JsonObject>, recipe: Recipe, project: Project): void {
  const candidates = [recipe.origin?.owner ?? '', recipe.result, ...ingredientsOf(recipe)]
  const owner = candidates.find((id) => isOwnItem(id) && entries.has(id)) ?? project.items[0]?.id ?? ''
  const entry = entries.get(owner)
  if (!entry)
    return report.warning(
      '',
      NOT_EXPORTED,
      'A database lists recipes under items, and there are none.',
      STILL_THERE,
    )
  const flatList = owner === recipe.result ? 'result_of_crafting' : 'used_for_crafting'
  const usual = isNested(entry) ? 'recipes' : flatList
  const list = recipe.origin?.owner === owner ? recipe.origin.list : usual
  entry[list] = [...(asArray(entry[list]) ?? []), exportRecipe(recipe, owner, project)]
}
