import { Button, Group } from '@mantine/core'
import type { ReactNode } from 'react'
import { splitId } from '#shared/game/ids.ts'
import { texturePath } from '#shared/workshop/assets.ts'
import { tintedTexture } from '#shared/workshop/helpers/templates.ts'
import { freeId, isTag } from '#shared/workshop/ids.ts'
import { shownAs, type Field } from '../fields/field.ts'
import { IdField, IdsField } from '../fields/IdField.tsx'
import type { FieldProps } from '../fields/labelled.tsx'
import { BLOCK_TAGS, ITEM_TAGS, useVanilla } from '../fields/suggestions.ts'
import { PaintButton } from '../pictures/PaintButton.tsx'
import { TextureSlot } from '../pictures/TextureSlot.tsx'
import { useProject } from '../session/open-project.ts'

/** The game takes one group or a list of single ids, never a mix, so choosing one kind replaces the other. */
function idSetOf(ids: string[]): string | string[] {
  const last = ids.at(-1) ?? ''
  return isTag(last) ? last : ids.filter((id) => !isTag(id))
}

export function IdSetField({
  field,
  kind,
  label,
}: FieldProps<string | string[]> & { kind: 'items' | 'blocks' }): ReactNode {
  const suggestions = [...(kind === 'items' ? ITEM_TAGS : BLOCK_TAGS), ...useVanilla(kind).suggestions]
  return (
    <IdsField
      field={shownAs(field, (ids) => [ids].flat(), idSetOf)}
      label={label}
      help={`One group, or any number of single ${kind}.`}
      suggestions={suggestions}
    />
  )
}

const GAME_LOOKS = ['leather', 'chainmail', 'iron', 'gold', 'diamond', 'netherite'].map(
  (name) => `minecraft:${name}`,
)
const LAYERS = { layer_1: 'Helmet, chest and boots', layer_2: 'Leggings' }

export function WornLookField({ field }: { field: Field<string> }): ReactNode {
  const { project } = useProject()
  const used = project.items.flatMap(({ components }) => components.equippable?.asset_id ?? [])
  const { namespace, name } = splitId(field.value)
  const pathOf = (layer: string): string => texturePath(`${name}_${layer}`)
  return (
    <>
      <IdField
        field={field}
        label="Look when worn"
        help="Pieces of one set share it. With none, a hat shows the item itself."
        suggestions={[...used, ...GAME_LOOKS].map((id) => ({ id }))}
      />
      {namespace === project.namespace ? (
        <Group align="flex-start">
          {Object.entries(LAYERS).map(([layer, label]) => (
            <TextureSlot key={layer} path={pathOf(layer)} label={label} />
          ))}
          <PaintButton
            label="Colour the armour"
            templates={['chestplate']}
            paint={(_, color) =>
              new Map(
                (['layer_1', 'layer_2'] as const).map((layer) => [
                  pathOf(layer),
                  tintedTexture(layer, color),
                ]),
              )
            }
          />
        </Group>
      ) : (
        <Button
          variant="light"
          size="xs"
          w="fit-content"
          onClick={() => field.set(freeId(`${project.namespace}:armor`, used))}
        >
          Make a look of my own
        </Button>
      )}
    </>
  )
}
