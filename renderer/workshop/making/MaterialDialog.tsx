import { Group, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { count, humanise } from '#shared/words.ts'
import { GEAR_TIERS, gearLike, type GearOptions } from '#shared/workshop/helpers/gear.ts'
import { MATERIAL_PARTS } from '#shared/workshop/helpers/material-recipes.ts'
import { defaultMaterial, materialFamily, type MaterialOptions } from '#shared/workshop/helpers/material.ts'
import { ColourDots, FIRST_COLOUR } from '../fields/ColourDots.tsx'
import { shownAs, type Field } from '../fields/field.ts'
import { FormDialog } from '../fields/FormDialog.tsx'
import { ChoiceField, NumberField } from '../fields/inputs.tsx'
import { More, Row, Tile, Tiles } from '../fields/layout.tsx'
import { NameInput } from '../fields/NameInput.tsx'
import { useDraft } from '../fields/use-draft.ts'
import { adding } from '../pictures/generated.ts'
import { TemplateIcon } from '../pictures/icons.tsx'
import { useProject } from '../session/open-project.ts'
import type { MakerDialogProps } from './maker.ts'

const EXAMPLE = 'Ruby'

export function MaterialDialog({ onMade, onClose }: MakerDialogProps): ReactNode {
  const { project } = useProject()
  const options = useDraft<MaterialOptions>({ ...defaultMaterial(''), color: FIRST_COLOUR })
  const { name, color, form, parts } = options.value
  const family = materialFamily(project, { ...options.value, name: name.trim() || EXAMPLE })
  const gear = options.at('gear')
  const tier = shownAs(
    gear,
    (value) => value.tier,
    (chosen, { extra }) => ({ ...gearLike(chosen), extra }),
  )
  return (
    <FormDialog
      title="A whole material"
      action={`Make ${count(family.items.length, 'item')} and ${count(family.recipes.length, 'recipe')}`}
      size={860}
      onSubmit={async () => onMade({ change: await adding(family) })}
      onClose={onClose}
    >
      <Row>
        <NameInput field={options.at('name')} example={EXAMPLE} />
        <ChoiceField
          field={options.at('form')}
          label="Comes as"
          choices={{ ingot: 'An ingot', gem: 'A gem' }}
        />
        <ChoiceField field={tier} label="Gear as strong as" choices={GEAR_TIERS} />
        <NumberField field={gear.at('durability')} label="Uses of a pickaxe" step={50} whole />
      </Row>
      <Group justify="space-between" align="flex-end">
        <ColourDots field={options.at('color')} />
        <TemplateIcon template={form} color={color} />
      </Group>
      <Tiles width={94}>
        {MATERIAL_PARTS.map((part) => (
          <Tile
            key={part}
            label={humanise(part)}
            picture={<TemplateIcon template={part} color={color} size={32} />}
            pressed={parts.includes(part)}
            onClick={() =>
              options
                .at('parts')
                .set(parts.includes(part) ? parts.filter((each) => each !== part) : [...parts, part])
            }
          />
        ))}
      </Tiles>
      <Text size="sm" c="dimmed">
        Click what you want. To craft and smelt these, the world needs the packs Smithed Crafter and Furnace
        NBT Recipes
        {parts.includes('dust') && ', and SimplEnergy for dust'}. Ores have to be placed: they do not appear
        in the ground.
      </Text>
      <Extras extra={gear.at('extra')} />
    </FormDialog>
  )
}

function Extras({ extra }: { extra: Field<GearOptions['extra']> }): ReactNode {
  return (
    <More label="Make the gear stronger still">
      <Row>
        <NumberField field={extra.at('attack_damage')} label="More damage" usual={0} />
        <NumberField field={extra.at('mining_efficiency')} label="More mining speed" usual={0} />
        <NumberField field={extra.at('armor')} label="More armour" usual={0} />
        <NumberField field={extra.at('armor_toughness')} label="More toughness" usual={0} />
        <NumberField
          field={extra.at('knockback_resistance')}
          label="Less knockback in %"
          usual={0}
          scale={100}
        />
      </Row>
    </More>
  )
}
