import { Alert, Button } from '@mantine/core'
import type { ReactNode } from 'react'
import { parseSnbt } from '#shared/game/snbt.ts'
import { asObject } from '#shared/json/value.ts'
import { registrationCommands } from '#shared/workshop/commands.ts'
import { plainBlock } from '#shared/workshop/create.ts'
import type { BlockRegistration, CropRegistration, Patch } from '#shared/workshop/model/patch.ts'
import { readRegistration } from '#shared/workshop/rdt/registrations.ts'
import { EntryFrame } from '../entries/EntryFrame.tsx'
import { narrowed, type Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { TextField } from '../fields/inputs.tsx'
import type { FieldProps } from '../fields/labelled.tsx'
import { FormCard, ListField, More, OptionalField, Row } from '../fields/layout.tsx'
import {
  BaseBlockField,
  ClickFields,
  EventFields,
  FacingField,
  PlaceSoundFields,
} from '../items/block-fields.tsx'
import { HitboxField } from '../items/CropForm.tsx'
import { itemName } from '../pictures/icons.tsx'
import { useProject } from '../session/open-project.ts'

const DROPS_HELP = 'One of your items, or the id of a loot table.'

export function PatchEditor({ field: patch }: { field: Field<Patch> }): ReactNode {
  const { pack, original } = patch.value
  const registration = patch.at('registration')
  const block = narrowed(registration, (value) => value.kind === 'block')
  const crop = narrowed(registration, (value) => value.kind === 'crop')
  const { kind } = registration.value
  const reset = (
    <Button
      variant="default"
      size="xs"
      onClick={() => registration.set(readRegistration({ kind, args: asObject(parseSnbt(original)) ?? {} }))}
    >
      Back to the original
    </Button>
  )
  const form = (
    <FormCard title={`This ${kind}’s settings`} action={reset}>
      {block && <BlockFields block={block} />}
      {crop && <CropFields crop={crop} />}
    </FormCard>
  )
  return (
    <EntryFrame
      section="patches"
      field={patch}
      tabs={[{ label: 'Changes', owns: ['registration'], form }]}
      details={
        <FormCard title="What it changes">
          <TextField field={patch.at('pack')} label="Pack" />
          <TextField field={registration.at('id')} label={`The ${kind}’s id in that pack`} />
        </FormCard>
      }
      preview={
        <Alert p="sm" color="blue" role="note">
          The pack {pack} itself is not changed. Add this project to a world that has it, and these settings
          replace its own.
        </Alert>
      }
      commands={registrationCommands(registration.value)}
    />
  )
}

/** An id in the game that may name one of the project's items: its look, or the loot table that gives it. */
function OwnIdField({ folder, ...props }: FieldProps<string> & { folder: '' | 'i/' }): ReactNode {
  const { namespace, items } = useProject().project
  return (
    <IdField
      {...props}
      suggestions={items.map((item) => ({ id: `${namespace}:${folder}${item.id}`, name: itemName(item) }))}
    />
  )
}

function FunctionField(props: FieldProps<string>): ReactNode {
  return <IdField {...props} placeholder="pack:function" />
}

function BlockFields({ block }: { block: Field<BlockRegistration> }): ReactNode {
  const [functions, clicks] = [block.at('functions'), block.at('interactable')]
  return (
    <>
      <BaseBlockField field={block.at('block')} />
      <FacingField field={block.at('type')} />
      <Row>
        <OwnIdField
          folder=""
          field={block.at('model')}
          label="Looks like"
          help="One of your items, or the id of a model."
        />
        <OwnIdField folder="i/" field={block.at('lootTable')} label="Drops" help={DROPS_HELP} />
      </Row>
      <OptionalField
        field={block.at('placeSound')}
        label="A sound of its own"
        create={() => plainBlock().placeSound}
      >
        {(sound) => <PlaceSoundFields field={sound} />}
      </OptionalField>
      <More fields={[functions, clicks, block.at('item')]}>
        <OwnIdField
          folder="i/"
          field={block.at('item')}
          label="Its own item"
          help="A loot table that gives it, if the drops do not."
        />
        <EventFields field={functions} Action={FunctionField} />
        <ClickFields field={clicks} Action={FunctionField} />
      </More>
    </>
  )
}

function CropFields({ crop }: { crop: Field<CropRegistration> }): ReactNode {
  return (
    <>
      <Row>
        <OwnIdField folder="i/" field={crop.at('ripeLootTable')} label="Drops when ripe" help={DROPS_HELP} />
        <OwnIdField
          folder="i/"
          field={crop.at('unripeLootTable')}
          label="Drops too early"
          help={DROPS_HELP}
        />
      </Row>
      <ListField
        field={crop.at('stages')}
        noun="stage"
        create={() => crop.value.stages.at(-1) ?? { model: '', hitbox: 1 }}
      >
        {(stage) => (
          <Row>
            <OwnIdField folder="" field={stage.at('model')} label="Looks like" />
            <HitboxField field={stage.at('hitbox')} />
          </Row>
        )}
      </ListField>
    </>
  )
}
