import { remembered } from '#shared/caching.ts'
import { dataFolder } from '#shared/game/resource-path.ts'
import { canonicalJson } from '#shared/json/value.ts'
import { tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import { findRegistrations } from '#shared/pack/items/registrations.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { humanise, someOf } from '#shared/words.ts'
import type { Plan } from '../plan-types.ts'
import { allOf, inPlanOrder, packName, type Finding } from './finding.ts'

import {
  ingredientKeys,
  readRecipe,
  resultKey,
  resultName,
  takeSameInput,
  type RecipeShape,
} from './recipe-shape.ts'

/** Clashes between files at different paths. Finding them opens every recipe and function once. */
export function contentFindings(plan: Plan): Finding[] {
  const hasRivals = plan.packs.filter(({ data }) => data).length > 1
  return hasRivals ? [...recipeFindings(plan), ...registrationFindings(plan)] : []
}

type Owned<Thing> = Thing & { readonly pack: string }

/** What `find` finds in each pack, as far as it is in files that reach the game or that the user left out. */
function inGame<Thing extends { path: string }>(
  plan: Plan,
  find: (files: PackFiles) => readonly Thing[],
): Owned<Thing>[] {
  return plan.packs.flatMap(({ key, data }) =>
    (data ? find(flatten(data.files, 'data', plan.game).files) : []).flatMap((thing) => {
      const overlap = plan.overlaps.get(thing.path)
      const isLeftOut = overlap?.choice?.use === 'vanilla' && overlap.copies.at(-1)?.pack.key === key
      const counts = !overlap || isLeftOut || (overlap.winner ?? overlap.from.at(-1)) === key
      return counts ? [{ ...thing, pack: key }] : []
    }),
  )
}

function areRivals({ relations }: Plan, a: string, b: string): boolean {
  return a !== b && !relations.versions.some((keys) => keys.includes(a) && keys.includes(b))
}

interface FoundRecipe {
  readonly path: string
  readonly folder: string
  readonly shape: RecipeShape
  readonly keys: readonly string[]
  readonly gives: string
}

/** The recipes of the Furnace NBT Recipes library are stand-ins that overlap on purpose: commands pick the result. */
const RECIPE_PATH = /^data\/(?!furnace_nbt_recipes\/)[^/]+\/(recipes?)\/.+\.json$/

const recipesIn = remembered((files: PackFiles): FoundRecipe[] =>
  [...files].flatMap(([path, file]) => {
    const folder = RECIPE_PATH.exec(path)?.[1]
    const shape = folder && readRecipe(tryReadJson(file))
    return shape ? [{ path, folder, shape, keys: ingredientKeys(shape), gives: resultKey(shape) }] : []
  }),
)

function recipeFindings(plan: Plan): Finding[] {
  const readFolder = dataFolder('recipe', plan.game)
  const recipes = inGame(plan, recipesIn).filter(({ folder }) => folder === readFolder)
  const keyed = recipes.flatMap((recipe) => recipe.keys.map((key) => ({ key, recipe })))
  const findings = new Map<string, Finding>()
  for (const bucket of Map.groupBy(keyed, ({ key }) => key).values()) {
    const unmatched = new Set(bucket.map(({ recipe }) => recipe))
    for (const recipe of unmatched) {
      const rivals = [...unmatched].filter(
        ({ pack, shape, gives }) =>
          gives !== recipe.gives && areRivals(plan, pack, recipe.pack) && takeSameInput(shape, recipe.shape),
      )
      if (rivals.length === 0) continue
      const clashing = [recipe, ...rivals]
      for (const each of clashing) unmatched.delete(each)
      const finding = recipeFinding(plan, clashing)
      findings.set(finding.id, finding)
    }
  }
  return [...findings.values()]
}

function recipeFinding(plan: Plan, recipes: readonly Owned<FoundRecipe>[]): Finding {
  const packs = inPlanOrder(
    plan,
    recipes.map(({ pack }) => pack),
  )
  const paths = recipes.map(({ path }) => path)
  const kept = new Set(
    recipes.filter(({ path }) => plan.overlaps.get(path)?.choice?.use !== 'vanilla').map(({ pack }) => pack),
  )
  const [winner] = kept.size === 1 ? kept : []
  const result = winner
    ? `You chose the one from ${packName(plan, winner)}.`
    : 'The game makes only one of the results, and the order of the packs does not decide which.'
  return {
    id: `recipe:${paths.toSorted().join('+')}`,
    category: 'one-wins',
    cause: 'recipe',
    title: `Same recipe for ${someOf([...new Set(recipes.map(({ shape }) => resultName(shape, () => undefined)))])}`,
    message: `${allOf(plan, packs)} have a recipe that takes the same things in the ${recipes[0]?.shape.station}. ${result}`,
    remedy: kept.size > 1 ? 'Choose the recipe that you want. The other is then left out.' : undefined,
    lost: [],
    packs,
    winner,
    paths,
    needsAttention: kept.size > 1,
  }
}

function registrationFindings(plan: Plan): Finding[] {
  const byId = Map.groupBy(inGame(plan, findRegistrations), ({ kind, id }) => `${kind}:${id}`)
  return [...byId].flatMap(([key, all]) => {
    const [first] = all
    const differs = ({ pack, args }: (typeof all)[number]): boolean =>
      !!first && areRivals(plan, pack, first.pack) && canonicalJson(args) !== canonicalJson(first.args)
    if (!first || !all.some(differs)) return []
    const packs = inPlanOrder(
      plan,
      all.map(({ pack }) => pack),
    )
    return {
      id: `registration:${key}`,
      category: 'dangerous',
      cause: 'registration',
      title: `${humanise(first.id)} ${first.kind}`,
      message: `${allOf(plan, packs)} add a ${first.kind} called “${first.id}”. A world can have only one by that name, so one pack’s ${first.kind} will look and drop like the other’s.`,
      remedy: `Switch one of them off. If you made one yourself, give its ${first.kind} another name.`,
      lost: [],
      packs,
      paths: [...new Set(all.map(({ path }) => path))],
      needsAttention: true,
    } as const
  })
}
