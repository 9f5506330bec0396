import { isEntryId, isOwnItem, isTag } from '../ids.ts'
import { SECTIONS, type Project, type Section } from '../model/project.ts'
import { ingredientsOf, type Recipe } from '../model/recipe.ts'
import { reportInto, type ProjectProblem, type Report } from '../problems.ts'
import { itemReferences } from '../references.ts'
import { namespaceObstacle } from '../rename.ts'
import { usableSky } from '../sky/verify.ts'
import { verifyContainer } from './containers.ts'
import { verifyExternalItem, verifyItem } from './items.ts'
import { verifyPatch } from './patches.ts'
import { recipeSignature, verifyRecipe } from './recipes.ts'
import { checkId } from './values.ts'
import { verifyWeaponPatch } from './weapons.ts'

/**
 * Everything wrong with a project that holds for any game version, quick enough to run on each keystroke.
 * `buildProject` reports these too, and adds missing textures and what its version lacks.
 */
export function verifyProject(project: Project): ProjectProblem[] {
  const problems: ProjectProblem[] = []
  const obstacle = namespaceObstacle(project, project.namespace)
  if (obstacle)
    reportInto(problems).error(
      'namespace',
      'bad-namespace',
      `“${project.namespace}” cannot be the namespace.`,
      obstacle,
    )

  const each = <S extends Section>(
    section: S,
    verify: (report: Report, entry: Project[S][number], project: Project) => void,
  ): void => {
    for (const entry of project[section])
      verify(reportInto(problems, { section, id: entry.id }), entry, project)
  }
  for (const section of SECTIONS) each(section, idChecker(section))
  each('items', verifyItem)
  each('recipes', verifyRecipe)
  each('recipes', rivalChecker())
  each('containers', verifyContainer)
  each('weaponPatches', verifyWeaponPatch)
  each('patches', verifyPatch)
  each('externalItems', verifyExternalItem)
  verifyReferences(problems, project)
  if (project.sky) usableSky(project.sky, problems)
  return problems
}

function idChecker(section: Section): (report: Report, entry: { id: string }) => void {
  const seen = new Set<string>()
  return (report, { id }) => {
    const parts = id.split(':')
    if (parts.length !== (section === 'externalItems' ? 2 : 1) || !parts.every(isEntryId))
      report.error(
        'id',
        'bad-id',
        `“${id}” cannot be an id in the game.`,
        'Use small letters, digits and _ only.',
      )
    if (seen.has(id))
      report.error('id', 'duplicate-id', `Two entries have the id “${id}”.`, 'Rename one of them.')
    seen.add(id)
  }
}

function rivalChecker(): (report: Report, recipe: Recipe) => void {
  const firsts = new Map<string, Recipe>()
  return (report, recipe) => {
    if (recipe.kind === 'other' || ingredientsOf(recipe).length === 0) return
    const signature = recipeSignature(recipe)
    const first = firsts.get(signature) ?? recipe
    firsts.set(signature, first)
    if (first.result === recipe.result) return
    const message = `The recipe “${first.id}” takes the same ingredients, so only one of the two will work.`
    report.warning('', 'rival-recipes', message, 'Change the ingredients of one.')
  }
}

function verifyReferences(problems: ProjectProblem[], project: Project): void {
  const own = new Set(project.items.map(({ id }) => id))
  for (const { entry, field, ref, active } of itemReferences(project)) {
    if (!active) continue
    const report = reportInto(problems, entry)
    if (isOwnItem(ref)) {
      const remedy = `Choose another item. If you mean the game’s, write minecraft:${ref}.`
      if (!own.has(ref)) report.error(field, 'item-missing', `The project has no item “${ref}”.`, remedy)
    } else if (isTag(ref) && !/^(grid\.|input$)/.test(field)) {
      report.error(
        field,
        'tag-not-allowed',
        `“${ref}” is a group of items, and one is needed here.`,
        'Choose one.',
      )
    } else if (ref === 'minecraft:air') {
      report.error(field, 'bad-id', 'Air is not an item.', 'Choose an item, or leave this empty.')
    } else if (ref.startsWith(`${project.namespace}:`)) {
      const remedy = `Write it as ${ref.slice(project.namespace.length + 1)}.`
      report.error(field, 'item-missing', `The game has no item “${ref}”.`, remedy)
    } else checkId(report, field, ref, 'an item', { tags: true })
  }
}
