import fs from 'node:fs'
import { expect, test } from 'vitest'
import { parseJson } from '#shared/json/parse.ts'
import { formatJson } from '#shared/json/value.ts'
import { memoryFile, readText } from '#shared/pack/files.ts'
import { describeWithData } from '#testing/real-data.ts'
import { sharedPath } from '#testing/shared-data.ts'
import { projectSchema, type Project } from '../model/project.ts'
import { trimmedRows } from '../model/recipe.ts'
import { renameEntry } from '../rename.ts'
import { danglingReferences } from '../testing/dangling.ts'
import { built } from '../testing/projects.ts'
import { exportDatabase } from './export.ts'
import { importDatabase } from './import.ts'

const DATABASES = [
  ['simplenergy-2024-07.database_debug.json', 'simplenergy', [48, 18, 0, 109]],
  ['simplenergy-2025-01.database_debug.json', 'simplenergy', [49, 18, 0, 112]],
  ['simplenergy-2025-12.definitions_debug.json', 'simplenergy', [59, 26, 0, 163]],
  ['stardust-2026-06.definitions_debug.json', 'stardust', [175, 68, 8, 232]],
] as const

const fileOf = (name: string) => memoryFile(fs.readFileSync(sharedPath('data/databases', name)))
const load = (name: string) => importDatabase(fileOf(name), { fileName: name })
const reimport = (project: Project) =>
  importDatabase(memoryFile(exportDatabase(project).text), { fileName: '' }).project

describeWithData('real item databases', () => {
  test.each(DATABASES)('%s imports with its published counts and no errors', (name, namespace, counts) => {
    const { project, problems } = load(name)
    const { items, recipes } = project
    const placed = items.filter(({ block, crop }) => block ?? crop)
    expect([items.length, placed.length, items.filter(({ crop }) => crop).length, recipes.length]).toEqual(
      counts,
    )
    expect(project.namespace).toBe(namespace)
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([])
  })

  test.each(DATABASES)('%s comes back with every key in its place and every number as spelled', (name) => {
    const stored = projectSchema.parse(JSON.parse(JSON.stringify(load(name).project)))
    const original = parseJson(readText(fileOf(name)))
    expect(exportDatabase(stored)).toEqual({ text: original.ok && formatJson(original.value), problems: [] })
  })

  test.each(DATABASES)('%s means the same when written from the fields alone', (name) => {
    const bare = (project: Project): Project => ({
      ...project,
      items: project.items.map(({ origin, ...item }) => item),
      recipes: project.recipes.filter(({ kind }) => kind !== 'other').map(({ origin, ...recipe }) => recipe),
    })
    const meaning = ({ items, recipes }: Project) => ({
      items,
      recipes: recipes.map(({ id, grid, ...rest }) => JSON.stringify([rest, trimmedRows(grid)])).sort(),
    })
    const project = bare(load(name).project)
    expect(meaning(bare(reimport(project)))).toEqual(meaning(project))
  })

  test('a rename reaches recipes of a type that only the pack knows, and keeps their counts', () => {
    const { project } = load(DATABASES[3][0])
    const before = exportDatabase(project).text
    const renamed = renameEntry(project, { section: 'items', id: 'awakened_stardust_block' }, 'woken_block')
    const after = exportDatabase(renamed).text
    expect(after).not.toContain('"awakened_stardust_block"')
    const forged = (text: string) => JSON.parse(text).legendarium_helmet.recipes
    expect(JSON.stringify(forged(before))).toContain('"awakened_stardust_block"')
    expect(forged(after)).toEqual(forged(before.replaceAll('"awakened_stardust_block"', '"woken_block"')))
  })

  test.each(DATABASES.flatMap(([name]) => ['1.21.4', '1.21.11', '26.3'].map((version) => [name, version])))(
    '%s builds for %s with every item, and all that it refers to',
    (name, version) => {
      const { project } = load(name)
      const build = built(project, version)
      expect(build.problems.filter(({ severity }) => severity === 'error')).toEqual([])
      expect(project.items.filter(({ id }) => !build.has(`loot_table/i/${id}.json`))).toEqual([])
      expect(danglingReferences(build, project.namespace)).toEqual([])
    },
  )
})
