import type { ReactNode } from 'react'
import { GOOD_BASES } from '#shared/workshop/game/blocks.ts'
import { nameFromId } from '#shared/workshop/ids.ts'
import type { Block, Facing } from '#shared/workshop/model/placed.ts'
import type { Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { ChoiceField, NumberField, SwitchField } from '../fields/inputs.tsx'
import type { FieldProps } from '../fields/labelled.tsx'
import { OptionalField, Row } from '../fields/layout.tsx'
import { SOUNDS, useVanilla } from '../fields/suggestions.ts'

// What a project's own blocks and patched ones have in common.

export function BaseBlockField({ field }: { field: Field<string> }): ReactNode {
  const good = GOOD_BASES.map(({ id, feel }) => ({ id, name: nameFromId(id), hint: feel }))
  const feel = GOOD_BASES.find(({ id }) => id === field.value)?.feel
  return (
    <IdField
      field={field}
      label="Breaks like"
      help={`${feel ? `${feel}. ` : ''}This real block stands underneath, and gives the hardness and the right tool.`}
      suggestions={[...good, ...useVanilla('blocks').suggestions]}
    />
  )
}

export function FacingField({ field }: { field: Field<Facing> }): ReactNode {
  const choices = {
    default: 'Always the same way',
    facing_horizontal: 'Towards the player, like a furnace',
    facing: 'Towards the player, up and down too',
    column: 'Along the clicked side, like a log',
  }
  return <ChoiceField field={field} label="Faces" choices={choices} />
}

export function PlaceSoundFields({ field }: { field: Field<Block['placeSound']> }): ReactNode {
  return (
    <Row>
      <IdField field={field.at('sound')} label="Sound when placed" suggestions={SOUNDS.placing} />
      <NumberField field={field.at('pitch')} label="Pitch" help="From 0, deep, to 2, high." step={0.1} />
    </Row>
  )
}

interface ClickFieldsProps {
  readonly field: Field<Block['interactable']>
  /** Takes commands, or the id of a function. */
  readonly Action: (props: FieldProps<string>) => ReactNode
}

export function ClickFields({ field, Action }: ClickFieldsProps): ReactNode {
  return (
    <OptionalField
      field={field}
      label="Reacts to clicks"
      help="Only with Robot’s Datapack Tools."
      create={() => ({ attack: '', interact: '', breakOnAttack: true, response: true })}
    >
      {(clicks) => (
        <>
          <Action field={clicks.at('attack')} label="On a left click" />
          <Action field={clicks.at('interact')} label="On a right click" />
          <SwitchField field={clicks.at('breakOnAttack')} label="A left click breaks it" />
          <SwitchField field={clicks.at('response')} label="The player’s arm swings" />
        </>
      )}
    </OptionalField>
  )
}

export function EventFields({
  field,
  Action,
}: { field: Field<Block['commands']> } & Pick<ClickFieldsProps, 'Action'>): ReactNode {
  return (
    <>
      <Action field={field.at('place')} label="When it is placed" />
      <Action field={field.at('break')} label="When it is broken" />
      <Action field={field.at('tick')} label="Twenty times a second" />
    </>
  )
}
