import { ActionIcon, Box, Group, Stack, Text, Tooltip } from '@mantine/core'
import { IconEraser } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { RecipeGrid, type SlotPlace } from '#renderer/items/RecipeGrid.tsx'
import { gridOf, type Recipe } from '#shared/workshop/model/recipe.ts'
import type { Field } from '../fields/field.ts'
import { ItemPicker } from '../fields/ItemPicker.tsx'
import { FieldProblems } from '../fields/labelled.tsx'
import { RefIcon, refName } from '../pictures/icons.tsx'
import { useProject } from '../session/open-project.ts'
import { recipeSlots, usesGrid } from './recipe-slots.tsx'

/** The crafting grid. A click opens the picker, or puts down the item that the player has picked up. */
export function RecipeBoard({ recipe }: { recipe: Field<Recipe> }): ReactNode {
  const { project } = useProject()
  const [picking, setPicking] = useState<SlotPlace>()
  const [held, setHeld] = useState<string>()
  const hasGrid = usesGrid(recipe.value)
  function put(place: SlotPlace, ref: string): void {
    if (place === 'result') recipe.at('result').set(ref)
    else if (!hasGrid) recipe.at('input').set(ref)
    else
      recipe
        .at('grid')
        .update((grid) => gridOf([]).map((_, cell) => (cell === place ? ref : (grid[cell] ?? ''))))
  }
  const click = (place: SlotPlace): void =>
    hasGrid && held !== undefined && place !== 'result' ? put(place, held) : setPicking(place)
  const inUse = [...new Set([...recipe.value.grid, held ?? ''])].filter(Boolean)
  return (
    <>
      <Group wrap="nowrap" align="flex-start">
        <Box style={{ zoom: 1.25 }}>
          <RecipeGrid {...recipeSlots(project, recipe.value)} onSlotClick={click} />
        </Box>
        <Stack gap={6} flex={1}>
          <Text size="sm" c="dimmed">
            {hasGrid && inUse.length > 0
              ? 'Click a slot to choose an item, or pick one up here and click slots to put it down.'
              : 'Click a slot to choose an item.'}
          </Text>
          <Group gap={4}>
            {hasGrid &&
              inUse.length > 0 &&
              [...inUse, ''].map((ref) => {
                const name = ref ? refName(project, ref) : 'the eraser'
                return (
                  <Tooltip key={ref} label={ref === held ? `Put ${name} away` : `Pick up ${name}`}>
                    <ActionIcon
                      size={40}
                      variant={ref === held ? 'filled' : 'default'}
                      aria-label={`Pick up ${name}`}
                      aria-pressed={ref === held}
                      onClick={() => setHeld(ref === held ? undefined : ref)}
                    >
                      {ref ? <RefIcon itemRef={ref} /> : <IconEraser size={20} />}
                    </ActionIcon>
                  </Tooltip>
                )
              })}
          </Group>
        </Stack>
      </Group>
      <FieldProblems problems={recipe.problems.filter(({ field }) => /^(grid|input|result)/.test(field))} />
      {picking !== undefined && (
        <ItemPicker
          title={picking === 'result' ? 'What does it make?' : 'Choose an ingredient'}
          allowsTags={picking !== 'result'}
          canBeEmpty={picking !== 'result'}
          onPick={(ref) => put(picking, ref)}
          onClose={() => setPicking(undefined)}
        />
      )}
    </>
  )
}
