import { Group, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import type { ApiOutputs } from '#renderer/api/client.ts'
import { humanise } from '#shared/words.ts'
import { RecipeGrid, type SlotPlace } from './RecipeGrid.tsx'

type Recipe = ApiOutputs['items']['detail']['recipes'][number]

const STATIONS = new Map(
  Object.entries({
    crafting_shaped: 'Crafting table',
    crafting_shapeless: 'Crafting table, in any order',
    crafting_transmute: 'Crafting table, in any order',
    smelting: 'Furnace',
    blasting: 'Blast furnace',
    smoking: 'Smoker',
    campfire_cooking: 'Campfire',
    stonecutting: 'Stonecutter',
    smithing_transform: 'Smithing table',
    pulverizing: 'Pulverizer',
  }),
)

function stationOf({ method, library }: Recipe): string {
  const station = STATIONS.get(method) ?? humanise(method)
  return library === 'Smithed Crafter' ? station.replace('Crafting table', 'Heavy Workbench') : station
}

/** "3 Ruby, 2 Stick": the squares have no room for names. */
function ingredientsOf({ slots }: Recipe): string {
  const names = slots.flatMap((slot) => slot?.name ?? [])
  return [...new Set(names)]
    .map((name) => `${names.filter((each) => each === name).length} × ${name}`)
    .join(', ')
}

export function RecipeList({
  recipes,
  onShow,
}: {
  recipes: readonly Recipe[]
  onShow: (id: string) => void
}): ReactNode {
  return recipes.map((recipe, index) => {
    const idAt = (place: SlotPlace): string =>
      (place === 'result' ? recipe.result : recipe.slots[place])?.itemId ?? ''
    return (
      <Group key={index} wrap="nowrap" align="flex-start" gap="sm">
        <RecipeGrid
          slots={recipe.slots}
          result={recipe.result}
          canClick={(place) => idAt(place) !== ''}
          onSlotClick={(place) => onShow(idAt(place))}
        />
        <Stack gap={2} miw={0}>
          <Text size="sm" fw={500}>
            {stationOf(recipe)}
          </Text>
          <Text size="xs">
            {ingredientsOf(recipe)} → {recipe.result.count} × {recipe.result.name}
          </Text>
          {recipe.library && (
            <Text size="xs" c="dimmed">
              Works through {recipe.library}
            </Text>
          )}
        </Stack>
      </Group>
    )
  })
}
