import { splitId } from '#shared/game/ids.ts'
import { asArray, asObject, getKey, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { decodeText } from '#shared/pack/decode-text.ts'
import { readJson, type PackFile } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'
import { count, listOf } from '#shared/words.ts'
import { newProject } from '../create.ts'
import { freeId, idFromName, nameFromId } from '../ids.ts'
import type { Project } from '../model/project.ts'
import { toPlain } from '../model/values.ts'
import { reportInto, type ProjectProblem } from '../problems.ts'
import { renameNamespace } from '../rename.ts'
import { checkEntry } from './check-entry.ts'
import { componentsOfEntry, isNested, RECIPE_LISTS, unbuiltKeys } from './format.ts'
import { readIngredient } from './ingredients.ts'
import { readEntry } from './read-entry.ts'
import { readRecipe } from './read-recipe.ts'

export interface ImportOptions {
  /** For messages. */
  readonly fileName: string
  /** By default, the one that the entries' custom data shows. */
  readonly namespace?: string
  /** The names of the textures at hand, which say how many stages a crop has. */
  readonly textures?: readonly string[]
}

export interface ImportedDatabase {
  readonly project: Project
  /** What is wrong with the file. Nothing is dropped for it; `verifyProject` says what keeps an entry from building. */
  readonly problems: ProjectProblem[]
}

/** Reads an item database of any shape into a new project. Refuses only a file that is no database at all. */
export function importDatabase(file: PackFile, options: ImportOptions): ImportedDatabase {
  const root = readRoot(file, options.fileName)
  const namespace =
    namespaceIn(root) ?? options.namespace ?? newProject(options.fileName.split('.')[0] ?? '').namespace
  const project: Project = { ...newProject(nameFromId(options.namespace ?? namespace)), namespace }
  const problems: ProjectProblem[] = []
  const textures = new Set(options.textures)

  for (const [key, entry] of Object.entries(root)) {
    if (!isObject(entry)) {
      project.unreadEntries.push({ key, source: JSON.stringify(entry) })
      const message = `The entry “${key}” is not an object, so it is no item.`
      reportInto(problems).error('', 'database-bad-entry', message, 'Correct it or remove it in the file.')
      continue
    }
    checkEntry(reportInto(problems, { section: 'items', id: key }), key, entry, namespace)
    const origin = { namespace, key, source: JSON.stringify(withEmptyRecipeLists(entry)) }
    project.items.push({ ...readEntry(key, entry, namespace, textures), origin })
  }
  addRecipes(project, root, problems)
  noteUnbuiltKeys(root, problems)
  warnOfGuessedLetters(file, options.fileName, problems)
  const wanted = options.namespace ?? namespace
  return { project: wanted === namespace ? project : renameNamespace(project, wanted), problems }
}

function readRoot(file: PackFile, fileName: string): JsonObject {
  const parsed = readJson(file)
  const remedy = 'Choose the database_debug.json or definitions_debug.json from the pack’s project folder.'
  if (!parsed.ok)
    throw new Refusal(
      'database-unreadable',
      `${fileName} cannot be read at line ${parsed.line}: ${parsed.reason}.`,
      remedy,
    )
  const entries = Object.values(asObject(parsed.value) ?? {})
  const isEntry = (entry: Json): boolean =>
    isObject(entry) && ['id', 'base_item', 'item_name', 'custom_data', 'category'].some((key) => key in entry)
  if (!isObject(parsed.value) || !entries.some(isEntry))
    throw new Refusal('not-a-database', `${fileName} is not an item database: it holds no items.`, remedy)
  if (parsed.quirks.some(({ kind }) => kind === 'text-after-root'))
    throw new Refusal(
      'database-unreadable',
      `${fileName} goes on after the end of the database.`,
      'Remove that part, or join the two.',
    )
  return parsed.value
}

/** Bytes that are not Unicode could be in any of the old code pages. */
function warnOfGuessedLetters(file: PackFile, fileName: string, problems: ProjectProblem[]): void {
  if (decodeText(file.read()).encoding !== 'legacy') return
  const message = `${fileName} is not saved as UTF-8. Its letters beyond A to Z had to be guessed.`
  reportInto(problems).warning('', 'encoding-guessed', message, 'Check the names, or save the file as UTF-8.')
}

/** The file does not store it, but each entry is marked with `NAMESPACE.ID = true` in its custom data. */
function namespaceIn(root: JsonObject): string | undefined {
  const marks = Object.entries(root).flatMap(([key, entry]) => {
    const components = componentsOfEntry(asObject(entry) ?? {})
    const data = asObject(components.custom_data ?? components['minecraft:custom_data']) ?? {}
    return Object.keys(data).filter((group) => getKey(asObject(data[group]) ?? {}, key) === true)
  })
  const votes = [...Map.groupBy(marks, (namespace) => namespace)]
  return votes.sort(([, a], [, b]) => b.length - a.length)[0]?.[0]
}

/** Recipes remember their own text. The emptied lists keep their place among the keys. */
function withEmptyRecipeLists(entry: JsonObject): JsonObject {
  const lists = RECIPE_LISTS.filter((list) => Array.isArray(entry[list]))
  return { ...entry, ...Object.fromEntries(lists.map((list) => [list, []])) }
}

function addRecipes(project: Project, root: JsonObject, problems: ProjectProblem[]): void {
  const ids = new Set<string>()
  for (const [owner, entry] of Object.entries(root)) {
    for (const list of RECIPE_LISTS) {
      for (const value of asArray(asObject(entry)?.[list]) ?? []) {
        const result = readIngredient(asObject(value)?.result, project) ?? owner
        const id = freeId(idFromName(splitId(result).name, 'recipe'), ids)
        ids.add(id)
        const recipe = readRecipe(
          value,
          { id, owner, list },
          project,
          reportInto(problems, { section: 'recipes', id }),
        )
        const origin = {
          namespace: project.namespace,
          key: owner,
          owner,
          list,
          source: JSON.stringify(value),
        }
        project.recipes.push({ ...recipe, origin })
      }
    }
  }
}

function noteUnbuiltKeys(root: JsonObject, problems: ProjectProblem[]): void {
  const found = Object.values(root)
    .filter(isObject)
    .map(unbuiltKeys)
    .filter((keys) => keys.length > 0)
  if (found.length === 0) return
  const keys = listOf([...new Set(found.flat())].map((key) => `“${key}”`))
  const message = `${keys}, in ${count(found.length, 'entry', 'entries')}, will not show in the game.`
  reportInto(problems).note(
    '',
    'database-keys-not-built',
    message,
    'They are kept, and an export has them again.',
  )
}

/**
 * Fills in other packs' items from an external_database.json or external_definitions.json, so that recipes can
 * make and cook them.
 */
export function importExternalItems(project: Project, file: PackFile, fileName: string): Project {
  const known = new Map(project.externalItems.map((item) => [item.id, item]))
  for (const [id, entry] of Object.entries(readRoot(file, fileName))) {
    if (!isObject(entry) || !id.includes(':')) continue
    const { namespace, name } = splitId(id)
    const base = isNested(entry) ? entry.base_item : entry.id
    known.set(id, {
      name: nameFromId(id),
      customData: { [namespace]: { [name]: true } },
      ...known.get(id),
      id,
      base: typeof base === 'string' ? base : '',
      components: toPlain(componentsOfEntry(entry)),
    })
  }
  return { ...project, externalItems: [...known.values()] }
}
