import { Alert } from '@mantine/core'
import type { ReactNode } from 'react'
import { COOKING_TICKS } from '#shared/workshop/create.ts'
import { isCooking, isCrafting, tabsOf, type Recipe, type RecipeKind } from '#shared/workshop/model/recipe.ts'
import { libraryFor, stationOf } from '#shared/workshop/recipe-station.ts'
import { EntryFrame } from '../entries/EntryFrame.tsx'
import { ItemLink } from '../entries/ItemLink.tsx'
import { LibraryNote } from '../entries/LibraryNote.tsx'
import { shownAs, type Field } from '../fields/field.ts'
import { ChoiceField, NumberField, TextField, TICKS_AS_SECONDS } from '../fields/inputs.tsx'
import { FormCard, More, Row } from '../fields/layout.tsx'
import { useProject } from '../session/open-project.ts'
import { RECIPE_WORDS } from './recipe-slots.tsx'
import { RecipeBoard } from './RecipeBoard.tsx'

/** A time that the player has not changed follows the kind, and so does a tab that the new kind lacks. */
function withKind(kind: RecipeKind, old: Recipe): Recipe {
  const isUsualTime = old.cookingTicks === (COOKING_TICKS[old.kind] ?? COOKING_TICKS.smelting)
  return {
    ...old,
    kind,
    cookingTicks: (isUsualTime && (COOKING_TICKS[kind] ?? COOKING_TICKS.smelting)) || old.cookingTicks,
    category: tabsOf(kind).includes(old.category) ? old.category : 'misc',
  }
}

export function RecipeEditor({ field: recipe }: { field: Field<Recipe> }): ReactNode {
  const { project } = useProject()
  const library = libraryFor(project, recipe.value)
  const plain = recipe.value.kind !== 'other' && (
    <Alert p="sm" role="note">
      Works in the game’s own {stationOf(project, recipe.value).toLowerCase()}. No other pack is needed.
    </Alert>
  )
  const owns = [
    'kind',
    'grid',
    'input',
    'result',
    'count',
    'maxCount',
    'experience',
    'cookingTicks',
    'category',
    'group',
    'crafterCommand',
  ]
  return (
    <EntryFrame
      section="recipes"
      field={recipe}
      tabs={[{ label: 'Recipe', owns, form: <RecipeForm recipe={recipe} /> }]}
      preview={
        <>
          {library ? <LibraryNote id={library} /> : plain}
          <ItemLink id={recipe.value.result} />
        </>
      }
    />
  )
}

function RecipeForm({ recipe }: { recipe: Field<Recipe> }): ReactNode {
  const { kind } = recipe.value
  const { other, ...built } = RECIPE_WORDS
  const kindField = { ...shownAs(recipe, () => kind, withKind), problems: recipe.at('kind').problems }
  const [category, group, command] = [recipe.at('category'), recipe.at('group'), recipe.at('crafterCommand')]
  return (
    <FormCard title="How it is made">
      <Row>
        <ChoiceField
          field={kindField}
          label="Made by"
          choices={(kind === 'other' ? RECIPE_WORDS : built) as typeof RECIPE_WORDS}
        />
        <NumberField field={recipe.at('count')} label="How many it makes" />
        {kind === 'pulverizing' && (
          <NumberField field={recipe.at('maxCount')} label="By luck, up to" usual="The same" />
        )}
      </Row>
      <RecipeBoard recipe={recipe} />
      {isCooking(kind) && (
        <Row>
          <NumberField field={recipe.at('cookingTicks')} label="Seconds" {...TICKS_AS_SECONDS} />
          <NumberField field={recipe.at('experience')} label="Experience" step={0.1} />
        </Row>
      )}
      <More fields={[category, group, command]}>
        <Row>
          <ChoiceField field={category} label="Tab in the recipe book" choices={tabsOf(kind)} />
          <TextField field={group} label="Group" help="Recipes of one group share a button there." />
        </Row>
        {isCrafting(kind) && (
          <TextField
            field={command}
            label="Command for Smithed Crafter"
            help="Runs in place of giving the result. It must fill slot 16 of the Heavy Workbench."
          />
        )}
      </More>
    </FormCard>
  )
}
