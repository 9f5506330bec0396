import { Box, Group } from '@mantine/core'
import type { ReactNode } from 'react'
import { texturePath } from '#shared/workshop/assets.ts'
import { cropTextures } from '#shared/workshop/helpers/crop-textures.ts'
import { freeId } from '#shared/workshop/ids.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import { MIN_HITBOX, type Crop, type CropStage } from '#shared/workshop/model/placed.ts'
import type { Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { ChoiceField, NumberField, SwitchField, TextField } from '../fields/inputs.tsx'
import { FieldProblems } from '../fields/labelled.tsx'
import { FormCard, ListField, More, Row } from '../fields/layout.tsx'
import { BLOCK_TAGS, useVanilla } from '../fields/suggestions.ts'
import { PaintButton } from '../pictures/PaintButton.tsx'
import { TextureSlot } from '../pictures/TextureSlot.tsx'
import { DropsField } from './DropsField.tsx'

export function CropForm({ crop, seed }: { crop: Field<Crop>; seed: Item }): ReactNode {
  const blocks = useVanilla('blocks').suggestions
  const { stages } = crop.value
  const nextStage = (): CropStage => ({
    texture: freeId(
      `${seed.texture}_stage_${stages.length}`,
      stages.map(({ texture }) => texture),
    ),
    model: '',
    hitbox: stages.at(-1)?.hitbox ?? 1,
  })
  const paint = (
    <PaintButton
      label="Colour all stages"
      templates={['crop_3']}
      paint={(_, color) =>
        new Map([...cropTextures(seed, color)].filter(([path]) => path !== texturePath(seed.texture)))
      }
    />
  )
  return (
    <>
      <FormCard title="Growing" help="This item is the seed. Use it on the soil to plant it.">
        <Row>
          <IdField field={crop.at('soil')} label="Grows on" suggestions={[...blocks, ...BLOCK_TAGS]} />
          <NumberField field={crop.at('growSeconds')} label="Minutes until ripe" scale={1 / 60} whole />
          <ChoiceField
            field={crop.at('shape')}
            label="Shape"
            choices={{ crop: 'Rows, like wheat', cross: 'Like a flower' }}
          />
        </Row>
        <SwitchField field={crop.at('boneMeal')} label="Bone meal makes it grow" />
      </FormCard>
      <FormCard title="Harvest when ripe">
        <DropsField field={crop.at('ripeDrops')} />
        <More fields={[crop.at('ripeLootTable')]}>
          <IdField field={crop.at('ripeLootTable')} label="A loot table to roll as well" />
        </More>
      </FormCard>
      <FormCard title="Broken too early">
        <DropsField field={crop.at('unripeDrops')} />
      </FormCard>
      <FormCard title="Stages" help="From just planted to ripe." action={paint}>
        <ListField field={crop.at('stages')} noun="stage" create={nextStage}>
          {(stage, index) => (
            <StageRow stage={stage} label={index === stages.length - 1 ? 'Ripe' : `Stage ${index + 1}`} />
          )}
        </ListField>
      </FormCard>
    </>
  )
}

export function HitboxField({ field }: { field: Field<number> }): ReactNode {
  return (
    <NumberField
      field={field}
      label="Height in blocks"
      help={`What can be hit; ${MIN_HITBOX} or more.`}
      step={0.05}
    />
  )
}

function StageRow({ stage, label }: { stage: Field<CropStage>; label: string }): ReactNode {
  const { suggestions } = useVanilla('items')
  return (
    <Group wrap="nowrap" align="flex-start">
      <TextureSlot path={texturePath(stage.value.texture)} label={label} />
      <Box flex={1}>
        <HitboxField field={stage.at('hitbox')} />
        <FieldProblems problems={stage.at('texture').problems} />
        <More label="Other looks" fields={[stage.at('model')]}>
          <IdField field={stage.at('model')} label="Borrow a look" suggestions={suggestions} />
          <TextField field={stage.at('texture')} label="Name of its picture" />
        </More>
      </Box>
    </Group>
  )
}
