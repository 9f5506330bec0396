import { Autocomplete, Button, Group, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { humanise } from '#shared/words.ts'
import { texturePath } from '#shared/workshop/assets.ts'
import { ITEM_TEMPLATES, tintedTexture } from '#shared/workshop/helpers/templates.ts'
import { FACES } from '#shared/workshop/model-layouts.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import { plainObjectSchema } from '#shared/workshop/model/values.ts'
import type { Field } from '../fields/field.ts'
import { GameTextField } from '../fields/GameTextField.tsx'
import { IdField } from '../fields/IdField.tsx'
import { TextField } from '../fields/inputs.tsx'
import { JsonField } from '../fields/JsonField.tsx'
import { FieldProblems, labelled } from '../fields/labelled.tsx'
import { FormCard, ListField, More, OptionalField } from '../fields/layout.tsx'
import { useVanilla } from '../fields/suggestions.ts'
import { isBlockTemplate } from '../pictures/icons.tsx'
import { PaintButton } from '../pictures/PaintButton.tsx'
import { TextureSlot } from '../pictures/TextureSlot.tsx'
import { useProject } from '../session/open-project.ts'

export function LookForm({ item }: { item: Field<Item> }): ReactNode {
  const { project } = useProject()
  const category = item.at('category')
  return (
    <>
      <FormCard title="Name and picture">
        <GameTextField field={item.at('name')} label="Name" />
        <Pictures item={item} />
      </FormCard>
      <FormCard title="Description" help="Lines of lore under the name.">
        <ListField field={item.at('lore')} noun="line" create={() => ({ text: '' })}>
          {(line, index) => <GameTextField field={line} label={`Line ${index + 1}`} />}
        </ListField>
        <Autocomplete
          {...labelled({
            field: category,
            label: 'Category',
            help: 'Its chapter in the manual. Empty leaves it out.',
          })}
          data={[...new Set(project.items.map((each) => each.category))].filter(Boolean)}
          filter={({ options }) => options}
          value={category.value}
          onChange={(text) => category.type(text)}
        />
      </FormCard>
    </>
  )
}

/** The endings of the other textures that the build looks for. */
export function variantsOf({ block, base }: Item): string[] {
  if (block) return [...FACES, 'on', 'front_on', 'top_on', 'side_on']
  if (base === 'minecraft:bow') return ['pulling_0', 'pulling_1', 'pulling_2']
  return base.endsWith('_spear') ? ['in_hand'] : ['on']
}

function Pictures({ item }: { item: Field<Item> }): ReactNode {
  const { texture, model, block } = item.value
  const { suggestions } = useVanilla('items')
  const [stem, borrowed, override] = [item.at('texture'), item.at('model'), item.at('modelOverride')]
  return (
    <>
      <Group wrap="nowrap" align="flex-start">
        <TextureSlot path={texturePath(texture)} label="Picture" size={64} />
        <Stack gap={6} flex={1}>
          <Text size="sm" c="dimmed">
            {model
              ? `It borrows the look of ${model}, so this picture is not used.`
              : 'Drop a PNG here, 16 by 16 pixels like the game’s own, or colour one of ours.'}
          </Text>
          {model && (
            <Button size="xs" w="fit-content" onClick={() => borrowed.set('')}>
              Use this picture instead
            </Button>
          )}
          <PaintButton
            label="Colour a template"
            suits={`${item.value.id} ${item.value.base}`}
            templates={ITEM_TEMPLATES.filter((template) => isBlockTemplate(template) === !!block)}
            paint={(template, color) => new Map([[texturePath(texture), tintedTexture(template, color)]])}
          />
          <div>
            <FieldProblems problems={stem.problems} />
          </div>
        </Stack>
      </Group>
      <More
        label={block ? 'A picture for each side, and other looks' : 'Other looks'}
        fields={[borrowed, override]}
      >
        <Group gap="xs" align="flex-start">
          {variantsOf(item.value).map((variant) => (
            <TextureSlot
              key={variant}
              path={texturePath(`${texture}_${variant}`)}
              label={humanise(variant)}
              size={32}
            />
          ))}
        </Group>
        <Text size="xs" c="dimmed">
          The model follows from the pictures that are there. An “On” picture makes a second model for
          commands to switch to.
        </Text>
        <IdField
          field={borrowed}
          label="Borrow a look"
          help="An item of the game or of another pack to look like."
          suggestions={suggestions}
        />
        <TextField
          field={stem}
          label="Name of its picture"
          help="Items with the same name here share their pictures."
        />
        <OptionalField
          field={override}
          label="Override the model"
          create={() => ({ parent: block ? 'minecraft:block/cube_all' : 'minecraft:item/handheld' })}
        >
          {(json) => (
            <JsonField
              field={json}
              schema={plainObjectSchema}
              label="Model"
              help="Replaces these keys of the model. A model from Blockbench can be pasted here."
            />
          )}
        </OptionalField>
      </More>
    </>
  )
}
