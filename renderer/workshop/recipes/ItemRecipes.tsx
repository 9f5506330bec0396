import { Anchor, Group, Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link, useNavigate } from 'react-router'
import { RecipeGrid } from '#renderer/items/RecipeGrid.tsx'
import { newRecipe } from '#shared/workshop/create.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import { stationOf } from '#shared/workshop/recipe-station.ts'
import { UsedBy } from '../entries/UsedBy.tsx'
import { AddButton, FormCard } from '../fields/layout.tsx'
import { entryUrl, inProject, useProject, withEntry } from '../session/open-project.ts'
import { recipeSlots } from './recipe-slots.tsx'

export function ItemRecipes({ item }: { item: Item }): ReactNode {
  const { id: projectId, project, edit } = useProject()
  const navigate = useNavigate()
  const urlOf = (id: string): string => entryUrl(projectId, { section: 'recipes', id })
  function add(): void {
    const recipe = newRecipe(project, 'shaped', item.id)
    edit(inProject((all) => withEntry(all, 'recipes', recipe)))
    void navigate(urlOf(recipe.id))
  }
  const recipes = project.recipes.filter(({ result }) => result === item.id)
  return (
    <>
      <FormCard title="How to make it" help={recipes.length === 0 && 'It has no recipe yet.'}>
        <Group align="flex-start">
          {recipes.map((recipe) => (
            <Stack key={recipe.id} gap={4}>
              <Anchor component={Link} to={urlOf(recipe.id)} size="sm" underline="always">
                Edit: {stationOf(project, recipe)}
              </Anchor>
              <RecipeGrid {...recipeSlots(project, recipe)} />
            </Stack>
          ))}
        </Group>
        <AddButton onClick={add}>Add a recipe</AddButton>
      </FormCard>
      <FormCard title="Used by">
        <UsedBy target={{ section: 'items', id: item.id }} />
      </FormCard>
    </>
  )
}
